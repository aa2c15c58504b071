import type { ParseArgsConfig } from 'node:util';
import { prepare, type Prepared } from '../billing/prepare';
import { readScenario, tariffOf } from '../scenario/read-scenario';
import { flagHelp, Refusal, type Flags } from './command';
import { readJsonFile } from './read-file';
import { listOf, METER_OPTIONS, readMeter } from './read-meter';

/** The flags of every command that prices a scenario, for its `options`, `usage` and `details`. */
export const SITE_OPTIONS = {
  meter: { type: 'string', multiple: true },
  ...METER_OPTIONS,
} satisfies ParseArgsConfig['options'];

export const SITE_USAGE = 'SCENARIO [--meter FILE]';

export const SITE_HELP = [
  flagHelp('--meter FILE', "Meter data in place of the scenario's readings. Repeat it to join several files."),
  flagHelp('--clock winter', "The meter's stamps stay on winter time all year."),
  flagHelp('--fill-gaps', 'Fills gaps in the meter data from like days. The result is then estimated.'),
  '  The other flags of "taryfy meter --help" apply too.',
].join('\n');

export async function readSite(path: string, flags: Flags = {}): Promise<Prepared> {
  const meterFiles = listOf(flags, 'meter');
  const idle = Object.keys(METER_OPTIONS).find((flag) => meterFiles.length === 0 && flags[flag] !== undefined);
  if (idle) throw new Refusal(`--${idle}: applies only together with --meter.`);
  const scenario = readScenario(await readJsonFile(path));
  const tariff = await tariffOf(scenario);
  return prepare(scenario, tariff, meterFiles.length > 0 ? (await readMeter(meterFiles, flags)).curve : undefined);
}
