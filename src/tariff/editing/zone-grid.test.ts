import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { DAY_KINDS } from '../../calendar/holidays';
import { CELL_COUNT, MONTHS } from '../../calendar/zone-schedule';
import { BUNDLED } from '../catalogue';
import { checkTariff, failures } from '../checks/check-tariff';
import { zoneTableSchema } from '../group-schema';
import { draft, figuresOf, groupIn, indexOf, typed } from '../testing/drafts';
import { addGroupLike, setGroupZones, setZoneTable } from './edit-groups';
import { templateTariff } from './own-tariff';
import { gridOf, paint, periodsOf, withGrid, type ZoneGrid } from './zone-grid';

const own = typed(templateTariff({ operator: 'X', year: 2027 }), 'C22b', '27.85 0.2593 0.0868 0.04');
const dayAndNight = own.zoneTables.C22b!;

test.each(BUNDLED.map(({ id }) => id))('the tables of %s come back from the grid, and no longer', (id) => {
  for (const table of Object.values(draft(id).zoneTables).filter(({ periods }) => periods.length > 0)) {
    const back = withGrid(table, gridOf(table));
    expect(gridOf(back)).toEqual(gridOf(table));
    expect(back.periods.length).toBeLessThanOrEqual(table.periods.length);
  }
});

test('painted days and hours make compact periods', () => {
  const weekends = paint(gridOf(dayAndNight), { days: ['saturday', 'sunday'] }, 'night');
  const grid = paint(weekends, { months: [6, 7], days: ['working'], hours: [13, 14, 23] }, 'night');
  expect(periodsOf(grid, dayAndNight.zones)).toEqual([
    { months: [1, 2, 3, 4, 5, 8, 9, 10, 11, 12], days: ['working'], hours: { day: ['6-21'], night: ['21-6'] } },
    { months: [6, 7], days: ['working'], hours: { day: ['6-13', '15-21'], night: ['13-15', '21-6'] } },
    { days: ['saturday', 'sunday'], hours: { night: ['0-24'] } },
  ]);
});

test('any painting is a table that a file can hold, with the same hours', () => {
  const hours = fc.uniqueArray(fc.nat(23), { size: 'max', maxLength: 24 });
  const cells = fc.record({ months: fc.subarray([...MONTHS]), days: fc.subarray([...DAY_KINDS]), hours });
  const strokes = fc.array(fc.tuple(cells, fc.constantFrom('day', 'night', null)));
  const property = fc.property(strokes, (all) => {
    const grid = all.reduce<ZoneGrid>((sofar, stroke) => paint(sofar, ...stroke), gridOf(dayAndNight));
    expect(gridOf(zoneTableSchema.parse(withGrid(dayAndNight, grid)))).toEqual(grid);
  });
  fc.assert(property, { seed: 3, numRuns: 50 });
});

test('a blank grid is hours without a zone, not zones that are announced', () => {
  const blank = withGrid(dayAndNight, Array(CELL_COUNT).fill(null));
  expect(checkTariff(setZoneTable(own, 'C22b', blank))[0]).toMatchObject({ code: 'hour-without-zone' });
});

describe('rates follow their zones', () => {
  test('when a zone is added', () => {
    const table = { ...dayAndNight, zones: ['day', 'night', 'valley'] };
    const changed = setZoneTable(own, 'C22b', withGrid(table, paint(gridOf(table), { hours: [2, 3] }, 'valley')));
    expect(figuresOf(changed, 'C22b')).toBe('27.85 0.2593 0.0868 null 0.0400');
    expect(failures(checkTariff(changed))).toEqual([]);
  });

  test.each([
    ['C12b-G12', '27.85 0.2593 0.0868 0.0400'],
    ['B23', '27.85 null null null 0.0400'],
    [undefined, '27.85 null 0.0400'],
  ])('when the group moves to table %s', (name, figures) => {
    const changed = setGroupZones(own, indexOf(own, 'C22b'), name);
    expect(figuresOf(changed, 'C22b')).toBe(figures);
    expect(failures(checkTariff(changed))).toEqual([]);
  });

  test('when a group is added from another tariff, whose table is shared if it is here already', () => {
    const tauron = draft('tauron-2026');
    const changed = ['G13', 'G13s'].reduce((sofar, id) => addGroupLike(sofar, tauron, groupIn(tauron, id), id), own);
    expect([groupIn(changed, 'G13').zones, groupIn(changed, 'G13s').zones]).toEqual(['B23', 'G13s']);
    expect(figuresOf(changed, 'G13')).toBe('null null null null null null');
    expect(failures(checkTariff(changed))).toEqual([]);
  });
});
