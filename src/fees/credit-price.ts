/** The price of energy behind credits and illegal use: the market's, or the tariff's own. */
import { refuse } from '../base/problem';
import { isPerThousand } from '../billing/applied-rate';
import type { RateSource } from '../billing/bill';
import { figure, printed, type Figure } from '../billing/line';
import { parseDay, type Day } from '../calendar/day';
import type { Group } from '../tariff/group-schema';
import { groupNamed } from '../tariff/groups';
import { holdsOn, NATIONAL, nearestEntry } from '../tariff/national-rates';
import { selectRates } from '../tariff/rates';
import type { Tariff } from '../tariff/schema';
import type { FeeNotice } from './fee-line';
import type { RequestFor } from './request';
import { chosenCase, refuseGiven } from './request-checks';

export interface EnergyPrice {
  /** For a kWh. */
  rate: Figure;
  rateSource?: RateSource;
  notices: FeeNotice[];
}

type Request = RequestFor<'voltage-credit' | 'outage-credit'>;

function perKWh(value: string, unit: string): Figure {
  return isPerThousand(unit) ? figure(printed(value).value.div(1000), 'zł/kWh') : printed(value, unit);
}

export function marketPrice(givenPerMWh: string | undefined, day: Day): EnergyPrice {
  if (givenPerMWh !== undefined) return { rate: perKWh(givenPerMWh, 'zł/MWh'), notices: [] };
  const entry = nearestEntry(NATIONAL.marketPerMWh, day);
  const values = { price: entry.value };
  const notices: FeeNotice[] = [];
  if (!holdsOn(entry, day)) notices.push({ code: 'price-unknown', values });
  else if (entry.unconfirmed) notices.push({ code: 'price-unconfirmed', values });
  return { rate: perKWh(entry.value, 'zł/MWh'), rateSource: { national: entry.source }, notices };
}

/** The groups that have an energy price, those with one zone first. */
export function groupsWithPrice(tariff: Tariff): Group[] {
  return tariff.groups
    .filter(({ rates }) => selectRates(tariff, rates, 'energy').length > 0)
    .toSorted((one, other) => Number(!!one.zones) - Number(!!other.zones));
}

export function zonesWithPrice(tariff: Tariff, group: Group): string[] {
  return selectRates(tariff, group.rates, 'energy').flatMap(({ zone }) => zone ?? []);
}

function ownPrice(request: Request, tariff: Tariff): EnergyPrice {
  const groups = groupsWithPrice(tariff);
  const group = groupNamed(groups, request.group ?? groups[0]?.id ?? '');
  const zones = zonesWithPrice(tariff, group);
  refuseGiven(request, zones.length > 0 ? ['marketPerMWh'] : ['marketPerMWh', 'zone']);
  const zone = zones.length > 0 ? chosenCase(tariff, 'zone', request.zone, zones) : undefined;
  const [rate] = selectRates(tariff, group.rates, 'energy', { zone });
  if (!rate) refuse('no-energy-price', 'group', { group: group.id });
  return {
    rate: perKWh(rate.value, rate.unit),
    rateSource: { clause: rate.clause ?? group.ratesClause },
    notices: request.group ? [] : [{ code: 'group-assumed', values: { group: group.id } }],
  };
}

export function creditPrice(request: Request, tariff: Tariff): EnergyPrice {
  if (tariff.fees?.ownEnergyPrice) return ownPrice(request, tariff);
  refuseGiven(request, ['group', 'zone']);
  const { date, marketPerMWh } = request;
  const price = marketPrice(marketPerMWh, parseDay(date ?? tariff.about.approved));
  if (date !== undefined || marketPerMWh !== undefined) return price;
  return { ...price, notices: [{ code: 'date-assumed', values: { date: tariff.about.approved } }, ...price.notices] };
}
