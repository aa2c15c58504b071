/** What is known of a site's demand, and how far that can be trusted. */
import { Decimal, ZERO } from '../base/decimal';
import type { Prepared } from '../billing/prepare';
import { powerOf } from '../billing/price-scenario';
import type { Demand } from '../metering/usage';
import { isHousehold, isUnmetered } from '../tariff/groups';
import type { DemandCaveat } from './advice-types';
import { yearScaleOf } from './yearly';

/** Households have no contracted power, and an unmetered site's is that of its equipment. */
export function choosesPower({ group, site }: Prepared): boolean {
  return !isHousehold(group) && !isUnmetered(group) && site.use !== 'household';
}

export function highestOf(demand: Demand): Decimal {
  return demand.kind === 'maximum' ? demand.kW : (demand.peaksAbove(ZERO, 1)[0]?.kW ?? ZERO);
}

function highestAmong(values: readonly Decimal[]): Decimal | undefined {
  return values.length > 0 ? Decimal.max(...values) : undefined;
}

/** The highest demand of any bill, losses included. */
export function peakKWOf({ usages }: Prepared): Decimal | undefined {
  return highestAmong(usages.flatMap(({ demand }) => (demand ? highestOf(demand) : [])));
}

/** The contracted power: the highest, where the bills differ. */
export function todayKWOf(prepared: Prepared): Decimal | undefined {
  return highestAmong(prepared.usages.flatMap((usage) => powerOf(prepared, usage) ?? []));
}

export function isTodaysPower(prepared: Prepared, kW: Decimal | number): boolean {
  return prepared.usages.every((usage) => powerOf(prepared, usage)?.eq(kW));
}

/** A bill without its demand would show a cut as free of overruns, whatever the site draws. */
export function mayCutPower({ usages }: Prepared): boolean {
  return usages.every(({ demand }) => demand);
}

export function demandCaveats(prepared: Prepared): DemandCaveat[] {
  const { usages, notices } = prepared;
  if (!choosesPower(prepared)) return [];
  if (!mayCutPower(prepared)) return [usages.some(({ demand }) => demand) ? 'demand-partial' : 'demand-missing'];
  const caveats: (DemandCaveat | false)[] = [
    usages.some(({ demand }) => demand?.kind === 'hourly' && demand.understated) && 'demand-hourly',
    notices.some(({ code }) => code === 'meter-gaps' || code === 'meter-filled') && 'demand-gaps',
    yearScaleOf(prepared).months.lt(12) && 'demand-under-a-year',
  ];
  return caveats.filter((caveat) => caveat !== false);
}
