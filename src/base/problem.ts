export type Values = Readonly<Record<string, string | number>>;

/** What is wrong with an input, as a code that the page and the command put into words. */
export interface Problem<Code extends string = string> {
  code: Code;
  /** The field's path, such as `readings[2].kWh`; empty for the document as a whole. */
  field: string;
  values?: Values;
}

export type ProblemCode =
  // Any document
  | 'not-json'
  | 'too-large'
  | 'required'
  | 'unknown-field'
  | 'wrong-type'
  | 'needs-quotes'
  | 'not-one-of'
  | 'not-a-number'
  | 'ambiguous-number'
  | 'negative'
  | 'not-positive'
  | 'out-of-range'
  | 'not-whole'
  | 'not-a-date'
  | 'bad-format'
  | 'too-long'
  | 'too-short'
  | 'newer-version'
  // A tariff
  | 'unknown-name'
  | 'duplicate-name'
  | 'reserved-name'
  | 'area-without-groups'
  | 'hour-without-zone'
  | 'hour-in-two-zones'
  | 'zone-without-hours'
  | 'wrong-unit'
  | 'rates-overlap'
  | 'charge-missing'
  // A scenario
  | 'ends-before-start'
  | 'overlap'
  | 'span-too-long'
  | 'more-than-all-energy'
  | 'only-with'
  | 'only-one-of'
  | 'only-unmetered'
  | 'one-zone-only'
  | 'unmetered-with-meter'
  | 'no-export-data'
  | 'unknown-tariff'
  | 'unknown-group'
  | 'unknown-area'
  | 'no-areas'
  | 'group-without-rates'
  | 'no-rates-at-voltage'
  | 'wrong-zones'
  | 'zones-required'
  | 'zone-missing'
  | 'meter-required'
  | 'cannot-calculate'
  | 'tariff-not-loaded'
  | 'not-in-tariff'
  | 'no-energy-price'
  | 'no-meter-data'
  // A fee request
  | 'not-applicable'
  | 'case-not-in-tariff'
  | 'no-fee-data'
  | 'missing-from-text'
  | 'no-more-power'
  | 'other-voltage'
  | 'above-lump'
  | 'one-required'
  | 'other-periods'
  | 'fault-too-short'
  | 'overcharge-only';

export class InputError extends Error {
  constructor(readonly problems: readonly Problem<ProblemCode>[]) {
    super(problems.map(({ field, code }) => `${field}: ${code}`).join('; '));
    this.name = 'InputError';
  }
}

export function refuse(code: ProblemCode, field: string, values?: Values): never {
  throw new InputError([{ code, field, values }]);
}

export function refuseAny(problems: readonly Problem<ProblemCode>[]): void {
  if (problems.length > 0) throw new InputError(problems);
}
