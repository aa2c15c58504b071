import { expect, test } from 'vitest';
import { TARIFFS } from '../../../billing/testing/scenarios';
import { checkTariff, failures } from '../../../tariff/checks/check-tariff';
import { faultsIn } from '../../../tariff/checks/faults';
import { setRate } from '../../../tariff/editing/edit-rates';
import { TEMPLATE } from '../../../tariff/editing/template';
import { entryOf, figureProblem, storedOf } from './draft-figures';
import { blankTable, canSplitOn, isRemovable, removeGroup, splitRate, withOwnTable, withTable } from './edits';

const PGE = TARIFFS.find(({ about }) => about.id === 'pge-2026')!;
const indexOf = (id: string) => PGE.groups.findIndex((group) => group.id === id);
const FIXED = { groupIndex: indexOf('B22'), rateIndex: 0 };

test.each([...TARIFFS, TEMPLATE].map((tariff) => [tariff.about.id, tariff] as const))(
  'removing any group of %s leaves no fault',
  (_, tariff) => {
    const removable = tariff.groups.filter((group) => isRemovable(tariff, group));
    expect(removable.length).toBeGreaterThan(0);
    expect(removable.flatMap((group) => faultsIn(removeGroup(tariff, group)))).toEqual([]);
  },
);

test("a group's own table leaves the shared one to the others, and goes when the group leaves it", () => {
  const own = withOwnTable(PGE, indexOf('G12'), blankTable(['peak', 'off-peak']));
  expect(own.groups[indexOf('C12b')]).toBe(PGE.groups[indexOf('C12b')]);
  expect(faultsIn(own)).toMatchObject([{ code: 'zone-without-hours', field: 'zoneTables.G12.zones[0]' }]);
  expect(withTable(own, indexOf('G12'), undefined).zoneTables).toEqual(PGE.zoneTables);
});

test('a split rate covers the term with no gap and no overlap', () => {
  const split = setRate(splitRate(PGE, FIXED, '2026-07-01'), { ...FIXED, rateIndex: 1 }, '21000');
  expect(split.groups[FIXED.groupIndex]!.rates.slice(0, 2)).toMatchObject([
    { to: '2026-06-30' },
    { from: '2026-07-01', value: '21000.00' },
  ]);
  expect(failures(checkTariff(split))).toEqual([]);
});

test.each([
  ['', false],
  ['2026-03-01', false],
  ['2026-03-02', true],
  ['2026-06-30', true],
  ['2026-07-01', false],
])('a rate for March to June can be split on "%s": %s', (date, expected) => {
  const rate = { charge: 'quality', value: '1', unit: 'zł/MWh', from: '2026-03-01', to: '2026-06-30' } as const;
  expect(canSplitOn(rate, date)).toBe(expected);
});

test('an ambiguous figure stays unread in a draft, in either language, and fails the checks', () => {
  const ambiguous = { unread: '18.430', whole: '18430', fraction: '18.430' };
  const stored = storedOf(ambiguous)!;
  expect(entryOf(stored, 'pl')).toEqual(ambiguous);
  expect(figureProblem(entryOf(stored, 'en'))?.code).toBe('not-a-number');
  expect(checkTariff(setRate(PGE, FIXED, stored))).toMatchObject([{ severity: 'error', at: FIXED }]);
});
