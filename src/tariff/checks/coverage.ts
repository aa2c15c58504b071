/** Finds the bills for which a group has no rate. The engine refuses those, so they are no fault of structure. */
import type { Values } from '../../base/problem';
import { formatDay } from '../../calendar/day';
import { MONTHS } from '../../calendar/zone-schedule';
import type { Group } from '../group-schema';
import { changeDaysOf, holdsOn } from '../national-rates';
import type { Rate, RatedCharge } from '../rate-schema';
import type { Tariff } from '../schema';
import { chargesDue, emptyRate, leviedSpan } from './charges-due';
import type { Finding } from './finding';
import { monthsOfSeason, rangesMeet, type RateCase } from './rate-cases';
import { declaredTable } from './rate-faults';

const MAX_GAPS = 12;

/** A case, with what no selector can say of it (a month, a day or a yearly consumption) in `values`. */
interface Gap {
  selectors?: Partial<RateCase>;
  values?: Values;
}

/** Parts the rates by one thing that they may depend on. Nothing if none of them does. */
type Split = (rates: readonly Rate[]) => { gap: Gap; rates: Rate[] }[];

function byChoice<Name extends keyof RateCase>(name: Name, choices: readonly Rate[Name][]): Split {
  return (rates) =>
    (rates.some((rate) => rate[name]) ? choices : []).map((choice) => ({
      gap: { selectors: { [name]: choice } },
      rates: rates.filter((rate) => (rate[name] ?? choice) === choice),
    }));
}

function bySeason(tariff: Tariff): Split {
  const holds = (season: string | undefined, month: number): boolean =>
    !season || monthsOfSeason(tariff, season).includes(month);
  return (rates) =>
    (rates.some(({ season }) => season) ? MONTHS : []).map((month) => {
      const season = Object.keys(tariff.seasons ?? {}).find((name) => holds(name, month));
      return {
        gap: season ? { selectors: { season } } : { values: { month } },
        rates: rates.filter((rate) => holds(rate.season, month)),
      };
    });
}

const byConsumption: Split = (rates) => {
  const bounds = rates.flatMap(({ annualKWh = {} }) => Object.values(annualKWh).map(Number));
  // A gap starts at zero, at a bound or just above one.
  const probes = new Set(bounds.flatMap((bound) => [0, bound, bound + 0.001]));
  return [...probes].map((kWh) => {
    const point = { from: String(kWh), upTo: String(kWh) };
    return {
      gap: { values: { annualKWh: String(Math.ceil(kWh)) } },
      rates: rates.filter(({ annualKWh = {} }) => rangesMeet(point, annualKWh)),
    };
  });
};

function byDate(tariff: Tariff, charge: RatedCharge): Split {
  const { from, to } = leviedSpan(tariff, charge);
  return (rates) => {
    const changes = changeDaysOf(rates);
    return (changes.length > 0 ? [...new Set([from, ...changes])] : [])
      .filter((day) => day >= from && day <= to)
      .map((day) => ({ gap: { values: { date: formatDay(day) } }, rates: rates.filter((rate) => holdsOn(rate, day)) }));
  };
}

function* gapsIn(rates: readonly Rate[], [split, ...later]: readonly Split[], found: Gap = {}): Generator<Gap> {
  if (rates.length === 0) return yield found;
  if (!split) return;
  const parts = split(rates);
  const seen = new Set<string>();
  for (const { gap, rates: left } of parts.length > 0 ? parts : [{ gap: {} as Gap, rates }]) {
    // The months of one season leave the same rates, and so the same gaps.
    const key = JSON.stringify([gap.selectors, left.map((rate) => rates.indexOf(rate))]);
    if (seen.has(key)) continue;
    seen.add(key);
    const selectors = { ...found.selectors, ...gap.selectors };
    yield* gapsIn(left, later, { selectors, values: { ...found.values, ...gap.values } });
  }
}

export function* coverageFindings(tariff: Tariff, group: Group, groupIndex: number): Generator<Finding> {
  if (group.rates.length === 0) return;
  for (const charge of new Set([...chargesDue(tariff, group), ...group.rates.map((rate) => rate.charge)])) {
    const splits = [
      byChoice('zone', declaredTable(tariff, group)?.zones ?? []),
      byChoice('utilisation', ['low', 'high']),
      bySeason(tariff),
      byChoice('days', ['working', 'off']),
      byChoice('tier', ['within', 'above']),
      byChoice('phases', [1, 3]),
      byConsumption,
      byDate(tariff, charge),
    ];
    const rates = group.rates.filter((rate) => rate.charge === charge);
    let count = 0;
    for (const { selectors, values = {} } of gapsIn(rates, splits)) {
      const rate = { ...emptyRate(group, charge), ...selectors };
      yield {
        code: 'rate-missing',
        severity: 'warning',
        field: `groups[${groupIndex}].rates`,
        values,
        rate: { charge, ...selectors },
        fix: Object.keys(values).length === 0 ? { kind: 'add-rate', groupIndex, rate } : undefined,
      };
      if (++count === MAX_GAPS) break;
    }
  }
}
