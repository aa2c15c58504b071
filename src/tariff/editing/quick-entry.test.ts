import { expect, test } from 'vitest';
import { months } from '../../advice/testing/sites';
import { BUNDLED } from '../catalogue';
import { checkTariff, failures } from '../checks/check-tariff';
import { draft, refusalsOf } from '../testing/drafts';
import { billUnder, rankingUnder } from '../testing/own-bills';
import { quickFields, quickTariff, type QuickStart, type TypedRates } from './quick-entry';

const start = (group: string, year = 2026, more: Partial<QuickStart> = {}) => ({ operator: 'X', year, group, ...more });

/** Figures in the order of the fields; `-` leaves one blank. */
function answers(from: QuickStart, figures: string): TypedRates {
  const values = figures.split(' ').map((value) => (value === '-' ? undefined : value));
  return Object.fromEntries(quickFields(from).map(({ name }, index) => [name, { value: values[index] }]));
}
const entered = (from: QuickStart, figures: string) => quickTariff(from, answers(from, figures));

test.each([
  [start('G11', 2025), 'network-fixed network-variable quality transition subscription'],
  [start('G12'), 'network-fixed network-variable_day network-variable_night quality subscription?'],
  [
    start('G12', 2027, { qualityByZone: true }),
    'network-fixed network-variable_day network-variable_night quality_day quality_night',
  ],
  [start('C11em', 2027), 'network-fixed_low? network-fixed_high? network-variable_low? network-variable_high? quality'],
  [
    start('B22', 2027, { source: draft('enea-2026') }),
    'network-fixed network-variable_peak network-variable_off-peak quality',
  ],
  [start('R', 2026, { source: draft('enea-2026') }), 'network-fixed network-variable quality'],
  [start('C11', 2027, { source: draft('zut-zagorz-2006') }), 'network-fixed network-variable quality'],
])('asks for what an invoice prints: %#', (from, names) => {
  expect(
    quickFields({ ...from, operator: '' })
      .map(({ name, optional }) => name + (optional ? '?' : ''))
      .join(' '),
  ).toBe(names);
});

test('the rates of a real Energa invoice give its 919,37 zł of distribution', () => {
  const readings = [{ from: '2026-02-04', to: '2026-04-05', months: '2', kWh: '2159' }];
  const site = { billingMonths: 2, annualKWh: '9000' };
  const bill = billUnder(entered(start('G11'), '11.77 0.3485 0.0332 0.70'), { group: 'G11', site, readings });
  expect(bill).toMatchObject({ net: '919.37', notices: ['own-tariff'] });
});

const business = (group: string, month: string, kWh = 1000) => ({
  group,
  site: { contractedKW: 50 },
  readings: months(month, 1, { kWh }),
});

test('each rate is used as typed, in the unit given', () => {
  const typed: TypedRates = {
    'network-fixed': { value: '18.43', unit: 'zł/kW/month' },
    'network-variable': { value: '0.06446', unit: 'zł/kWh' },
    quality: { value: '33.16' },
    subscription: { value: '15' },
  };
  expect(billUnder(quickTariff(start('B21'), typed), business('B21', '2026-01')).rates).toMatchObject({
    'network-fixed': '18.43',
    'network-variable': '0.06446',
    quality: '33.16',
    subscription: '15',
  });
});

test('rates without the abolished subscription hold only from its end', () => {
  const own = entered(start('B21'), '18430 64.46 33.16 -');
  expect(failures(checkTariff(own))).toEqual([]);
  expect(billUnder(own, business('B21', '2026-11')).notices).not.toContain('tariff-out-of-date');
  expect(billUnder(own, business('B21', '2026-09')).notices).toContain('tariff-out-of-date');
});

test('newer rates leave the other groups out, rather than at last year’s rates', () => {
  const own = entered(start('B21', 2027, { source: draft('pge-2026') }), '19000 66 35');
  expect(own.about).toMatchObject({ id: 'own-x-2027', term: { from: '2027-01-01', to: '2027-12-31' } });
  expect(Object.keys(rankingUnder(own, business('B21', '2027-01')))).toEqual(['B21']);
});

test('one pair of em rates is enough, and a bill that needs the other is refused', () => {
  const own = entered(start('B21em', 2027), '4607.50 - 128.92 - 35');
  expect(billUnder(own, business('B21em', '2027-01')).rates['network-variable']).toBe('128.92');
  expect(refusalsOf(() => billUnder(own, business('B21em', '2027-01', 30_000)))).toEqual([
    'group: group-without-rates',
  ]);
});

test.each([
  [start('G12'), '8.50 0.40 - 0.0332 -', ['network-variable_night: required']],
  [start('G11', 2025), '8.50 0.40 0.0321 0.33 -', ['subscription: required']],
  [start('B21em', 2027), '- - 128.92 - 35', ['network-fixed_low: required']],
  [start('G11'), '-8 0.123456789 0.0332 -', ['network-fixed: negative', 'network-variable: not-a-number']],
  [start('G11', 2026, { operator: ' ' }), '8.50 0.40 0.0332 -', ['operator: required']],
  [start('G99'), '', ['group: unknown-group']],
])('names what is wrong: %#', (from, figures, refusals) => {
  expect(refusalsOf(() => entered(from, figures))).toEqual(refusals);
});

test('a unit that does not fit its charge is refused', () => {
  const typed = { ...answers(start('G11'), '8.50 0.40 0.0332 -'), quality: { value: '1', unit: 'zł/month' } } as const;
  expect(refusalsOf(() => quickTariff(start('G11'), typed))).toEqual(['quality: wrong-unit']);
});

test.each(BUNDLED.map(({ id }) => id))('every group of %s can be given newer rates', (id) => {
  const source = draft(id);
  for (const { id: group, area } of source.groups) {
    const from = start(group, 2027, { source, area });
    const own = entered(
      from,
      quickFields(from)
        .map(() => '1')
        .join(' '),
    );
    expect(own.groups.filter(({ rates }) => rates.some(({ value }) => value))).toMatchObject([{ id: group }]);
  }
});
