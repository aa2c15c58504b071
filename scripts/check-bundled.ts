import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { InputError } from '../src/base/problem';
import { readJson } from '../src/base/read-json';
import { checkTariff, failures } from '../src/tariff/checks/check-tariff';
import { checkNationalFile } from '../src/tariff/checks/national-file';
import { readTariff } from '../src/tariff/read-tariff';
import type { About } from '../src/tariff/schema';
import { describeProblem } from '../src/text/problems.text';
import { describeFindingInFile } from '../src/text/tariff-checks.text';

function fail(file: string, faults: readonly string[]): never {
  throw new Error(faults.map((fault) => `tariffs/${file}: ${fault}`).join('\n'));
}

function checked<Result>(folder: string, file: string, check: (input: unknown) => Result): Result {
  try {
    return check(readJson(readFileSync(join(folder, file))));
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const faults = error.problems.map((problem) => describeProblem(problem, 'en'));
    return fail(file, faults);
  }
}

function aboutOf(input: unknown, file: string): About {
  const faults = failures(checkTariff(input)).map((finding) => describeFindingInFile(finding, 'en'));
  if (faults.length > 0) fail(file, faults);
  const { about } = readTariff(input);
  if (`${about.id}.json` !== file) fail(file, ['about.id: Must be the name of the file.']);
  return about;
}

/** Runs every check on the national rates and on each tariff, and throws at the first file that fails one. */
export function checkBundled(folder: string): About[] {
  checked(folder, 'national.json', checkNationalFile);
  const files = readdirSync(folder).filter((file) => /-.*\.json$/.test(file));
  return files.sort().map((file) => checked(folder, file, (input) => aboutOf(input, file)));
}
