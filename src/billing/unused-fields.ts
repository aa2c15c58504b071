import { parseDay } from '../calendar/day';
import type { Reading } from '../scenario/schema';
import { isHousehold } from '../tariff/groups';
import { NATIONAL } from '../tariff/national-rates';
import type { Bill, Notice } from './bill';
import type { Prepared } from './prepare';

type Check = (prepared: Prepared, bills: readonly Bill[]) => unknown;

/** Whether any typed reading has one of these fields. A curve takes the place of the readings. */
function typed({ scenario, curve }: Prepared, ...fields: (keyof Reading)[]): boolean {
  return !curve && !!scenario.readings?.some((reading) => fields.some((field) => reading[field] !== undefined));
}

function meetsFreeze({ scenario: { ratesAsOf } }: Prepared, { span }: Bill): boolean {
  const [first, last] = ratesAsOf ? [parseDay(ratesAsOf), parseDay(ratesAsOf)] : [span.from, span.to];
  return NATIONAL.freeze.periods.some(({ from, to }) => first <= parseDay(to) && last >= parseDay(from));
}

/** Input that is allowed and looks as if it would change the bill, but cannot. Each goes by the field to look at. */
const CHECKS = {
  'site.capacityClass': ({ site }, bills) =>
    (site.capacityClass ?? 'K4') !== 'K4' && !bills.some(({ lines }) => lines.some((line) => line.capacityClass)),
  'site.reactiveBilled': (prepared) =>
    prepared.site.voltage === 'nN' &&
    !prepared.site.reactiveBilled &&
    typed(prepared, 'inductiveKvarh', 'capacitiveKvarh'),
  'site.buysEnergy': ({ site, scenario }) => site.buysEnergy && scenario.prices?.energyPerKWh !== undefined,
  'site.prosumer': ({ site, curve }) => site.prosumer && curve && !curve.export && !curve.balanced,
  'site.freeze': (prepared, bills) =>
    prepared.site.freeze && !(prepared.group.frozenRates && bills.some((bill) => meetsFreeze(prepared, bill))),
  'site.clusterSharePercent': (prepared) => prepared.site.clusterSharePercent && !typed(prepared, 'clusterKWh'),
  'site.use': (prepared) =>
    prepared.site.use === 'storage' &&
    (prepared.site.intensityPercent || prepared.site.industryPercent || typed(prepared, 'clusterKWh', 'directLineKWh')),
  'site.siren': (prepared) => prepared.site.siren && typed(prepared, 'kWh', 'hours'),
  'readings.maxDemandKW': (prepared) =>
    (isHousehold(prepared.group) || !prepared.tariff.rules.overrun) && typed(prepared, 'maxDemandKW'),
  'prices.marketPerMWh': ({ scenario, tariff }) => scenario.prices?.marketPerMWh && tariff.rules.reactive?.priceOfGroup,
} satisfies Record<string, Check>;

export type UnusedField = keyof typeof CHECKS;

/** For the bills of the site's own group. */
export function unusedFields(prepared: Prepared, bills: readonly Bill[]): Notice[] {
  return Object.entries<Check>(CHECKS).flatMap(([field, isUnused]) =>
    isUnused(prepared, bills) ? [{ code: 'field-unused', values: { field } }] : [],
  );
}
