import * as z from 'zod/mini';
import { count, isoDate, list, quantity } from '../base/fields';
import { parseDocument } from '../base/parse-document';
import { InputError, refuse } from '../base/problem';
import { scenarioSchema } from '../scenario/read-scenario';
import { readingSchema, siteSchema, zoned } from '../scenario/schema';
import { faultsIn } from '../tariff/checks/faults';
import { APPLICANTS, DAMAGES, LINE_KINDS, METERINGS, SERVICES } from '../tariff/fees-schema';
import { voltageSchema } from '../tariff/schema-parts';

export const FEE_REQUEST_VERSION = 1;
const MAX_FEE_PERIODS = 120;

export const ILLEGAL_USES = ['no-contract', 'bypass', 'tampering'] as const;
export type IllegalUse = (typeof ILLEGAL_USES)[number];

const { tariff, ownTariff, nationalRates, area, group, site, prices } = scenarioSchema.shape;

const amount = quantity();
const positive = quantity({ positive: true, max: '1000000' });
const hoursOfDay = quantity({ max: '25' });
const metering = z.enum(METERINGS);
const yes = z.boolean();

/** An object with these needed and these optional fields, and no others. */
function fields<Needed extends z.core.$ZodShape, Optional extends z.core.$ZodShape>(
  needed: Needed,
  optional: Optional,
): z.ZodMiniObject<Needed & { [Key in keyof Optional]: z.ZodMiniOptional<Optional[Key]> }, z.core.$strict> {
  return z.strictObject({ ...needed, ...z.partial(z.strictObject(optional)).shape }) as never;
}

const common = { version: z.literal(FEE_REQUEST_VERSION), tariff, ownTariff, nationalRates };
const dated = { ...common, date: z.optional(isoDate) };
/** A tariff with its own energy price takes the group, and the zone where the price has zones. */
const energyPrice = { marketPerMWh: amount, group, zone: group };

const connection = fields(
  { ...dated, fee: z.literal('connection') },
  {
    applicant: z.enum(APPLICANTS),
    voltage: voltageSchema,
    kW: positive,
    previousKW: quantity({ max: '1000000' }),
    line: z.enum(LINE_KINDS),
    lengthM: quantity({ max: '1000000' }),
    rebuild: yes,
    reserve: yes,
    actualCost: amount,
    // The operator's own figures, in the place of those that the text lacks.
    includedM: quantity({ max: '1000000' }),
    perMetre: amount,
    perKW: amount,
    quotedFee: amount,
  },
);

const service = fields(
  { service: z.enum(SERVICES) },
  { voltage: voltageSchema, metering, hours: positive, seals: count(1, 1000), invoice: amount, waived: yes },
);

const damage = fields({ damage: z.enum(DAMAGES) }, { metering, meterPrice: amount });

/** What chooses a group's rates. No special way of billing lowers a penalty. */
const ratedSite = z.pick(siteSchema, {
  contractedKW: true,
  voltage: true,
  annualKWh: true,
  supplyFrom: true,
  phases: true,
  billingMonths: true,
  remoteReading: true,
  capacityClass: true,
  loadShape: true,
});

/** All that `site` takes in a request for illegal use or a damaged meter. */
export const RATED_SITE_FIELDS = z.keyof(ratedSite).options;

const provenPeriod = z.pick(readingSchema, {
  from: true,
  to: true,
  months: true,
  kWh: true,
  capacityHoursKWh: true,
  contractedKW: true,
  baselineKWh: true,
});

export const PROVEN_FIGURES = z.keyof(z.omit(provenPeriod, { from: true, to: true })).options;

const illegalUse = fields(
  { ...dated, fee: z.literal('illegal-use'), kind: z.enum(ILLEGAL_USES), area, group },
  {
    site: ratedSite,
    marketPerMWh: amount,
    /** The proven periods, each with the energy of the like period before or after. */
    readings: list(provenPeriod, MAX_FEE_PERIODS).check(z.minLength(1)),
    /** What the installation could really draw, if less than the lump quantity. */
    kWh: zoned,
    phases: count(1, 3),
    fuseA: positive,
    unfused: yes,
    metering,
    meterA: positive,
    transformerKV: positive,
    loadsA: positive,
  },
);

const correction = fields(
  {
    ...common,
    fee: z.literal('correction'),
    area,
    group,
    site,
    prices,
    /** As invoiced. */
    readings: list(readingSchema, MAX_FEE_PERIODS).check(z.minLength(1)),
  },
  {
    /** One for each of `readings`, with its dates and the figures that were wrong. */
    correctReadings: list(readingSchema, MAX_FEE_PERIODS),
    /** By how much the meter read too high; negative where it read too low. */
    errorPercent: quantity({ min: '-99.99', max: '10000' }),
    /** A period that was metered rightly. */
    reference: fields({ from: isoDate, to: isoDate, kWh: zoned }, { seasonPercent: quantity({ max: '1000' }) }),
    /** The totals are right, and only their zones come from `reference`. */
    zonesUnknown: yes,
    ownMeter: yes,
    demandUnknown: yes,
    /** The group that can still be billed where the customer's own meter has lost its zones. */
    correctGroup: group,
  },
);

export const feeRequestSchema = z.discriminatedUnion('fee', [
  connection,
  fields({ ...dated, fee: z.literal('reconnection') }, { voltage: voltageSchema }),
  fields({ ...dated, fee: z.literal('services'), services: list(service, 50).check(z.minLength(1)) }, {}),
  fields(
    { ...dated, fee: z.literal('voltage-credit'), deviationPercent: quantity({ max: '1000' }) },
    { dayKWh: amount, hours: hoursOfDay, lastWeekDayKWh: amount, ...energyPrice },
  ),
  fields(
    { ...dated, fee: z.literal('outage-credit') },
    {
      voltage: voltageSchema,
      undeliveredKWh: amount,
      lastWeekDayKWh: amount,
      hours: quantity({ max: '8784' }),
      allowedHours: quantity({ max: '8784' }),
      ...energyPrice,
    },
  ),
  fields(
    { ...dated, fee: z.literal('service-credit'), point: count(1, 13) },
    { count: count(1, 10000), voltage: voltageSchema },
  ),
  illegalUse,
  fields(
    { ...dated, fee: z.literal('meter-damage'), damages: list(damage, 20).check(z.minLength(1)), area },
    { group, site: ratedSite },
  ),
  correction,
]);

export type FeeRequest = z.infer<typeof feeRequestSchema>;
export type FeeKind = FeeRequest['fee'];
export type RequestFor<Kind extends FeeKind> = Extract<FeeRequest, { fee: Kind }>;
/** A request of one kind as a form holds it: with any of its fields still empty. */
export type Draft<Kind extends FeeKind> = Partial<RequestFor<Kind>>;
export type ServiceOrder = z.infer<typeof service>;
export type DamageReport = z.infer<typeof damage>;

export function readFeeRequest(input: unknown): FeeRequest {
  const request = parseDocument(feeRequestSchema, input, FEE_REQUEST_VERSION);
  const faults = request.ownTariff ? faultsIn(request.ownTariff, 'ownTariff.') : [];
  if (faults.length > 0) throw new InputError(faults);
  const ownId = request.ownTariff?.about.id ?? request.tariff;
  return ownId === request.tariff ? request : refuse('not-one-of', 'tariff', { options: ownId });
}
