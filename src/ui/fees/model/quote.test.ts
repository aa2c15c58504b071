import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { parseDay } from '../../../calendar/day';
import { feeJson } from '../../../exports/fee-json';
import { priceFee } from '../../../fees/price-fee';
import { readFeeRequest } from '../../../fees/request';
import { BLONIE, BORYSZEW, ESV8, PGE, ZUT } from '../../../fees/testing/price';
import { BUNDLED, loadBundledTariff } from '../../../tariff/catalogue';
import { placedProblem } from '../field-words';
import { CONTROLS, isPlainField, optionsOf } from './controls';
import type { FeeEntries, PlainEntries } from './entries';
import { exampleOf } from './examples';
import { caseOf } from './fee-case';
import { entriesOf } from './from-request';
import { partsOf } from './parts';
import { balanceOf, quoteOf } from './quote';
import { topicOf, topicsOf, type Topic } from './topics';

const TODAY = parseDay('2026-12-21');
const IDS = BUNDLED.map(({ id }) => id);

async function typed(id: string, topic: Topic, fields: PlainEntries, more: Partial<FeeEntries> = {}) {
  const tariff = await loadBundledTariff(id);
  const example = exampleOf(topic, tariff, TODAY);
  const feeCase = caseOf(topic, { ...example, ...more, fields: { ...example.fields, ...fields } }, tariff, TODAY);
  return { feeCase, ...quoteOf(feeCase, {}, TODAY) };
}

test.each(IDS)('each topic of %s opens on an example with an amount', async (id) => {
  const tariff = await loadBundledTariff(id);
  expect(topicsOf(tariff).length > 0).toBe(!!tariff.fees);
  for (const topic of topicsOf(tariff)) {
    const { quote, problems } = await typed(id, topic, {});
    expect({ topic, problems, isZero: quote?.result.net.isZero() }).toEqual({ topic, problems: [], isZero: false });
    expect(quote?.result.notices.map(({ code }) => code)).not.toContain('not-eligible');
  }
});

test('whatever is chosen, there is a result, or a problem at a field that is on the page', async () => {
  const tariffs = (await Promise.all(IDS.map(loadBundledTariff))).filter(({ fees }) => fees);
  const clicks = fc.array(fc.tuple(fc.nat(), fc.nat()), { minLength: 1, maxLength: 6 });
  const property = fc.property(fc.constantFrom(...tariffs), fc.nat(), clicks, (tariff, place, steps) => {
    const pick = <Item>(items: readonly Item[], index: number) => items[index % items.length]!;
    const topic = pick(topicsOf(tariff), place);
    let feeCase = caseOf(topic, exampleOf(topic, tariff, TODAY), tariff, TODAY);
    for (const [which, how] of steps) {
      const field = pick(partsOf(feeCase).filter(isPlainField), which);
      const { kind } = CONTROLS[field];
      const value = kind === 'choice' ? pick(optionsOf(field, feeCase), how) : kind === 'flag' || '';
      const fields = { ...feeCase.entries.fields, [field]: value };
      feeCase = caseOf(topic, { ...feeCase.entries, fields }, tariff, TODAY);
    }
    for (const problem of quoteOf(feeCase, {}, TODAY).problems) {
      const { place: at, label } = placedProblem(problem, feeCase, 'pl');
      expect(label).not.toBe('');
      expect(partsOf(feeCase)).toContain(at.replace(/^(site\..*|group)$/, 'site'));
    }
  });
  fc.assert(property, { seed: 6, numRuns: 120 });
});

