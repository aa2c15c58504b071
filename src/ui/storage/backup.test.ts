import { expect, test } from 'vitest';
import { InputError } from '../../base/problem';
import { backupText, readBackup } from './backup';
import sample from './samples/backup-1.json';

test('a backup reads back as it was written, gaps and unread figures too', () => {
  const backup = readBackup(sample);
  expect(backup.sites[1]!.meter!.curve.import[5]).toBeNaN();
  expect(readBackup(JSON.parse([...backupText(backup)].join('')))).toEqual(backup);
});

function firstProblemWith(path: string, value: unknown) {
  const input = structuredClone(sample);
  const keys = path.split('.');
  keys.slice(0, -1).reduce((parent, key) => parent[key], input)[keys.at(-1)!] = value;
  try {
    return readBackup(input);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return `${error.problems[0]!.field}: ${error.problems[0]!.code}`;
  }
}

test.each([
  ['version', 2, 'version: newer-version'],
  ['sites', undefined, 'sites: required'],
  ['sitse', [], 'sitse: unknown-field'],
  ['sites.0.form.group', undefined, 'sites[0].form.group: required'],
  ['sites.0.form.mode', 'week', 'sites[0].form.mode: not-one-of'],
  ['sites.0.form.invoices', [null], 'sites[0].form.invoices[0]: wrong-type'],
  ['sites.0.nationalRates.0.vatPercent', 'a', 'sites[0].nationalRates[0].vatPercent: not-a-number'],
  ['sites.1.meter.curve.import.milliWh.3', -1, 'sites[1].meter.curve.import.milliWh[3]: negative'],
  ['sites.1.meter.curve.import.milliWh.3', '5', 'sites[1].meter.curve.import.milliWh[3]: not-whole'],
  ['sites.1.meter.curve.import', [1, 2], 'sites[1].meter.curve.import: bad-format'],
  ['sites.1.meter.curve.export', { milliWh: [1] }, 'sites[1].meter.curve.export: bad-format'],
  ['sites.1.meter.curve.startMs', 1772406000001, 'sites[1].meter.curve.startMs: bad-format'],
  ['sites.1.meter.curve.startMs', 9e18, 'sites[1].meter.curve.startMs: bad-format'],
  ['sites.1.meter.curve.stepMinutes', 30, 'sites[1].meter.curve.stepMinutes: not-one-of'],
  ['sites.1.meter.curve.import.milliWh', Array(140_000).fill(1), 'sites[1].meter.curve.import: span-too-long'],
  ['sites.1.meter.reports', 5, 'sites[1].meter.reports: wrong-type'],
  ['ownTariffs.0.about.approved', 'soon', 'ownTariffs[0].about.approved: not-a-date'],
  ['ownTariffs.0.groups.0.zones', 'none', 'ownTariffs[0].groups[0].zones: unknown-name'],
  ['drafts.deep', JSON.parse('['.repeat(99) + ']'.repeat(99)), 'drafts.deep[0][0]: bad-format'],
])('a bad %s is named (case %#)', (path, value, problem) => {
  expect(firstProblemWith(path, value)).toBe(problem);
});
