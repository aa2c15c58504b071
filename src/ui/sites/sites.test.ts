import { beforeEach, describe, expect, test } from 'vitest';
import { curveOf } from '../../billing/testing/curves';
import { parseDay } from '../../calendar/day';
import { writeCsv } from '../../exports/write-csv';
import { loadBundledTariff } from '../../tariff/catalogue';
import { EMPTY_FORM } from '../form/model/form-values';
import { messageStore } from '../shell/messages';
import { activeSiteOf, changeSite, workspaceStore } from '../workspace/workspace';
import { hasBorrowedContract, siteOfMeter, withContract } from './contract';
import { copySite, deleteSites, replaceSites } from './site-actions';
import { outcomeOf } from './site-outcome';
import { marksOf, sortedRows, totalOfRows } from './site-table';
import { sitesReport } from './sites-report';

const TODAY = parseDay('2026-12-21');
const PGE = await loadBundledTariff('pge-2026');

function siteOf(name: string, fields: object = {}) {
  const form = { tariff: 'pge-2026', group: 'C11', site: { contractedKW: '20' }, year: { kWh: { total: '9000' } } };
  return { id: name, form: { ...EMPTY_FORM, ...form, name, ...fields } };
}

describe('undo', () => {
  const [a, b, c] = ['A', 'B', 'C'].map((name) => siteOf(name));
  const names = () => workspaceStore.get().sites.map(({ form }) => form.name);
  const undo = (back = 1) => messageStore.get().at(-back)!.action!.run();
  beforeEach(() => workspaceStore.set(() => ({ sites: [a, b, c], activeId: 'B', ownTariffs: [] })));

  test('deleted sites return to their places, and to the form', () => {
    deleteSites([b]);
    deleteSites([a, c]);
    expect(activeSiteOf().example).toBe(true);
    undo();
    undo(2);
    expect([names(), activeSiteOf().id]).toEqual([['A', 'B', 'C'], 'B']);
  });

  test('a copy goes again', () => {
    copySite(a);
    expect(names()).toEqual(['A', 'B', 'C', 'A (kopia)']);
    undo();
    expect(names()).toEqual(['A', 'B', 'C']);
  });

  test('later work is spared', () => {
    replaceSites([a, b].map((site) => withContract(site, PGE, { name: 'X' })));
    changeSite((site) => ({ ...site, form: { ...site.form, name: 'later' } }), 'A');
    undo();
    expect(names()).toEqual(['later', 'B', 'C']);
  });
});

describe('a meter file’s contract', () => {
  const model = siteOf('A', { site: { contractedKW: '20', annualKWh: '9000' }, sellerFeePerMonth: '30' });
  const site = { ...siteOfMeter('M', { curve: curveOf('2026-03-01', 31, () => 5), fileNames: [] }, model), id: 'M' };

  test('is all that it takes from the form, and is marked until it is changed or confirmed', () => {
    expect(site.form).toEqual({ ...siteOf('M').form, mode: 'meter', year: {} });
    const typedOver = { ...site, form: { ...site.form, site: { contractedKW: '12' } } };
    expect([site, typedOver, withContract(site, PGE, {})].map(hasBorrowedContract)).toEqual([true, false, false]);
  });

  test('changes only where the user said', async () => {
    const tariff = { chosen: await loadBundledTariff('enea-2026'), own: false };
    expect(withContract(site, PGE, { tariff, group: 'C12a' }).form).toEqual({
      ...site.form,
      tariff: 'enea-2026',
      group: 'C12a',
    });
  });
});

describe('the table', () => {
  const rows = [
    siteOf('Zły', { site: {} }),
    siteOf('=Sklep', { year: { kWh: { total: '9000' }, maxDemandKW: '19' } }),
    siteOf('Hala', { site: { contractedKW: '40' }, year: { kWh: { total: '9000' }, maxDemandKW: '10' } }),
  ].map((site) => ({ site, outcome: outcomeOf({ site, tariff: PGE, today: TODAY }) }));

  test.each([
    [{ by: 'saving', descending: true }, ['Hala', '=Sklep', 'Zły']],
    [{ by: 'saving', descending: false }, ['=Sklep', 'Hala', 'Zły']],
    [{ by: 'name', descending: true }, ['Zły', 'Hala', '=Sklep']],
  ])('sorts %o', (order, ids) => {
    expect(sortedRows(rows, order, 'pl').map(({ site }) => site.id)).toEqual(ids);
  });

  test('marks an estimate, and exports every row with a total of those that have figures', () => {
    expect(marksOf(rows[1]!)).toContain('estimated');
    const lines = writeCsv(sitesReport(rows, 'pl', TODAY).tables).split('\r\n');
    expect(lines[1]).toMatch(/^Zły;PGE Dystrybucja;C11;{9}Moc umowna: /);
    expect(lines[2]).not.toMatch(/^"?=/);
    expect(lines[4]).toMatch(
      new RegExp(`^Razem \\(2 z 3\\);{4}18000;.*;${totalOfRows(rows).saving.replace('.', ',')};tak;$`),
    );
  });
});
