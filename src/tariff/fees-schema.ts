import * as z from 'zod/mini';
import { flag, list } from '../base/fields';
import { printedFigure } from '../base/range';
import { clause, remarkSchema, VOLTAGES, voltageSchema } from './schema-parts';

export const APPLICANTS = ['customer', 'charging', 'storage', 'source', 'small-renewable', 'micro'] as const;
export type Applicant = (typeof APPLICANTS)[number];

/** `existing` is a temporary connection to the existing network, for which no line is built. */
export const LINE_KINDS = ['cable', 'overhead', 'existing'] as const;
export type LineKind = (typeof LINE_KINDS)[number];

export const METERINGS = ['direct', 'semi-direct', 'indirect'] as const;
export type Metering = (typeof METERINGS)[number];

export const SERVICES = [
  'interruption',
  'meter-check',
  'lab-test',
  'expert-opinion',
  'meter-move',
  'supervision',
  'work-site',
  'seals',
  'quality-recorder',
] as const;
export type Service = (typeof SERVICES)[number];

export const DAMAGES = ['meter-replacement', 'resealing', 'legalisation', 'demand-seal'] as const;
export type Damage = (typeof DAMAGES)[number];

const doubt = z.optional(remarkSchema);

/** `each` is the one price of a row, or its first seal's; `refit` is for taking a meter down and putting it back. */
const priceName = z.enum([...VOLTAGES, ...METERINGS, 'each', 'next', 'refit', 'percent']);
export type PriceName = z.infer<typeof priceName>;

/** One row of a table of fees. */
const rowSchema = z.strictObject({
  clause,
  prices: z.partialRecord(priceName, printedFigure),
  doubts: z.optional(z.partialRecord(priceName, remarkSchema)),
  /** The footnote that says when it is free. */
  waiver: z.optional(clause),
});
export type FeeRow = z.infer<typeof rowSchema>;

const applicants = list(z.enum(APPLICANTS), APPLICANTS.length);

const lowVoltageRates = z.strictObject({
  clause,
  perKW: z.record(z.enum(LINE_KINDS), printedFigure),
  metreClause: clause,
  perMetre: z.optional(z.record(z.enum(['cable', 'overhead']), printedFigure)),
  doubts: z.optional(z.partialRecord(z.enum(LINE_KINDS), remarkSchema)),
});

/** An optional part is one that the text at hand may lack; `gap` then names the lost clauses. */
const connectionSchema = z.strictObject({
  voltages: list(voltageSchema, 3),
  /** The part of the actual cost that is paid. Customers and charging stations pay it only above 1 kV. */
  shares: z.record(
    z.enum(APPLICANTS),
    z.strictObject({ clause, share: printedFigure, upToKW: z.optional(printedFigure) }),
  ),
  lowVoltage: z.record(z.enum(['customer', 'charging']), lowVoltageRates),
  includedM: printedFigure,
  /** Set where the text does not print `includedM`. It says where the figure comes from. */
  includedMAssumed: doubt,
  /** More power above 1 kV and at low voltage. An applicant that the clause leaves out pays its own share. */
  morePower: z.strictObject({ clause, share: printedFigure, for: applicants }),
  morePowerLow: z.optional(z.strictObject({ clause, for: applicants })),
  rebuild: z.optional(
    z.strictObject({
      clause,
      morePowerClause: clause,
      morePowerLowClause: clause,
      /** Charging stations pay the customers' rate for the added power. */
      ordinaryRate: flag,
      doubt,
    }),
  ),
  reserveClause: clause,
  advanceClause: clause,
  gap: z.optional(clause),
});
export type ConnectionRules = z.infer<typeof connectionSchema>;

const standardSchema = z.strictObject({
  /** As today's tariffs number them. */
  point: z.int().check(z.minimum(1), z.maximum(13)),
  /** The credit is the wage divided by this, or else a fixed `amount`. */
  divisor: z.optional(z.int().check(z.minimum(1))),
  amount: z.optional(printedFigure),
  voltages: z.optional(list(voltageSchema, 3)),
  perDay: flag,
  doubt,
});

const lumpCase = z.strictObject({ clause, multiple: printedFigure });

const illegalUseSchema = z.strictObject({
  /** `oneZone`: only a one-zone group's rates are multiplied. */
  'no-contract': z.extend(lumpCase, { oneZone: flag }),
  proven: lumpCase,
  bypass: lumpCase,
  tampering: lumpCase,
  /** The operator may charge less. */
  ceiling: flag,
  /** The clause that makes the lump quantities maxima, where the cases' own clauses do not. */
  maximumClause: z.optional(clause),
  kWhPerFuseA: printedFigure,
  leastFuseA: printedFigure,
  singlePhaseKWh: printedFigure,
  threePhaseKWh: printedFigure,
  threePhaseUpToA: printedFigure,
  kWhPerMeterA: printedFigure,
  /** Times the voltage transformer's kV, for indirect metering. */
  indirectFactor: z.optional(printedFigure),
  semiDirectDoubt: doubt,
});
export type IllegalUseRules = z.infer<typeof illegalUseSchema>;

/** The one-off amounts. A request for a part that its tariff lacks is refused. */
export const feesSchema = z.partial(
  z.strictObject({
    /** Credits and illegal use take the tariff's own energy price, not the market price. */
    ownEnergyPrice: z.boolean(),
    connection: connectionSchema,
    reconnection: rowSchema,
    services: z.strictObject({
      rows: z.partialRecord(z.enum(SERVICES), rowSchema),
      tripReduction: z.optional(z.strictObject({ clause, amount: printedFigure })),
      /** The prices include a trip of no more than this. */
      includedKm: z.optional(printedFigure),
    }),
    voltageCredit: z.strictObject({
      clause,
      limitPercent: printedFigure,
      perHour: printedFigure,
      estimateClause: z.optional(clause),
    }),
    outageCredit: z.strictObject({
      clause,
      multiples: z.partialRecord(voltageSchema, printedFigure),
      estimateClause: z.optional(clause),
    }),
    serviceCredit: z.strictObject({
      clause,
      wage: z.optional(printedFigure),
      standards: list(standardSchema, 13),
      doubt,
    }),
    illegalUse: illegalUseSchema,
    damage: z.partialRecord(z.enum(DAMAGES), rowSchema),
    /** By what the right quantities are known. */
    correction: z.strictObject({
      error: clause,
      previous: clause,
      next: clause,
      /** A right total is shared among the zones as a like period's was. */
      zoneShares: z.optional(clause),
      /** The customer's own meter, faulty for more than `months`: its energy, its demand and its zones. */
      ownMeter: z.optional(z.strictObject({ months: printedFigure, energy: clause, demand: clause, zones: clause })),
      overchargeOnly: flag,
    }),
  }),
);
export type Fees = z.infer<typeof feesSchema>;
export type FeeRules<Part extends keyof Fees> = NonNullable<Fees[Part]>;
