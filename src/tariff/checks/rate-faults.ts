import type { Group, ZoneTable } from '../group-schema';
import type { Rate, RatedCharge } from '../rate-schema';
import type { Tariff } from '../schema';
import { referenceFaults, type Faults } from './names';
import { overlap, type Selector } from './rate-cases';
import { kiloUnitOf, unitsFor } from './units';

/** For other charges the engine does not look at these selectors, and would take the first rate. */
const CHARGES_BY_SELECTOR: Partial<Record<Selector, readonly RatedCharge[]>> = {
  zone: ['network-variable', 'system', 'quality', 'energy'],
  days: ['network-variable'],
  tier: ['network-variable'],
  cycle: ['subscription'],
  remoteReading: ['subscription'],
};

export function takesSelector(charge: RatedCharge, selector: Selector): boolean {
  return CHARGES_BY_SELECTOR[selector]?.includes(charge) ?? true;
}

/** Unlike `zoneTableOf`, this is safe on a tariff whose references are not checked yet. */
export function declaredTable({ zoneTables }: Tariff, { zones }: Group): ZoneTable | undefined {
  return zones !== undefined && Object.hasOwn(zoneTables, zones) ? zoneTables[zones] : undefined;
}

function* selectorFaults(tariff: Tariff, group: Group, rate: Rate, at: string): Faults {
  const table = declaredTable(tariff, group);
  const lacking: Partial<Record<Selector, string | false>> = {
    zone: !group.zones && 'zones',
    days: (!group.zones || table?.periods.length === 0) && 'zones, periods',
    tier: !group.threshold && 'threshold',
    utilisation: !tariff.rules.em && 'rules.em',
  };
  for (const selector of ['zone', 'days', 'tier', 'utilisation', 'cycle', 'remoteReading'] as const) {
    const other = takesSelector(rate.charge, selector)
      ? lacking[selector]
      : `charge = ${CHARGES_BY_SELECTOR[selector]?.join(', ')}`;
    if (rate[selector] && other) yield { code: 'only-with', field: `${at}.${selector}`, values: { other } };
  }
  if (table) yield* referenceFaults(rate.zone, table.zones, `${at}.zone`);
  yield* referenceFaults(rate.season, Object.keys(tariff.seasons ?? {}), `${at}.season`);
  if (rate.from && rate.to && rate.to < rate.from) yield { code: 'ends-before-start', field: `${at}.to` };
}

export function* rateFaults(tariff: Tariff, group: Group, groupAt: string): Faults {
  for (const list of ['rates', 'frozenRates'] as const) {
    const rates = group[list] ?? [];
    for (const [index, rate] of rates.entries()) {
      const at = `${groupAt}.${list}[${index}]`;
      yield* selectorFaults(tariff, group, rate, at);

      // The charge's first rate decides whether it is counted by the month or by the kW.
      const fitting = unitsFor(rate.charge, group);
      const first = group.rates.find(({ charge, unit }) => charge === rate.charge && fitting.includes(unit));
      const units = fitting.filter((unit) => !first || kiloUnitOf(unit) === kiloUnitOf(first.unit));
      if (!units.includes(rate.unit)) {
        yield { code: 'wrong-unit', field: `${at}.unit`, values: { options: units.join(', ') } };
      }

      const twin = rates.slice(0, index).findIndex((earlier) => overlap(tariff, earlier, rate));
      if (twin >= 0) yield { code: 'rates-overlap', field: at, values: { other: `${list}[${twin}]` } };
    }
  }
  // The engine takes a charge that has no rate for one that is not levied.
  const isPriced = group.rates.some(({ charge }) => charge === 'network-variable');
  for (const charge of tariff.rules.beforeNationalCharges ? ['network-fixed'] : ['network-fixed', 'quality']) {
    if (isPriced && !group.rates.some((rate) => rate.charge === charge)) {
      yield { code: 'charge-missing', field: `${groupAt}.rates`, values: { charge } };
    }
  }
}