test.each<[string, Topic, PlainEntries, string]>([
  [PGE, 'more-power', { previousKW: '' }, 'previousKW: required'],
  [PGE, 'more-power', { previousKW: '0' }, 'previousKW: not-positive'],
  [PGE, 'rebuild', { addsPower: true, kW: '14' }, 'kW: no-more-power'],
  [PGE, 'connection', { kW: { unread: 'dużo' } }, 'kW: not-a-number'],
  [PGE, 'outage-credit', { unmeasured: true, lastWeekDayKWh: '' }, 'lastWeekDayKWh: required'],
  [BORYSZEW, 'connection', { lengthM: '260' }, 'perMetre: missing-from-text'],
  [BORYSZEW, 'more-power', { voltage: 'nN' }, 'perKW: missing-from-text'],
  [BORYSZEW, 'connection', { voltage: 'WN' }, 'voltage: case-not-in-tariff'],
])('%s refuses %s with %j', async (id, topic, fields, expected) => {
  const { problems } = await typed(id, topic, fields);
  expect(problems.map(({ field, code }) => `${field}: ${code}`)).toEqual([expected]);
});

test('a bad value in a field that no longer applies is kept, and does no harm', async () => {
  const { quote } = await typed(PGE, 'connection', { voltage: 'SN', lengthM: { unread: '?' } });
  expect(quote?.result.net.toFixed(2)).toBe('30000.00');
});

test.each<[Topic, PlainEntries, string]>([
  ['reconnection', {}, 'due'],
  ['connection', { applicant: 'micro' }, 'nothing'],
  ['outage-credit', {}, 'credit'],
  ['illegal-use', {}, 'at-most'],
  ['correction', { errorPercent: '20' }, 'overpaid'],
  ['correction', { errorPercent: '-20' }, 'underpaid'],
])('%s with %j is %s, and shown without a sign', async (topic, fields, expected) => {
  const { direction, net, gross } = balanceOf((await typed(PGE, topic, fields)).quote!.result);
  expect([direction, net.lt(0), gross.lt(0)]).toEqual([expected, false, false]);
});

test('a site that moves to a tariff without its group is refused, not put in another', async () => {
  const { form } = (await typed(PGE, 'correction', {})).feeCase.situation;
  const { problems } = await typed(BLONIE, 'correction', {}, { form });
  expect(problems).toMatchObject([{ field: 'group', code: 'unknown-group', values: { value: 'C11' } }]);
});

test('a corrected zone leaves the other as it was invoiced', async () => {
  const tariff = await loadBundledTariff(ESV8);
  const { form } = caseOf('correction', { fields: {} }, tariff, TODAY).situation;
  const row = {
    from: '2025-04-01',
    to: '2025-04-30',
    kWh: { zones: { day: '2000', night: '1000' } },
    correct: { kWh: { zones: { day: '', night: '700' } } },
  };
  const more = { form: { ...form, group: 'C22b', site: { contractedKW: '50' }, invoices: [row] } };
  const { quote } = await typed(ESV8, 'correction', { basis: 'correctReadings' }, more);
  expect(quote?.request).toMatchObject({ correctReadings: [{ kWh: { day: '2000', night: '700' } }] });
});

