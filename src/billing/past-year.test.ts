import { expect, test } from 'vitest';
import { blonie, esv8, month, months, period, priced, type Input } from './testing/scenarios';

/** The step of the last bill's working that gives the past year's energy. */
function pastYearOf(input: Input): string {
  const steps = priced(input)
    .bills.at(-1)!
    .lines.flatMap((line) => line.steps);
  const { name, result } = steps.find((step) => step.name.startsWith('past-year'))!;
  return `${name} ${result.value.toDecimalPlaces(2)}`;
}

const small = (site: object, ...readings: object[]) => esv8('C11', { contractedKW: 10, ...site }, ...readings);
const june = month('2025-06', { kWh: 300 });

test.each<[string, Input, string]>([
  [
    'a site a day short of a year is new',
    small({ supplyFrom: '2024-07-02', annualKWh: 5000 }, june),
    'past-year-new 300',
  ],
  ['a site of a full year is not', small({ supplyFrom: '2024-07-01', annualKWh: 5000 }, june), 'past-year-given 5000'],
  [
    'a new site adds up its bills',
    small({ supplyFrom: '2025-04-01' }, ...months('2025-04', 3, { kWh: 200 })),
    'past-year-new 600',
  ],
  [
    'a given figure outranks the bills',
    small({ annualKWh: 0 }, ...months('2025-01', 12, { kWh: 200 })),
    'past-year-given 0',
  ],
  [
    'the last twelve of thirteen bills',
    small({}, ...months('2025-01', 13, (index) => ({ kWh: index ? 200 : 9000 }))),
    'past-year-billed 2400',
  ],
  [
    'a bill on the edge counts by days',
    small({}, period('2024-12-22', '2025-01-10', { kWh: 200 }), period('2025-01-11', '2025-12-31')),
    'past-year-billed 1100',
  ],
  [
    'a year with a day missing is scaled up',
    small({}, period('2025-01-02', '2025-12-31', { kWh: 728 })),
    'past-year-assumed 730',
  ],
  ['a month is scaled to 365 days', small({}, june), 'past-year-assumed 3650'],
  ['or to 366', small({}, month('2024-06', { kWh: 300 })), 'past-year-assumed 3660'],
  ['losses raise the bills’ energy', small({ lossPercent: 10 }, june), 'past-year-assumed 4015'],
  ['but not a given figure', small({ lossPercent: 10, annualKWh: 5000 }, june), 'past-year-given 5000'],
])('%s', (_about, input, expected) => {
  expect(pastYearOf(input)).toBe(expected);
});

test('a new site’s bill knows nothing of later ones', () => {
  const { bills } = priced(small({ supplyFrom: '2025-04-01' }, ...months('2025-04', 3, { kWh: 450 })));
  const rates = bills.map(({ lines }) => lines.find(({ charge }) => charge === 'capacity')!.rate.value.toFixed(2));
  expect(rates).toEqual(['2.86', '6.86', '11.44']);
});

const em = (site: object, ...readings: object[]) => blonie('B21em', { contractedKW: 100, ...site }, ...readings);
const halves = [period('2025-01-01', '2025-03-14', { contractedKW: 600 }), period('2025-03-15', '2025-12-31')];
const LOW = ['3.95', '133.2'];
const HIGH = ['15.79', '99.9'];

test.each<[string, Input, string[]]>([
  ['exactly 0.100', em({ annualKWh: 87_600 }, june), LOW],
  ['a Wh above it', em({ annualKWh: '87600.001' }, june), HIGH],
  ['exactly 0.100 of 366 days', em({ annualKWh: 87_840 }, month('2025-01')), LOW],
  ['a kWh above it', em({ annualKWh: 87_841 }, month('2025-01')), HIGH],
  ['exactly 0.100 in a month scaled to a year', em({}, month('2025-07', { kWh: 7440 })), LOW],
  ['a kWh above it', em({}, month('2025-07', { kWh: 7441 })), HIGH],
  ['a busy new site', em({ annualKWh: 800_000, supplyFrom: '2024-07-02' }, june), LOW],
  ['0.100 of a mean 200 kW: 73 days at 600, 292 at 100', em({ annualKWh: 175_200 }, ...halves), LOW],
  ['a kWh above it', em({ annualKWh: 175_201 }, ...halves), HIGH],
  ['0.100 where the days with no bill have the site’s power', em({ annualKWh: 175_200 }, halves[0]!), LOW],
  ['a kWh above it', em({ annualKWh: 175_201 }, halves[0]!), HIGH],
])('em rates: %s', (_about, input, rates) => {
  const { lines } = priced(input).bills.at(-1)!;
  expect(lines.filter(({ charge }) => charge.startsWith('network')).map(({ rate }) => rate.value.toString())).toEqual(
    rates,
  );
});
