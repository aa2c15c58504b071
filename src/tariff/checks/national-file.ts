/** The shape of tariffs/national.json. Only the build and the tests use it: the page trusts what they passed. */
import * as z from 'zod/mini';
import { national as BOUNDS } from '../../../tariffs/bounds.json';
import { decimal } from '../../base/decimal';
import { flag, isoDate, list, report, text } from '../../base/fields';
import { parseDocument } from '../../base/parse-document';
import { inRange, printedFigure, rangeSchema } from '../../base/range';
import { CAPACITY_CLASSES } from '../national-schema';
import { identifier, remarkSchema, voltageSchema } from '../schema-parts';

const sourcesSchema = z.record(identifier, remarkSchema);
const dates = { from: isoDate, to: z.optional(isoDate) };
const whole = z.int().check(z.minimum(0));

function within(bounds: { from: string; upTo: string }): z.ZodMiniType<string> {
  return printedFigure.check((context) => {
    if (context.issues.length > 0 || decimal(context.value).isZero() || inRange(decimal(context.value), bounds)) return;
    report(context, ['out-of-range', { min: bounds.from, max: bounds.upTo }]);
  });
}

function inOrderOfDates(context: z.core.ParsePayload<{ from: string; to?: string }[]>): void {
  context.value.forEach(({ from, to }, index) => {
    const previous = context.value[index - 1];
    if (to && to < from) report(context, ['ends-before-start'], [index, 'to']);
    if (previous && !(previous.to && previous.to < from)) {
      report(context, ['overlap', { from: previous.from, to: previous.to ?? from }], [index, 'from']);
    }
  });
}

const qualitySchema = z
  .strictObject({ perMWh: within(BOUNDS.qualityPerMWh), perKWh: printedFigure })
  .check((context) => {
    if (context.issues.length > 0) return;
    const rounded = decimal(context.value.perMWh).div(1000).toFixed(4);
    if (rounded !== context.value.perKWh) report(context, ['not-one-of', { options: rounded }], ['perKWh']);
  });

function nationalSchema(sourceNames: readonly string[]): z.ZodMiniType {
  // One word is a key of `sources`; a reference to the law has spaces.
  const source = text(200).check((context) => {
    if (context.value.includes(' ') || sourceNames.includes(context.value)) return;
    report(context, ['unknown-name', { value: context.value, options: sourceNames.join(', ') }]);
  });
  const dated = (value: z.ZodMiniType): z.ZodMiniType =>
    z.array(z.strictObject({ ...dates, value, source, unconfirmed: flag })).check(z.minLength(1), inOrderOfDates);
  const rule = z.strictObject({ ...dates, source });
  const holiday = { fromYear: z.optional(whole), toYear: z.optional(whole) };
  return z.strictObject({
    sources: sourcesSchema,
    renewablesPerMWh: dated(within(BOUNDS.renewablesPerMWh)),
    cogenerationPerMWh: dated(within(BOUNDS.cogenerationPerMWh)),
    capacityPerKWh: dated(within(BOUNDS.capacityPerKWh)),
    capacityPerMonth: dated(z.array(within(BOUNDS.capacityPerMonth)).check(z.length(4))),
    quality: dated(qualitySchema),
    vatPercent: dated(within(BOUNDS.vatPercent)),
    excisePerMWh: dated(within(BOUNDS.excisePerMWh)),
    householdPriceCapPerMWh: dated(within(BOUNDS.pricePerMWh)),
    marketPerMWh: dated(within(BOUNDS.pricePerMWh)),
    capacityClassPeriod: dated(z.enum(['month', 'ten-days', 'day'])),
    capacity: z.strictObject({
      hours: z.string().check(z.regex(/^\d{1,2}-\d{1,2}$/)),
      monthlyUpToKW: printedFigure,
      brackets: z.array(rangeSchema).check(z.length(4)),
      classes: list(
        z.strictObject({ id: z.enum(CAPACITY_CLASSES), deltaUnderPercent: z.optional(whole), factor: printedFigure }),
        CAPACITY_CLASSES.length,
      ),
      factorFrom: z.record(voltageSchema, isoDate),
      source,
    }),
    householdCapacityWaived: rule,
    transitionEnded: rule,
    subscriptionEnded: rule,
    freeze: z.strictObject({
      periods: z.array(z.strictObject({ ...dates, limitPercent: printedFigure })).check(inOrderOfDates),
      limitsKWh: z.record(identifier, printedFigure),
      perPlotKWh: printedFigure,
      source,
    }),
    tariffTerm: z.strictObject({ earliestStartDays: whole, latestStartDays: whole, months: whole, source }),
    holidays: z.strictObject({
      days: z.array(
        z.union([
          z.strictObject({ date: z.string().check(z.regex(/^(0[1-9]|1[0-2])-[0-3]\d$/)), ...holiday }),
          z.strictObject({ daysAfterEaster: whole, ...holiday }),
        ]),
      ),
      source,
    }),
  });
}

/** Throws an `InputError` that names each bad field. The file has no versions. */
export function checkNationalFile(input: unknown): void {
  const { sources } = parseDocument(z.object({ sources: sourcesSchema }), input, Infinity);
  parseDocument(nationalSchema(Object.keys(sources)), input, Infinity);
}
