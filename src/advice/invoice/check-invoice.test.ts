import { describe, expect, it } from 'vitest';
import { decimal } from '../../base/decimal';
import { price } from '../../billing/price-scenario';
import { BLONIE, curveOf, ENEA, ESV8, months, PGE, siteOf } from '../testing/sites';
import { checkInvoice } from './check-invoice';
import { amountsOf } from './variants';

const READING = { kWh: 9000, capacityHoursKWh: 5200, maxDemandKW: 240 };
const FIRM = {
  tariff: ESV8,
  group: 'B21',
  site: { contractedKW: 250, annualKWh: 108_000, capacityClass: 'K4' },
  readings: months('2025-06', 1, READING),
};
const STATION = { ...FIRM, tariff: BLONIE, group: 'B21em' };
const HOME = { tariff: ENEA, group: 'G11', site: { annualKWh: 2000 }, readings: months('2026-03', 1, { kWh: 170 }) };
const IN_2026 = { ...FIRM, readings: months('2026-02', 1, READING) };

type Scenario = { site: object; [field: string]: unknown };

async function check(scenario: object, amounts: Record<string, string>, net?: string) {
  const typed = Object.fromEntries(Object.entries(amounts).map(([charge, amount]) => [charge, decimal(amount)]));
  return checkInvoice(await siteOf(scenario), 0, { amounts: typed, net: net === undefined ? net : decimal(net) });
}

/** Our scenario, and the bill that an operator with other facts would send. */
async function billedAs(scenario: Scenario, { site, ...other }: Partial<Scenario>) {
  const [bill] = price(await siteOf({ ...scenario, ...other, site: { ...scenario.site, ...site } })).bills;
  return { prepared: await siteOf(scenario), amounts: amountsOf(bill!), net: bill!.net };
}

const ONE_CHANGE: [string, Scenario, Partial<Scenario>, object][] = [
  ['class', FIRM, { site: { capacityClass: 'K2' } }, { code: 'capacity-class', capacityClass: 'K2' }],
  ["em's second rate", STATION, { site: { annualKWh: 300_000 } }, { code: 'em-rate', utilisation: 'high' }],
  ['higher power', FIRM, { site: { contractedKW: 310 } }, { code: 'contracted-power', kW: decimal(310) }],
  ['surcharge', FIRM, { site: { powerReduced: true } }, { code: 'reduced-power', percent: '10' }],
  ['bracket', HOME, { site: { annualKWh: 5000 } }, { code: 'bracket', annualKWh: { over: '2800' } }],
  ['phases', HOME, { site: { phases: 1 } }, { code: 'phases', phases: 1 }],
  ['cycle', HOME, { site: { billingMonths: 6 } }, { code: 'billing-cycle', cycle: 6 }],
  ['group', { ...FIRM, tariff: PGE, readings: IN_2026.readings }, { group: 'B22' }, { code: 'group', group: 'B22' }],
];

