/** An overrun or reactive energy that the operator caused is not charged: its hours are taken out of the period. */
import { decimal, type Decimal } from '../base/decimal';
import { HOUR_MS, parseDay, type Span } from '../calendar/day';
import { hoursOf } from '../calendar/zone-schedule';
import { toKWh, type Curve } from '../metering/curve';
import { loadOf, type HourlyLoad } from '../metering/hourly-load';
import { hoursOfDay } from '../metering/hours';
import { shapeOf } from '../metering/load-shapes';
import type { Usage } from '../metering/usage';
import type { Waiver } from '../scenario/schema';
import type { KnownSite } from '../scenario/site-facts';
import type { Tariff } from '../tariff/schema';
import type { Notice } from './bill';

/** The starts of the hours within a span that any of the waivers covers. */
function waivedHours(waivers: readonly Waiver[], span: Span): Set<number> {
  const startsMs = new Set<number>();
  for (const { from, to, hours = '0-24' } of waivers) {
    const covered = hoursOf(hours);
    for (let day = Math.max(span.from, parseDay(from)); day <= Math.min(span.to, parseDay(to)); day++) {
      const { startMs, localHours } = hoursOfDay(day);
      localHours.forEach((hour, index) => covered.includes(hour) && startsMs.add(startMs + index * HOUR_MS));
    }
  }
  return startsMs;
}

function hoursIn({ from, to }: Span): number {
  return (hoursOfDay(to + 1).startMs - hoursOfDay(from).startMs) / HOUR_MS;
}

function withoutPeaks(usage: Usage, startsMs: ReadonlySet<number>): Usage {
  const { demand } = usage;
  if (demand?.kind !== 'hourly') return usage;
  const peaksAbove: typeof demand.peaksAbove = (kW, limit = Infinity) =>
    demand
      .peaksAbove(kW, limit + startsMs.size)
      .filter(({ startMs }) => !startsMs.has(startMs))
      .slice(0, limit);
  return { ...usage, demand: { ...demand, peaksAbove } };
}

/** The hours' active energy goes too, or it would lower the tg φ of the others. */
function withoutReactive(usage: Usage, startsMs: ReadonlySet<number>, load: HourlyLoad): Usage {
  const waived = (values: Float64Array | undefined): Decimal =>
    toKWh([...startsMs].reduce((total, ms) => total + (values?.[(ms - load.startMs) / HOUR_MS] ?? 0), 0));
  const less = (kvarh: string | undefined, values: Float64Array | undefined): string | undefined =>
    kvarh && decimal(kvarh).minus(waived(values)).toFixed();
  const { given } = usage;
  return {
    ...usage,
    drawnKWh: usage.drawnKWh.minus(waived(load.drawn)),
    given: {
      ...given,
      inductiveKvarh: less(given.inductiveKvarh, load.inductive),
      capacitiveKvarh: less(given.capacitiveKvarh, load.capacitive),
    },
  };
}

/** Nothing where the period's figures cannot be split by hours. */
function without(of: Waiver['of'], usage: Usage, startsMs: ReadonlySet<number>, load?: HourlyLoad): Usage | undefined {
  if (load) return of === 'overrun' ? withoutPeaks(usage, startsMs) : withoutReactive(usage, startsMs, load);
  if (startsMs.size < hoursIn(usage.span)) return undefined;
  if (of === 'overrun') return { ...usage, demand: undefined };
  return { ...usage, given: { ...usage.given, inductiveKvarh: undefined, capacitiveKvarh: undefined } };
}

export function withWaivers(
  usages: readonly Usage[],
  site: KnownSite,
  { special }: Tariff,
  curve?: Curve,
): { usages: readonly Usage[]; notices: Notice[] } {
  const notices: Notice[] = [];
  for (const of of new Set(site.waivers?.map((waiver) => waiver.of))) {
    const waivers = site.waivers?.filter((waiver) => waiver.of === of) ?? [];
    const clause = special[`${of}Waiver`]?.clause ?? '';
    usages = usages.map((usage) => {
      const startsMs = waivedHours(waivers, usage.span);
      if (startsMs.size === 0) return usage;
      const rest = without(of, usage, startsMs, curve && loadOf(curve, shapeOf(site)));
      notices.push({ code: rest ? 'waived' : 'waiver-in-part', values: { of, clause } });
      return rest ?? usage;
    });
  }
  return { usages, notices };
}
