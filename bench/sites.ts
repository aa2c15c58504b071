/** The made-up sites that are measured. They are the same in every run. */
import { dayOf, formatDay, parseDay } from '../src/calendar/day';
import { dayKindOf } from '../src/calendar/holidays';
import { MONTHS } from '../src/calendar/zone-schedule';
import { warsawDayOf, warsawHourOf, warsawMidnightMs } from '../src/calendar/warsaw-time';
import type { Curve } from '../src/metering/curve';
import { LOAD_SHAPES } from '../src/metering/load-shapes';
import { readScenario, tariffOf } from '../src/scenario/read-scenario';
import type { Scenario } from '../src/scenario/schema';
import type { Tariff } from '../src/tariff/schema';

export const YEAR = 2026;

/** A factory's shifts with noise on top, in whole watt-hours, for the years that end with `YEAR`. */
export function factoryCurve(peakKW: number, stepMinutes: 15 | 60, years = 1): Curve {
  const startMs = warsawMidnightMs(dayOf(YEAR + 1 - years, 1, 1));
  const stepMs = stepMinutes * 60_000;
  const length = (warsawMidnightMs(parseDay(`${YEAR + 1}-01-01`)) - startMs) / stepMs;
  let seed = 1;
  const milliWhAt = (_: unknown, index: number): number => {
    const instantMs = startMs + index * stepMs;
    const percent = LOAD_SHAPES['one-shift'][dayKindOf(warsawDayOf(instantMs))][warsawHourOf(instantMs)] ?? 0;
    seed = (seed * 48_271) % 2_147_483_647;
    const kW = ((peakKW * percent) / 100) * (0.4 + 0.6 * (seed / 2_147_483_647) ** 4);
    return 1000 * Math.round((kW * 1000 * stepMinutes) / 60);
  };
  return { startMs, stepMinutes, import: Float64Array.from({ length }, milliWhAt) };
}

export function typedYear(reading: object): object[] {
  return MONTHS.map((month) => ({
    from: formatDay(dayOf(YEAR, month, 1)),
    to: formatDay(dayOf(YEAR, month + 1, 0)),
    ...reading,
  }));
}

export async function loaded(fields: object): Promise<[Scenario, Tariff]> {
  const scenario = readScenario({ version: 1, ...fields });
  return [scenario, await tariffOf(scenario)];
}
