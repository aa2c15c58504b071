import { describe, expect, test } from 'vitest';
import { decimal } from '../../base/decimal';
import { describeFinding, fixLabel } from '../../text/tariff-checks.text';
import { BUNDLED } from '../catalogue';
import { applyFix } from '../editing/edit-rates';
import { readTariff } from '../read-tariff';
import type { Tariff } from '../schema';
import { draft, groupIn, rateIn } from '../testing/drafts';
import { checkTariff, failures } from './check-tariff';
import { isPlausible } from './plausible';

const set = Object.assign;
const remark = { pl: 'Tak wydrukowano.', en: 'So printed.' };
const without =
  (id: string, index: number, count = 1) =>
  (tariff: Tariff) =>
    groupIn(tariff, id).rates.splice(index, count);

type Case = [tariff: string, change: (tariff: Tariff) => unknown, sentence: string, fix?: string];

const DOUBTS: Case[] = [
  [
    'pge-2026',
    (t) => set(rateIn(t, 'B22', 1), { unit: 'zł/kWh' }),
    'B22, Variable network charge (peak zone): 85.12 zł/kWh looks a thousand times off. Do you mean 85.12 zł/MWh?',
    'Change the unit to zł/MWh',
  ],
  [
    'pge-2026',
    (t) => set(rateIn(t, 'B22', 0), { value: '19.41' }),
    'B22, Fixed network charge: 19.41 zł/MW/mo. looks a thousand times off. Do you mean 19.41 zł/kW/mo.?',
    'Change the unit to zł/kW/mo.',
  ],
  [
    'stoen-2026',
    (t) => set(rateIn(t, 'G11', 4), { value: '2880' }),
    'G11, Subscription (1-month cycle): 2,880 zł/mo. is unusual. Such a rate is from 0.1 to 150 zł/mo. as a rule.',
  ],
  [
    'stoen-2026',
    (t) => set(rateIn(t, 'G11', 2), { value: '0' }),
    'G11, Variable network charge: 0 zł/kWh is unusual. Such a rate is from 0.004 to 3.9 zł/kWh as a rule.',
  ],
  [
    'energa-2026',
    (t) => set(rateIn(t, 'C11s', 1), { value: '325.0' }),
    'C11s, Variable network charge: 325.0 zł/kWh looks a thousand times off. Do you mean 325.0 zł/MWh?',
    'Change the unit to zł/MWh',
  ],
  [
    'pge-2026',
    (t) => set(rateIn(t, 'B21em', 0), { value: '4608' }),
    'B21em, Fixed network charge (low utilisation): 25% of group B21’s rate is 4,607.50 zł/MW/mo., not 4,608. If the tariff prints it so, record it as an exception.',
    'Enter 4,607.50 zł/MW/mo.',
  ],
  [
    'pge-2026',
    (t) => set(rateIn(t, 'B21em', 1), { value: '18.44', unit: 'zł/kW/month' }),
    'B21em, Fixed network charge (high utilisation): 100% of group B21’s rate is 18.43 zł/kW/mo., not 18.44. If the tariff prints it so, record it as an exception.',
    'Enter 18.43 zł/kW/mo.',
  ],
  [
    'pge-2026',
    (t) => set(rateIn(t, 'B21em', 2), { value: '128.93' }),
    'B21em, Variable network charge (low utilisation): 200% of group B21’s rate is 128.92 zł/MWh, not 128.93. If the tariff prints it so, record it as an exception.',
    'Enter 128.92 zł/MWh',
  ],
  [
    'blonie-pass-2025',
    (t) => set(t.rules.em!, { highVariablePercent: '140' }),
    'B21em, Variable network charge (high utilisation): 140% of group B21’s rate is 93.24 zł/MWh, not 99.90. If the tariff prints it so, record it as an exception.',
    'Enter 93.24 zł/MWh',
  ],
  [
    'energa-2026',
    (t) => delete rateIn(t, 'C11s', 1).exception,
    'C11s, Variable network charge: 80% of group C11’s rate is 0.3236 zł/kWh, not 0.3250. If the tariff prints it so, record it as an exception.',
    'Enter 0.3236 zł/kWh',
  ],
  [
    'blonie-pass-2025',
    (t) => set(rateIn(t, 'S', 1), { value: '53.29' }),
    'S, Variable network charge: 80% of group B21’s rate is 53.28 zł/MWh, not 53.29. If the tariff prints it so, record it as an exception.',
    'Enter 53.28 zł/MWh',
  ],
  [
    'enea-2026',
    (t) => set(groupIn(t, 'C11s').borrows!, { variablePercent: '8' }),
    'C11s: By this tariff’s rules the fire service pays 80% of the rate, not 8%.',
  ],
  [
    'pge-2026',
    (t) => set(rateIn(t, 'B21em', 0), { exception: remark }),
    'B21em, Fixed network charge (low utilisation): This rate records an exception, though it breaks no rule.',
    'Remove the exception',
  ],
  [
    'pge-2026',
    (t) => set(rateIn(t, 'B21', 2), { value: '36.13' }),
    'B21, Quality charge: The national quality rate, 33.16 zł/MWh, will be used in place of 36.13 zł/MWh.',
    'Use the rate as typed',
  ],
  [
    'pge-2026',
    without('B22', 2),
    'B22, Variable network charge (off-peak zone): This rate is missing.',
    'Add this rate',
  ],
  [
    'pge-2026',
    without('B21em', 1),
    'B21em, Fixed network charge (high utilisation): This rate is missing.',
    'Add this rate',
  ],
  [
    'pge-2026',
    without('G12as', 4),
    'G12as, Variable network charge (night zone, above the threshold): This rate is missing.',
    'Add this rate',
  ],
  ['stoen-2026', without('G11', 0), 'G11, Fixed network charge (single-phase): This rate is missing.', 'Add this rate'],
  ['stoen-2026', without('G11', 4), 'G11, Subscription: This rate is missing.', 'Add this rate'],
  ['blonie-pass-2025', without('B21', 3), 'B21, Transition charge: This rate is missing.', 'Add this rate'],
  [
    'tauron-2026',
    without('G13s', 4),
    'G13s, Variable network charge (day peak, summer, days off): This rate is missing.',
    'Add this rate',
  ],
  [
    'energa-2026',
    without('B23', 1),
    'B23, Variable network charge (morning peak, winter): This rate is missing.',
    'Add this rate',
  ],
  ['boryszew-2023', without('G11', 4), 'G11, Transition charge: This rate is missing at 500 kWh a year.'],
  [
    'stoen-2026',
    (t) => set(rateIn(t, 'G11', 2), { to: '2026-06-30' }),
    'G11, Variable network charge: This rate is missing from 1 Jul 2026.',
  ],
  [
    'stoen-2026',
    (t) =>
      set(rateIn(set(t, { seasons: { most: [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11] } }), 'G11', 2), { season: 'most' }),
    'G11, Variable network charge: This rate is missing for December.',
  ],
];

