import { checkTariff, failures } from '../tariff/checks/check-tariff';
import { readTariff } from '../tariff/read-tariff';
import { describeFinding, describeFindingInFile } from '../text/tariff-checks.text';
import { asJson, Refusal, type Command } from './command';
import { readJsonFile } from './read-file';

export const check: Command = {
  usage: 'check FILE',
  summary: 'Checks a tariff file as the build checks the bundled ones.',
  files: [1, 1],
  async run([path = '']) {
    const input = await readJsonFile(path);
    const findings = checkTariff(input);
    const failed = failures(findings).map((finding) => describeFindingInFile(finding, 'en'));
    if (failed.length > 0) throw new Refusal(failed.join('\n'));
    const { about, groups } = readTariff(input);
    const rates = groups.flatMap((group) => [...group.rates, ...(group.frozenRates ?? [])]);
    return asJson({
      id: about.id,
      ok: true,
      groups: groups.length,
      rates: rates.length,
      exceptions: rates.filter(({ exception }) => exception).length,
      notes: findings.map((note) => {
        const { code, field, group } = note;
        return { code, field, group, message: describeFinding(note, 'en') };
      }),
    });
  },
};
