import { expect, test } from 'vitest';
import { esv8, month, period, priced, type Input } from './testing/scenarios';

function quantitiesOf(input: Input): string[] {
  const lines = priced(input).bills[0]!.lines.filter(
    ({ charge }) => charge === 'network-variable' || charge === 'capacity',
  );
  return lines.map(
    ({ zone, charge, quantity, estimated }) => `${zone ?? charge} ${estimated ? '~' : ''}${quantity.value}`,
  );
}

const even = (reading: object) => esv8('C22b', { contractedKW: 50, loadShape: 'round-the-clock' }, reading);
const monday = (reading: object) => period('2025-01-13', '2025-01-13', reading);
const only = (hour: number) => Array.from({ length: 24 }, (_, at) => Number(at === hour));
const atSix = { working: only(6), saturday: only(6), sunday: only(6) };

// C22b's day is 6–21 on the winter clock, and the capacity hours are 7–22: 15 hours each, 14 of them shared.
test.each<[string, Input, string[]]>([
  ['from the total alone', even(monday({ kWh: 2400 })), ['day ~1500', 'night ~900', 'capacity ~1500']],
  ['in whole kWh from 100', even(monday({ kWh: 101 })), ['day ~63', 'night ~38', 'capacity ~63']],
  ['in Wh below that', even(monday({ kWh: 99.9 })), ['day ~62.437', 'night ~37.463', 'capacity ~62.437']],
  [
    'typed zones shape the capacity hours',
    even(monday({ kWh: { day: 1500, night: 0 } })),
    ['day 1500', 'night 0', 'capacity ~1400'],
  ],
  [
    'typed capacity hours shape the zones',
    even(monday({ kWh: 1500, capacityHoursKWh: 1500 })),
    ['day ~1400', 'night ~100', 'capacity 1500'],
  ],
  [
    'a weekend has no capacity hours',
    even(period('2025-01-11', '2025-01-12', { kWh: 2400 })),
    ['day ~1500', 'night ~900', 'capacity ~0'],
  ],
  [
    'a shape of the user’s own',
    esv8('C22b', { contractedKW: 50, loadShape: atSix }, month('2025-01')),
    ['day ~1000', 'night ~0', 'capacity ~0'],
  ],
  [
    'which follows the local clock',
    esv8('C22b', { contractedKW: 50, loadShape: atSix }, month('2025-07')),
    ['day ~0', 'night ~1000', 'capacity ~0'],
  ],
])('an estimate: %s', (_about, input, quantities) => {
  expect(quantitiesOf(input)).toEqual(quantities);
});