describe('checkInvoice', () => {
  it.each([
    ...ONE_CHANGE,
    ['lower power', FIRM, { site: { contractedKW: 212.5 } }, { code: 'contracted-power', kW: decimal('212.5') }],
  ] as typeof ONE_CHANGE)('names another %s from the lines', async (_, scenario, other, explanation) => {
    const { prepared, ...invoice } = await billedAs(scenario, other);
    const { rows, net, finding } = checkInvoice(prepared, 0, invoice);
    const differing = rows.filter(({ difference }) => !difference.isZero());
    expect(differing.map((row) => row.explanation)).toEqual(differing.map(() => explanation));
    expect([finding, net?.followsRows]).toEqual(['explained', true]);
  });

  it.each(ONE_CHANGE)('names another %s from the total alone', async (_, scenario, other, explanation) => {
    const { prepared, net } = await billedAs(scenario, other);
    expect(checkInvoice(prepared, 0, { amounts: {}, net }).net?.explanation).toEqual(explanation);
  });

  it.each([
    ["last year's rate", IN_2026, { renewables: '31.50' }, { code: 'earlier-rate', until: '2025-12-31' }],
    ["January's rate", IN_2026, { quality: '297.54' }, { code: 'earlier-rate', until: '2026-01-31' }],
    ['an ended fee', IN_2026, { transition: '47.50' }, { code: 'fee-ended', from: '2026-01-01' }],
    ['an ended fee with no rate', HOME, { transition: '0.33' }, { code: 'fee-ended', from: '2026-01-01' }],
    ['the power behind an overrun', FIRM, { overrun: '16830.00' }, { code: 'contracted-power', kW: decimal(150) }],
    ['a gross amount', FIRM, { renewables: '38.75' }, { code: 'with-vat', percent: decimal(23) }],
  ])('names %s', async (_, scenario, amounts, explanation) => {
    expect((await check(scenario, amounts)).rows[0]?.explanation).toEqual(explanation);
  });

  it.each([
    ['31.50', 'equal', '0'],
    ['31.49', 'rounding', '-0.01'],
    ['31.52', 'unexplained', '0.02'],
  ])('finds a renewables charge of %s %s', async (renewables, finding, difference) => {
    expect((await check(FIRM, { renewables })).rows).toMatchObject([{ finding, difference: decimal(difference) }]);
  });

  it('offers no change that would spoil a line which agrees', async () => {
    const { prepared, amounts } = await billedAs(FIRM, { site: { contractedKW: 310 } });
    const invoice = { amounts: { 'network-fixed': amounts['network-fixed'], transition: decimal('47.50') } };
    expect(checkInvoice(prepared, 0, invoice).rows.map(({ finding }) => finding)).toEqual(['unexplained', 'equal']);
  });

  it.each([
    ['capacity', { ...FIRM, readings: months('2025-06', 1, { kWh: 9000 }) }, 'estimated'],
    ['capacity', { ...FIRM, site: { contractedKW: 250 } }, 'class-assumed'],
    ['capacity', { ...HOME, site: {} }, 'year-assumed'],
    ['network-fixed', HOME, 'default-setting'],
    ['overrun', { ...FIRM, readings: months('2025-06', 1, { kWh: 9000 }) }, 'input-missing'],
    ['overrun', { ...FIRM, site: { contractedKW: 200 } }, 'overrun-ceiling'],
    ['reactive-inductive', FIRM, 'input-missing'],
    ['energy', FIRM, 'input-missing'],
    ['quality', { ...FIRM, readings: months('2024-06', 1, READING) }, 'tariff-out-of-date'],
    ['quality', { ...FIRM, ratesAsOf: '2025-07-01' }, 'rates-as-of'],
    ['quality', { ...FIRM, readings: [{ ...READING, from: '2025-12-15', to: '2026-01-14' }] }, 'shared-by-days'],
  ])('does not blame the operator for %s: %#', async (charge, scenario, assumption) => {
    const { rows, finding } = await check(scenario, { [charge]: '777.77' });
    expect([finding, rows[0]?.assumptions]).toEqual(['uncertain', expect.arrayContaining([assumption])]);
  });

  it('checks one month of meter data', async () => {
    const curve = curveOf('2025-06-01', 61, ({ hour }) => (hour >= 7 && hour < 22 ? 100 : 20));
    const prepared = await siteOf({ ...FIRM, site: { contractedKW: 250 } }, curve);
    // July has 23 working days of 1500 kWh in the capacity hours, at 0.1412 × 0.17.
    const { rows } = checkInvoice(prepared, 1, { amounts: { capacity: decimal('828.14') } });
    expect(rows[0]?.explanation).toEqual({ code: 'capacity-class', capacityClass: 'K1' });
    expect(() => checkInvoice(prepared, 2, { amounts: {} })).toThrow('bill: out-of-range');
  });
});
