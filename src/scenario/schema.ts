import * as z from 'zod/mini';
import { count, flag, isoDate, list, quantity, text } from '../base/fields';
import { ZONE_CLOCKS } from '../calendar/zone-schedule';
import { CAPACITY_CLASSES, nationalOverrideSchema } from '../tariff/national-schema';
import type { Tariff } from '../tariff/schema';
import { hourRange, identifier, voltageSchema } from '../tariff/schema-parts';

export const SCENARIO_VERSION = 1;
export const MAX_READINGS = 600;
export const MAX_YEARS = 15;

export const USES = ['business', 'charging', 'household', 'fire-service', 'storage', 'lighting'] as const;
export type Use = (typeof USES)[number];

export const SHAPE_NAMES = ['office', 'shop', 'one-shift', 'round-the-clock', 'charging', 'home'] as const;
export type ShapeName = (typeof SHAPE_NAMES)[number];

const amount = quantity();
const power = quantity({ positive: true, max: '1000000' });
const share = quantity({ max: '100' });
const loss = quantity({ min: '-50', max: '50' });

export const zoned = z.union([amount, z.record(identifier, amount)]);
/** One value, or one for each zone. */
export type Zoned = z.infer<typeof zoned>;

const dayShape = z.array(count(0, 100)).check(z.length(24));
const loadShapeSchema = z.strictObject({ working: dayShape, saturday: dayShape, sunday: dayShape });
export type LoadShape = z.infer<typeof loadShapeSchema>;

/** Days on which a charge is not owed, because the operator caused it. `hours`, such as `8-12`, are local time. */
const waiverSchema = z.strictObject({
  of: z.enum(['overrun', 'reactive']),
  from: isoDate,
  to: isoDate,
  hours: z.optional(hourRange),
});
export type Waiver = z.infer<typeof waiverSchema>;

export const siteSchema = z.partial(
  z.strictObject({
    contractedKW: power,
    connectionKW: power,
    fuseA: quantity({ positive: true }),
    voltage: voltageSchema,
    use: z.enum(USES),
    annualKWh: amount,
    supplyFrom: isoDate,
    supplyTo: isoDate,
    zoneClock: z.enum(ZONE_CLOCKS),
    loadShape: z.union([z.pipe(z.string(), z.enum(SHAPE_NAMES)), loadShapeSchema]),
    capacityClass: z.enum(CAPACITY_CLASSES),
    reactiveBilled: z.boolean(),
    tanPhi0: quantity({ min: '0.2', max: '0.4' }),
    buysEnergy: z.boolean(),
    meters: count(1, 100),
    phases: z.pipe(count(1, 3), z.literal([1, 3])),
    billingMonths: count(1, 12),
    tenDayBilling: z.boolean(),
    remoteReading: z.boolean(),
    dynamicPrice: z.boolean(),
    prosumer: z.boolean(),
    prepaid: z.boolean(),
    powerReduced: z.boolean(),
    lossPercent: loss,
    lineLossPercent: loss,
    intensityPercent: quantity({ max: '1000' }),
    /** The share of an energy-intensive business's energy that counts, where the kind of business decides. */
    industryPercent: share,
    specialCustomer: z.boolean(),
    clusterSharePercent: share,
    /** A year's baseline, shared out by days among the bills that have no `baselineKWh`. */
    baselineAnnualKWh: amount,
    siren: z.boolean(),
    /** The agreed increase of the fixed charge. */
    supplySecurityPercent: quantity({ max: '1000' }),
    /** The limit is given in kWh, or as the number of an allotment garden's plots. */
    freeze: z.partial(z.strictObject({ limitKWh: amount, plots: count(1, 100_000), usedKWh: amount })),
    waivers: list(waiverSchema, 100),
  }),
);
export type Site = z.infer<typeof siteSchema>;

export const readingSchema = z.strictObject({
  from: isoDate,
  to: isoDate,
  ...z.partial(
    z.strictObject({
      months: quantity({ positive: true, max: String(12 * MAX_YEARS) }),
      kWh: zoned,
      capacityHoursKWh: amount,
      maxDemandKW: amount,
      inductiveKvarh: amount,
      capacitiveKvarh: amount,
      /** Fast-changing loads: `inductiveKvarh` is only the excess over tg φ0, which the meter measures itself. */
      excessMetered: z.boolean(),
      /** The active energy of the zones in which reactive energy is controlled, where that is not all day. */
      controlledKWh: amount,
      /** A generator's own energy, that it or its customers used. */
      generatorKWh: amount,
      contractedKW: power,
      baselineKWh: amount,
      returnedKWh: amount,
      /** Pumped storage: the water pumped up, and all the water that the turbines took. */
      pumpedM3: amount,
      turbineM3: quantity({ positive: true }),
      clusterKWh: amount,
      directLineKWh: zoned,
      hours: amount,
      /** Hours in which the operator did not keep the agreed supply security. */
      securityLostHours: quantity({ whole: true }),
    }),
  ).shape,
});
export type Reading = z.infer<typeof readingSchema>;

const pricesSchema = z.partial(
  z.strictObject({
    energyPerKWh: zoned,
    /** The seller's prices for other groups, so that a comparison can include energy. */
    energyPerKWhByGroup: z.record(identifier, zoned),
    sellerFeePerMonth: amount,
    marketPerMWh: amount,
  }),
);
export type Prices = z.infer<typeof pricesSchema>;

/** Without the own tariff, whose schema is too large for the page to load before its first result. */
export const bareScenarioSchema = z.strictObject({
  version: z.literal(SCENARIO_VERSION),
  name: z.optional(text(200)),
  tariff: text(60),
  nationalRates: z.optional(list(nationalOverrideSchema, 40)),
  area: z.optional(text(60)),
  group: text(60),
  ratesAsOf: z.optional(isoDate),
  site: z._default(siteSchema, () => ({})),
  readings: z.optional(list(readingSchema, MAX_READINGS)),
  /** The readings are one yearly figure spread over its months. */
  spreadFromYear: flag,
  prices: z.optional(pricesSchema),
});
export type Scenario = z.infer<typeof bareScenarioSchema> & {
  /** Takes the place of the bundled tariffs; `tariff` is its id. */
  ownTariff?: Tariff;
};