describe.each(DOUBTS.map(([id, change, sentence, fix]) => ({ id, change, sentence, fix })))(
  '$sentence',
  ({ id, change, sentence, fix }) => {
    const tariff = draft(id, change);
    const findings = failures(checkTariff(tariff));

    test('is the one warning, and the tariff is still read', () => {
      expect(findings.map((finding) => describeFinding(finding, 'en').replaceAll('\u00a0', ' '))).toEqual([sentence]);
      expect(describeFinding(findings[0]!, 'pl')).not.toMatch(/undefined|NaN/);
      expect(readTariff(tariff)).toEqual(tariff);
    });

    test('has its fix, which leaves nothing to check', () => {
      const offered = findings[0]!.fix;
      expect(offered && fixLabel(offered, 'en').replaceAll('\u00a0', ' ')).toBe(fix);
      if (offered) expect(failures(checkTariff(applyFix(tariff, offered)))).toEqual([]);
    });
  },
);

test.each<[string, (tariff: Tariff) => unknown]>([
  ['a subscription that ends when the law ends it', (t) => set(rateIn(t, 'G11', 4), { to: '2026-09-30' })],
  ['a subscription of zero', (t) => set(rateIn(t, 'G11', 4), { value: '0.00' })],
  ['an em rate without its trailing zero', (t) => set(rateIn(t, 'B21em', 0), { value: '4607.5' })],
  ['an em rate with a recorded exception', (t) => set(rateIn(t, 'B21em', 0), { value: '4608', exception: remark })],
  ['January’s quality rate', (t) => set(rateIn(t, 'B21', 2), { value: '33.06' })],
])('%s is sound', (_, change) => {
  expect(failures(checkTariff(draft('pge-2026', change)))).toEqual([]);
});

test('an empty rate leaves its group out, and is no failure', () => {
  expect(checkTariff(draft('pge-2026', (t) => set(rateIn(t, 'B21', 1), { value: null })))).toMatchObject([
    { code: 'group-left-out', severity: 'note', field: 'groups[4].rates', group: 'B21', values: { empty: 1 } },
  ]);
});

test.each<[string, (tariff: Tariff) => unknown]>([
  ['a wrong unit', (t) => set(rateIn(t, 'B21', 0), { unit: 'zł/MWh' })],
  ['a missing charge', without('B21', 0)],
])('the fix for %s makes the tariff readable', (_, change) => {
  const tariff = draft('pge-2026', change);
  expect(failures(checkTariff(applyFix(tariff, checkTariff(tariff)[0]!.fix!)))).toEqual([]);
});

test.each([
  [null, ''],
  [{ ...draft('stoen-2026'), version: 2 }, 'version'],
  [draft('stoen-2026', (t) => set(rateIn(t, 'G12', 2), { value: '0,25' })), 'groups[1].rates[2].value'],
])('a wrong shape is an error, not an exception: %#', (input, field) => {
  expect(checkTariff(input)).toMatchObject([{ severity: 'error', field }]);
});

test.each(BUNDLED.map(({ id }) => id))('no rate of %s could be a thousand times off unnoticed', (id) => {
  const rates = draft(id).groups.flatMap((group) => [...group.rates, ...(group.frozenRates ?? [])]);
  const slips = rates.flatMap((rate) =>
    ['1000', '0.001'].map((factor) => ({ ...rate, value: decimal(rate.value!).times(factor).toFixed() })),
  );
  expect(slips.filter(isPlausible)).toEqual([]);
});

test('a rate written as a JSON number is told to take quotation marks', () => {
  const tariff = draft('stoen-2026', (t) => set(rateIn(t, 'G11', 2), { value: 0.2342 }));
  expect(checkTariff(tariff)).toMatchObject([{ code: 'needs-quotes', field: 'groups[0].rates[2].value' }]);
});
