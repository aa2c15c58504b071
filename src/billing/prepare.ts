import { ONE, optionalDecimal, percent, type Decimal } from '../base/decimal';
import { memoByObject, once } from '../base/memo';
import { refuse } from '../base/problem';
import { parseDay } from '../calendar/day';
import type { ZoneClock } from '../calendar/zone-schedule';
import { DAILY_STEP, missingIntervals, type Curve } from '../metering/curve';
import { shapeOf } from '../metering/load-shapes';
import { meteredUsages } from '../metering/metered-usage';
import { scaledUsage } from '../metering/scaled-usage';
import type { Usage } from '../metering/usage';
import type { Scenario } from '../scenario/schema';
import { applicantOf, knownSite, type KnownSite } from '../scenario/site-facts';
import { obstaclesTo } from '../tariff/eligibility';
import type { Group, ZoneTable } from '../tariff/group-schema';
import { groupNamed, groupsOf, isAnnounced, isUnmetered, zoneTableOf } from '../tariff/groups';
import { nationalRatesWith, type NationalRates } from '../tariff/national-rates';
import type { Tariff } from '../tariff/schema';
import type { Notice } from './bill';
import { refuseMissingCases } from './special-cases';
import { tableOfZoned, typedUsages, type Typing } from './typed-periods';
import { withWaivers } from './waivers';

/** A scenario checked against its tariff and reduced to billing periods. Any group or power can be priced from it. */
export interface Prepared {
  scenario: Scenario;
  tariff: Tariff;
  national: NationalRates;
  /** The groups of the site's area, and the one that it is in. */
  groups: readonly Group[];
  group: Group;
  site: KnownSite;
  zoneClock: ZoneClock;
  /** In the order of their dates. */
  usages: readonly Usage[];
  curve?: Curve;
  /** The curve's export was taken off its import, hour by hour. */
  netted: boolean;
  /** What the measured energy was multiplied by, for losses. */
  lossFactor: Decimal;
  /** The hours of the zones by which `prices.energyPerKWh` was given. */
  priceTable?: ZoneTable;
  /** Those that hold whichever group is priced. */
  notices: readonly Notice[];
}

function noticesOf(
  { site, ownTariff, nationalRates, spreadFromYear }: Scenario,
  tariff: Tariff,
  curve?: Curve,
): Notice[] {
  const gaps = curve ? missingIntervals(curve) : 0;
  const notices: (Notice | false | undefined)[] = [
    ownTariff && { code: 'own-tariff' },
    !!nationalRates?.length && { code: 'own-national-rates' },
    tariff.about.secondHand && { code: 'second-hand' },
    !curve && spreadFromYear && { code: 'spread-from-year' },
    gaps > 0 && { code: 'meter-gaps', values: { count: gaps } },
    !!curve?.filledIntervals && { code: 'meter-filled', values: { count: curve.filledIntervals } },
    curve?.madeUp && { code: 'meter-made-up' },
    site.prosumer && { code: 'net-metering-not-covered' },
    site.prosumer && curve?.stepMinutes === DAILY_STEP && !curve.balanced && { code: 'prosumer-not-netted' },
  ];
  return notices.filter((notice) => !!notice);
}

function supplyNotices({ supplyFrom, supplyTo }: KnownSite, usages: readonly Usage[]): Notice[] {
  const crossed = [
    supplyFrom && usages.some(({ span }) => span.from < parseDay(supplyFrom)) && supplyFrom,
    supplyTo && usages.some(({ span }) => span.to > parseDay(supplyTo)) && supplyTo,
  ];
  return crossed.flatMap((date) => (date ? [{ code: 'outside-supply', values: { date } }] : []));
}

function checkPrices(
  { prices }: Scenario,
  typing: Typing,
  groups: readonly Group[],
  usages: readonly Usage[],
): ZoneTable | undefined {
  for (const [id, price] of Object.entries(prices?.energyPerKWhByGroup ?? {})) {
    const field = `prices.energyPerKWhByGroup.${id}`;
    const group = groupNamed(groups, id, field);
    if (typeof price !== 'string' && !group.zones) refuse('one-zone-only', field, { group: id });
    tableOfZoned(price, { ...typing, group }, field);
  }
  const field = 'prices.energyPerKWh';
  const table = prices?.energyPerKWh === undefined ? undefined : tableOfZoned(prices.energyPerKWh, typing, field);
  // Where the zones' hours are not known, only energy typed by the same zones can be priced by them.
  if (table && isAnnounced(table) && usages.some((usage) => !usage.zoneKWh(table, table.zones[0] ?? '', usage.span))) {
    refuse('one-zone-only', field, { group: typing.group.id });
  }
  return table;
}

function meteredPeriods(curve: Curve, { tariff, group, site }: Typing, usages: Usage[]): Usage[] {
  if (isUnmetered(group)) refuse('unmetered-with-meter', 'group', { group: group.id });
  const table = zoneTableOf(tariff, group);
  if (table?.periods.length === 0)
    refuse('zones-required', 'group', { group: group.id, zones: table.zones.join(', ') });
  if (usages.length === 0) refuse('no-meter-data', 'meter');
  if (site.use === 'storage' && !curve.export) refuse('no-export-data', 'site.use');
  return usages;
}

/** A curve takes the place of the scenario's readings. Throws an `InputError` where the scenario does not fit the tariff. */
export function prepare(scenario: Scenario, tariff: Tariff, curve?: Curve): Prepared {
  const groups = groupsOf(tariff, scenario.area);
  const group = groupNamed(groups, scenario.group);
  const site = knownSite(scenario.site, groups, group);
  refuseMissingCases(curve ? { ...scenario, readings: [] } : scenario, tariff);
  if (site.siren && !isUnmetered(group)) refuse('only-unmetered', 'site.siren');

  const applicant = applicantOf(site, [optionalDecimal(site.contractedKW) ?? []].flat(), group);
  const others = once(() => {
    const obstacleCount = memoByObject((other: Group) => obstaclesTo(other, applicant).length);
    return groups.toSorted((one, other) => obstacleCount(one) - obstacleCount(other));
  });
  const typing = { tariff, group, others, site };
  const zoneClock = site.zoneClock ?? tariff.rules.zoneClock ?? 'winter';
  const estimating = { shape: shapeOf(site), clock: zoneClock };
  // A day's import and export cannot be netted hour by hour, and a storage site's export is already set against its import.
  const netted = site.prosumer === true && site.use !== 'storage' && curve?.stepMinutes !== DAILY_STEP;
  const measured = curve
    ? meteredPeriods(curve, typing, meteredUsages(curve, estimating, netted))
    : typedUsages(scenario.readings?.length ? scenario.readings : refuse('required', 'readings'), typing, estimating);
  const waived = withWaivers(measured, site, tariff, curve);

  const transformer = ONE.plus(percent(site.lossPercent ?? '0'));
  const lossFactor = transformer.times(ONE.plus(percent(site.lineLossPercent ?? '0')));
  const hasLosses = !transformer.eq(1) || !lossFactor.eq(1);
  return {
    scenario,
    tariff,
    national: nationalRatesWith(scenario.nationalRates),
    groups,
    group,
    site,
    zoneClock,
    usages: hasLosses ? waived.usages.map((usage) => scaledUsage(usage, lossFactor, transformer)) : waived.usages,
    curve,
    netted: netted && curve?.export !== undefined,
    lossFactor,
    priceTable: checkPrices(scenario, typing, groups, measured),
    notices: [...noticesOf(scenario, tariff, curve), ...supplyNotices(site, measured), ...waived.notices],
  };
}
