import { expect, test } from 'vitest';
import national from '../../../tariffs/national.json';
import { refusalsOf } from '../testing/drafts';
import { checkNationalFile } from './national-file';

const set = Object.assign;

test.each<[(file: typeof national) => unknown, string[]]>([
  [() => {}, []],
  [(file) => set(file.capacityPerKWh[0]!, { value: '76.20' }), ['capacityPerKWh[0].value: out-of-range']],
  [(file) => set(file.renewablesPerMWh[0]!, { value: '2,20' }), ['renewablesPerMWh[0].value: bad-format']],
  [(file) => set(file.renewablesPerMWh[1]!, { from: '2021-12-31' }), ['renewablesPerMWh[1].from: overlap']],
  [(file) => set(file.renewablesPerMWh[0]!, { to: undefined }), ['renewablesPerMWh[1].from: overlap']],
  [(file) => set(file.renewablesPerMWh[0]!, { to: '2020-12-31' }), ['renewablesPerMWh[0].to: ends-before-start']],
  [(file) => set(file.renewablesPerMWh[0]!, { source: 'rumour' }), ['renewablesPerMWh[0].source: unknown-name']],
  [(file) => file.capacityPerMonth[0]!.value.pop(), ['capacityPerMonth[0].value: too-short']],
  [(file) => set(file.quality[0]!.value, { perKWh: '0.0330' }), ['quality[0].value.perKWh: not-one-of']],
  [(file) => set(file, { excisePerMWh: [] }), ['excisePerMWh: too-short']],
  [(file) => set(file, { renewables: [] }), ['renewables: unknown-field']],
])('the national file, changed so: %s', (change, refusals) => {
  const file = structuredClone(national);
  change(file);
  expect(refusalsOf(() => checkNationalFile(file))).toEqual(refusals);
});
