import { describe, expect, test } from 'vitest';
import { bestPowers } from '../advice/best-power';
import { compare } from '../advice/compare';
import { price } from '../billing/price-scenario';
import { blonie, esv8, month, months, pge, prepared, type Input } from '../billing/testing/scenarios';
import { BLONIE, price as priceFee } from '../fees/testing/price';
import { loadBundledTariff } from '../tariff/catalogue';
import { LANGUAGES, type Language } from '../text/language';
import { billReport } from './bill-report';
import { comparisonReport } from './comparison-report';
import { feeReport } from './fee-report';
import type { Report } from './table';
import { writeCsv } from './write-csv';
import { writeXlsx } from './write-xlsx';

const reading = { kWh: 9000, capacityHoursKWh: 5200 };
const site = { contractedKW: 250, annualKWh: 108_000 };
const station = { ...blonie('B21em', site, month('2025-03', reading)), name: '=Stacja' };
const shop = pge('C11', { contractedKW: 12 }, ...months('2026-03', 2, { kWh: 500, capacityHoursKWh: 300 }));

/** Each table's rows, as the CSV has them. */
const rowsOf = ({ tables }: Report) => tables.map((table) => writeCsv([table]).trim().split('\r\n'));

function bill(input: Input, language: Language = 'pl') {
  const ready = prepared(input);
  return billReport(ready, price(ready), language);
}

function comparison(input: Input, language: Language = 'pl') {
  const ready = prepared(input);
  return comparisonReport(ready, compare(ready), language);
}

describe('a bill', () => {
  test('has every line with its period, quantity, rate and clause, then the totals and the notices', () => {
    const [lines, bills, about] = rowsOf(bill(station));
    expect(lines![0]).toBe('Od;Do;Opłata;Ilość;J.m.;Stawka;Jedn. stawki;Wartość netto (zł);Podstawa;Szacunek');
    expect(lines![2]).toMatch(/^2025-03-01;2025-03-31;Opłata sieciowa zmienna.*;9;MWh;133,20;zł\/MWh;1198,80;pkt .*;$/);
    expect(lines!.slice(-3)).toEqual([
      ';;Razem netto;;;;;3365,62;;',
      ';;VAT;;;;;774,09;;',
      ';;Razem brutto;;;;;4139,71;;',
    ]);
    expect(bills![1]).toBe('2025-03-01;2025-03-31;250;9000;23;3365,62;774,09;4139,71');
    expect(about).toEqual(expect.arrayContaining(["Nazwa;'=Stacja", 'Grupa;B21em', 'Szacunek;nie']));
    expect(about!.at(-1)).toMatch(/^Uwaga;.*K4/);
  });

  test('says which lines are estimated', () => {
    const [lines, , about] = rowsOf(bill(blonie('B21', site, month('2025-03')), 'en'));
    expect(lines!.filter((line) => line.endsWith(';yes'))).toEqual([expect.stringContaining('Capacity charge')]);
    expect(about).toContain('Estimate;yes');
  });

  test('gives a line that covers a part of the bill its own days', () => {
    const input = esv8('C11', { contractedKW: 12 }, { from: '2025-12-16', to: '2026-01-15', kWh: 310 });
    const days = rowsOf(bill(input))[0]!
      .filter((line) => line.includes('Opłata OZE'))
      .map((line) => line.slice(0, 21));
    expect(days).toEqual(['2025-12-16;2025-12-31', '2026-01-01;2026-01-15']);
  });

  test('can be narrowed to one period', () => {
    const ready = prepared(shop);
    const priced = price(ready);
    const april = priced.bills[1]!;
    const [lines, bills] = rowsOf(billReport(ready, priced, 'en', april));
    expect(lines).toHaveLength(1 + april.lines.length + 3);
    expect(lines!.at(-3)).toContain(april.net.toFixed(2).replace('.', ','));
    expect(bills!.slice(1)).toEqual([expect.stringMatching(/^2026-04-01;/)]);
  });
});

describe('a comparison', () => {
  test('ranks the groups, gives the reason for each that is left out, and splits the cost by charge', () => {
    const [ranking, charges, about] = rowsOf(
      comparison({ ...station, group: 'B21', site: { ...site, use: 'charging' } }),
    );
    expect(ranking!.slice(1, 4)).toEqual([
      expect.stringMatching(/^B21em;3365,62;774,09;4139,71;2360,60;nie;/),
      expect.stringMatching(/^B21;5726,22;1317,03;7043,25;0,00;nie;obecna grupa/),
      expect.stringMatching(/^S;;;;;;Poza rankingiem/),
    ]);
    expect(charges!.at(-1)).toBe('Razem netto;3365,62;5726,22');
    expect(about).toContainEqual(expect.stringMatching(/^Wniosek;B21em oszczędza 2\s360,60/));
  });

  test('names the groups that a notice holds for, and lists each bill', () => {
    const [, , bills, about] = rowsOf(comparison(shop, 'en'));
    expect(bills).toHaveLength(4);
    expect(about).toContainEqual(expect.stringMatching(/^Note;C12.*: The result is estimated/));
  });

  test('prices the site’s own group even where it is not ranked', () => {
    const [ranking, charges] = rowsOf(comparison(esv8('C11', { contractedKW: 60 }, month('2025-06')), 'en'));
    expect(ranking).toContainEqual(expect.stringMatching(/^C11;\d+,\d\d;.*current group: Not ranked/));
    expect(charges![0]).toContain('C11 (zł)');
  });

  test('adds the cheapest power where it is given', () => {
    const ready = prepared(blonie('B21', site, month('2025-03', { ...reading, maxDemandKW: 120 })));
    const compared = compare(ready);
    const [ranking] = rowsOf(comparisonReport(ready, compared, 'en', bestPowers(ready, compared)));
    expect(ranking![0]).toContain(';Cheapest power (kW);Net at that power (zł);');
    expect(ranking![1]).toMatch(/^B21;.*;0,00;120;3648,82;/);
  });
});

test('a credit says who is owed', async () => {
  const result = await priceFee(BLONIE, 'service-credit', { point: 11, count: 2 });
  const [lines, about] = rowsOf(feeReport(await loadBundledTariff(BLONIE), result, 'en'));
  expect(lines).toContain('Total net;;;;;57,24;;');
  expect(about).toContain('Owed to the customer;yes');
});

test.each(LANGUAGES)('every table in %s has a name that a sheet may have', async (language) => {
  for (const { tables } of [bill(shop, language), comparison(shop, language)]) {
    expect((await writeXlsx(tables)).size).toBeGreaterThan(0);
  }
});