describe('a request that is opened and saved again', () => {
  const low = { fee: 'connection', voltage: 'nN', kW: 40, line: 'cable' };
  const april = { from: '2025-04-01', to: '2025-04-30' };
  const may = { from: '2025-05-01', to: '2025-05-31' };
  const march = { from: '2025-03-01', to: '2025-03-31' };
  const small = { group: 'C11', site: { contractedKW: 10, annualKWh: 12_000 } };
  const illegal = { fee: 'illegal-use', ...small, date: '2025-06-02' };
  const corrected = { fee: 'correction', ...small, readings: [{ ...april, kWh: 1500 }] };
  const zoned = {
    fee: 'correction',
    group: 'C22b',
    site: { contractedKW: 50, connectionKW: 60, reactiveBilled: true },
    prices: { energyPerKWh: { day: '0.7', night: '0.5' } },
    readings: [{ ...april, kWh: { day: 2000, night: 1000 }, capacityHoursKWh: 1800 }],
  };
  const longFault = { ...zoned, prices: {}, readings: [{ ...zoned.readings[0], to: '2025-07-31' }], ownMeter: true };
  const trip = [
    { service: 'meter-check', metering: 'indirect', waived: true },
    { service: 'lab-test', invoice: 300 },
    { service: 'supervision', hours: '2.5' },
    { service: 'seals', seals: 3 },
    { service: 'work-site', voltage: 'SN' },
  ];
  const damages = [{ damage: 'meter-replacement', meterPrice: 400 }, { damage: 'demand-seal' }];

  test.each<[string, Topic, object]>([
    [ESV8, 'connection', { ...low, lengthM: 260, applicant: 'charging' }],
    [ESV8, 'connection', { fee: 'connection', applicant: 'small-renewable', kW: 6000, actualCost: 90_000 }],
    [BORYSZEW, 'connection', { ...low, lengthM: 260, includedM: 150, perMetre: 30 }],
    [BORYSZEW, 'more-power', { fee: 'connection', voltage: 'nN', kW: 40, previousKW: 25, perKW: 60 }],
    [BORYSZEW, 'rebuild', { fee: 'connection', rebuild: true, quotedFee: 5000 }],
    [ESV8, 'rebuild', { ...low, rebuild: true, previousKW: 25, actualCost: 9800 }],
    [ESV8, 'rebuild', { fee: 'connection', rebuild: true, previousKW: 25, kW: 25, actualCost: 9800 }],
    [ESV8, 'reserve', { fee: 'connection', reserve: true, actualCost: 9800 }],
    [PGE, 'reconnection', { fee: 'reconnection', voltage: 'WN' }],
    [PGE, 'services', { fee: 'services', services: trip }],
    [PGE, 'voltage-credit', { fee: 'voltage-credit', deviationPercent: 12, lastWeekDayKWh: 90, hours: 3 }],
    [ZUT, 'voltage-credit', { fee: 'voltage-credit', deviationPercent: 5, dayKWh: 90, group: 'C12', zone: 'off-peak' }],
    [PGE, 'outage-credit', { fee: 'outage-credit', voltage: 'SN', undeliveredKWh: 50, marketPerMWh: 400 }],
    [PGE, 'service-credit', { fee: 'service-credit', point: 5, count: 2 }],
    [ESV8, 'illegal-use', { ...illegal, kind: 'no-contract', phases: 2, unfused: true, kWh: 900 }],
    [ESV8, 'illegal-use', { ...illegal, kind: 'tampering', metering: 'indirect', meterA: 20, transformerKV: 15 }],
    [PGE, 'illegal-use', { ...illegal, kind: 'tampering', group: 'G11', site: {}, phases: 1, date: '2026-03-02' }],
    [ESV8, 'illegal-use', { fee: 'illegal-use', ...small, kind: 'bypass', readings: [{ ...may, kWh: 800 }] }],
    [ESV8, 'meter-damage', { fee: 'meter-damage', ...small, damages }],
    [ESV8, 'correction', { ...corrected, errorPercent: -25 }],
    [ESV8, 'correction', { ...corrected, reference: { ...march, kWh: 620, seasonPercent: 150 } }],
    [ESV8, 'correction', { ...zoned, correctReadings: [{ ...april, inductiveKvarh: 2500 }] }],
    [ESV8, 'correction', { ...zoned, reference: { ...march, kWh: { day: 1, night: 2 } }, zonesUnknown: true }],
    [ESV8, 'correction', { ...longFault, demandUnknown: true, correctGroup: 'C21' }],
  ])('gives the same result: %s, %s, %j', async (id, topic, fields) => {
    const tariff = await loadBundledTariff(id);
    const request = readFeeRequest({ version: 1, tariff: id, ...fields });
    const { quote, problems } = quoteOf(caseOf(topic, entriesOf(request, tariff), tariff, TODAY), {}, TODAY);
    expect([topicOf(request, tariff), problems]).toEqual([topic, []]);
    const saved = readFeeRequest(JSON.parse(JSON.stringify(quote?.request)));
    expect(feeJson(priceFee(saved, tariff))).toEqual(feeJson(priceFee(request, tariff)));
  });
});
