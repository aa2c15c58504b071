import { expect, test } from 'vitest';
import { capacityStanding } from '../../advice/capacity-standing';
import type { Lever } from '../../advice/levers';
import type { Input } from '../../billing/testing/scenarios';
import type { AdviceEntries } from './advice-entries';
import { firm, opened } from './testing/calculations';
import { jointOf, whatIfsOf } from './what-ifs';

const READING = { kWh: 75_000, capacityHoursKWh: 50_000, maxDemandKW: 400, inductiveKvarh: 46_000 };
const FACTORY = firm('B23', { contractedKW: 450 }, READING);

function priced(input: Input, entries: AdviceEntries = {}, ticked: Lever[] = []) {
  const { prepared, comparison } = opened(input);
  const whatIfs = whatIfsOf(prepared, comparison, capacityStanding(prepared, comparison), entries);
  return { whatIfs, joint: jointOf(prepared, comparison, whatIfs, ticked) };
}

test.each([
  [FACTORY, ['reactive', 'class', 'shift', 'peak']],
  [firm('B21', { contractedKW: 450, capacityClass: 'K1' }, { kWh: 75_000 }), ['shift']],
  [firm('G11', {}, { kWh: 300 }), ['shift']],
])('a site has only the what-ifs that apply to it: %#', (input, levers) => {
  expect(Object.entries(priced(input).whatIfs).flatMap(([lever, tried]) => (tried ? lever : []))).toEqual(levers);
});

test('cut peaks take the contracted power down with them', () => {
  const { changes, saving } = priced(FACTORY, { peakLimitKW: '349.5' }).whatIfs.peak!.result!;
  // 100 kW × 20.39 zł × 12.
  expect([changes.contractedKW?.toFixed(), saving.toFixed(2)]).toEqual(['350', '24468.00']);
});

test('overlapping changes save less together than their sum', () => {
  const { whatIfs, joint } = priced(FACTORY, { capacityClass: 'K1' }, ['class', 'shift']);
  const [byClass, byShift] = [whatIfs.class!.result!.saving, whatIfs.shift!.result!.saving];
  expect(joint!.together!.saving.toNumber()).toBeGreaterThan(byClass.toNumber());
  expect(joint!.together!.saving.toNumber()).toBeLessThan(byClass.plus(byShift).toNumber() - 1000);
});

test('peaks cut to 40 kW open the groups under that bound', () => {
  const shop = firm('C21', { contractedKW: 60 }, { kWh: 5200, maxDemandKW: 55 });
  const { whatIfs, joint } = priced(shop, { peakLimitKW: '38' }, ['peak']);
  expect(whatIfs.peak!.result!.changes.contractedKW?.toFixed()).toBe('41');
  const { group, contractedKW } = joint!.withContract!.changes;
  expect([group?.id, contractedKW?.toFixed()]).toEqual(['C12a', '38']);
});

test.each([
  [{ shiftPercent: '120' }, 'shift', 'out-of-range'],
  [{ shiftPercent: { unread: 'pół' } }, 'shift', 'not-a-number'],
  [{ peakLimitKW: '0' }, 'peak', 'not-positive'],
] as const)('%j is refused at its field, and gives no joint effect', (entries, lever, code) => {
  const { whatIfs, joint } = priced(FACTORY, entries, ['reactive', lever]);
  expect([whatIfs[lever]?.problem, joint]).toEqual([
    expect.objectContaining({ code, field: Object.keys(entries)[0] }),
    undefined,
  ]);
});
