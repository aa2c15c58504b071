import { expect, test } from 'vitest';
import { BUNDLED, loadBundledTariff } from '../tariff/catalogue';
import { feeFields, type FeeDraft } from './fields';
import { feeOffer } from './offer';
import { BORYSZEW, ESV8, noticeCodes, refusal, ZUT } from './testing/price';

test('the 2006 tariff offers only its own fees', async () => {
  const offer = feeOffer(await loadBundledTariff(ZUT));
  expect(offer.fees).toEqual([
    'services',
    'voltage-credit',
    'outage-credit',
    'service-credit',
    'illegal-use',
    'correction',
  ]);
  expect(offer.services.map(({ service }) => service)).toEqual(['interruption', 'meter-check', 'lab-test', 'seals']);
  expect(offer.priceGroups[0]).toEqual({ group: 'C11', zones: [] });
});

test.each(BUNDLED.map(({ id }) => id))('each service that %s offers is priced from its fields', async (id) => {
  const { services, fees } = feeOffer(await loadBundledTariff(id));
  expect(services.length > 0).toBe(fees.includes('services'));
  for (const { service, fields, voltages, meterings } of services) {
    const values = {
      voltage: voltages.at(-1),
      metering: meterings.at(-1),
      hours: 2,
      seals: 2,
      invoice: 90,
      waived: true,
    };
    const order = { service, ...Object.fromEntries(fields.map((field) => [field, values[field]])) };
    expect(await refusal(id, 'services', { services: [order] })).toBe('not refused');
  }
});

test.each<[string, FeeDraft, string]>([
  [ESV8, { fee: 'connection', voltage: 'SN' }, 'applicant voltage reserve rebuild previousKW actualCost date'],
  [
    BORYSZEW,
    { fee: 'connection', voltage: 'nN' },
    'applicant voltage reserve rebuild previousKW kW line lengthM includedM perMetre date',
  ],
  [ESV8, { fee: 'voltage-credit' }, 'deviationPercent dayKWh lastWeekDayKWh date marketPerMWh'],
  [
    ZUT,
    { fee: 'voltage-credit', deviationPercent: '11', group: 'C12' },
    'deviationPercent dayKWh hours date group zone',
  ],
  [ESV8, { fee: 'outage-credit', lastWeekDayKWh: '5' }, 'voltage lastWeekDayKWh hours allowedHours date marketPerMWh'],
  [ZUT, { fee: 'illegal-use', kind: 'no-contract' }, 'kind group site date phases fuseA unfused kWh'],
  [BORYSZEW, { fee: 'illegal-use', kind: 'bypass', readings: [] }, 'kind area group site readings marketPerMWh'],
  [ESV8, { fee: 'meter-damage', damages: [{ damage: 'demand-seal' }] }, 'damages group site date'],
  [ZUT, { fee: 'correction', errorPercent: '5' }, 'group site readings prices errorPercent'],
])('the fields of %s %j', async (id, draft, expected) => {
  expect(feeFields(draft, await loadBundledTariff(id)).join(' ')).toBe(expected);
});

test('a request may carry its own tariff, under that tariff’s id', async () => {
  const bundled = await loadBundledTariff(ESV8);
  const fields = { voltage: 'nN', ownTariff: { ...bundled, about: { ...bundled.about, id: 'mine' } } };
  expect(await noticeCodes('mine', 'reconnection', fields)).toEqual(['own-tariff']);
  expect(await refusal(ESV8, 'reconnection', fields)).toBe('tariff: not-one-of');
});
