/** Meter data that comes from outside, in a backup or a link. */
import * as z from 'zod/mini';
import { FIRST_YEAR, LAST_YEAR, report } from '../../base/fields';
import { warsawDayOf, warsawMidnightMs } from '../../calendar/warsaw-time';
import { DAILY_STEP, SERIES, spanOf, type Curve } from '../../metering/curve';
import { spanProblem } from '../../metering/files/limits';
import { MAX_YEARS } from '../../scenario/schema';

const series = z.custom<Float64Array>((value) => value instanceof Float64Array && value.length > 0, 'bad-format');

function startsOnAStep({ startMs, stepMinutes }: Curve): boolean {
  const year = new Date(startMs).getUTCFullYear();
  if (!(year >= FIRST_YEAR - 1 && year <= LAST_YEAR)) return false;
  return stepMinutes === DAILY_STEP
    ? startMs === warsawMidnightMs(warsawDayOf(startMs))
    : startMs % (stepMinutes * 60_000) === 0;
}

const curveSchema = z
  .looseObject({
    startMs: z.number(),
    stepMinutes: z.literal([15, 60, DAILY_STEP]),
    import: series,
    export: z.optional(series),
    inductive: z.optional(series),
    capacitive: z.optional(series),
  })
  .check((context) => {
    const curve = context.value;
    const uneven = SERIES.find((name) => curve[name] && curve[name].length !== curve.import.length);
    if (uneven) report(context, ['bad-format'], [uneven]);
    else if (!startsOnAStep(curve)) report(context, ['bad-format'], ['startMs']);
    else if (spanProblem(spanOf(curve))) report(context, ['span-too-long', { years: MAX_YEARS }], ['import']);
  });

const objects = z.array(z.looseObject({}));
const understood = z.looseObject({ channels: objects, notes: objects });

export const meterSchema = z.looseObject({
  curve: curveSchema,
  unfilled: z.optional(curveSchema),
  fileNames: z.array(z.string()),
  reports: z.optional(z.array(z.looseObject({ understood: z.optional(understood) }))),
  notes: z.optional(objects),
});
