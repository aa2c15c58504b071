import { addMonths, monthOf, parseDay } from '../../../calendar/day';
import { totalOf } from '../../../scenario/zoned';
import type { Reading, Scenario, Zoned } from '../../../scenario/schema';
import { defaultUse } from '../../../scenario/site-facts';
import { groupNamed, groupsOf } from '../../../tariff/groups';
import type { Tariff } from '../../../tariff/schema';
import { FIGURE_NAMES } from './field-specs';
import { EMPTY_FORM, type Figures, type FormValues, type InvoiceRow, type ZonedEntry } from './form-values';
import { areOlderThan, joinedReading, spreadOverMonths } from './periods';

function priceEntry(value: Zoned | undefined): ZonedEntry {
  return typeof value === 'object' ? { zones: value } : { total: value ?? '' };
}

function energyEntry(value: Zoned): ZonedEntry {
  return { ...priceEntry(value), total: typeof value === 'string' ? value : totalOf(value).toFixed() };
}

export function figuresOf({ from, to, kWh, directLineKWh, excessMetered, ...plain }: Reading): Figures {
  return {
    ...plain,
    ...(kWh && { kWh: energyEntry(kWh) }),
    ...(directLineKWh && { directLineKWh: energyEntry(directLineKWh) }),
  };
}

export function rowOf(reading: Reading): InvoiceRow {
  return { from: reading.from, to: reading.to, ...figuresOf(reading) };
}

function isSameReading(one: Reading, other: Reading | undefined): boolean {
  return ['from' as const, ...FIGURE_NAMES].every(
    (name) => JSON.stringify(one[name]) === JSON.stringify(other?.[name]),
  );
}

/** The year's figures, if spreading them again gives these very readings. */
function yearBehind({ readings: [first, ...rest] = [], spreadFromYear, site }: Scenario): Reading | undefined {
  if (!first || !spreadFromYear || (first.kWh !== undefined && site.annualKWh === undefined)) return undefined;
  const yearly = joinedReading([first, ...rest]);
  const from = parseDay(yearly.from);
  const isYear = from === monthOf(from).from && parseDay(yearly.to) === addMonths(from, 12) - 1;
  return isYear && spreadOverMonths(yearly).every((reading, index) => isSameReading(reading, [first, ...rest][index]))
    ? yearly
    : undefined;
}

function consumptionOf(scenario: Scenario): Partial<FormValues> {
  const { readings = [] } = scenario;
  const [first] = readings;
  if (!first) return { mode: 'meter' };
  const yearly = yearBehind(scenario);
  if (yearly) return { mode: 'year', yearStart: yearly.from, year: figuresOf(yearly) };
  const month = monthOf(parseDay(first.from));
  const isOneMonth = readings.length === 1 && month.from === parseDay(first.from) && month.to === parseDay(first.to);
  return isOneMonth
    ? { mode: 'month', monthStart: first.from, month: figuresOf(first) }
    : { mode: 'invoices', invoices: readings.map(rowOf) };
}

/** The form that gives this scenario's bills. Throws an `InputError` if the tariff lacks its area or group. */
export function formOf(scenario: Scenario, tariff: Tariff): FormValues {
  const { name = '', area = '', group, ratesAsOf, readings, prices = {} } = scenario;
  const { use, loadShape = '', freeze, waivers = [], ...fields } = scenario.site;
  const consumption = consumptionOf(scenario);
  const site = Object.entries({
    ...fields,
    freezeLimitKWh: freeze?.limitKWh,
    freezePlots: freeze?.plots,
    freezeUsedKWh: freeze?.usedKWh,
    excessMetered: readings?.find((reading) => reading.excessMetered)?.excessMetered,
  })
    // A year's figure is the past year's too, and has to follow it when it is edited.
    .filter(
      ([field, value]) => value !== undefined && !(field === 'annualKWh' && value === consumption.year?.kWh?.total),
    )
    .map(([field, value]) => [field, typeof value === 'number' ? String(value) : value]);
  const { [group]: ownPrice = prices.energyPerKWh, ...otherPrices } = prices.energyPerKWhByGroup ?? {};
  const usualUse = defaultUse(groupNamed(groupsOf(tariff, scenario.area), group));
  return {
    ...EMPTY_FORM,
    ...consumption,
    name,
    tariff: scenario.tariff,
    area,
    group,
    use: use ?? usualUse,
    site: Object.fromEntries(site) as FormValues['site'],
    loadShape,
    waivers: waivers.map((waiver) => ({ hours: '', ...waiver })),
    // Left to itself, the page would price older bills at the tariff's own rates, and the command does not.
    rates: ratesAsOf ? 'one-day' : areOlderThan(readings ?? [], tariff.about) ? 'bill-dates' : 'auto',
    ratesAsOf: ratesAsOf ?? '',
    energyPrice: priceEntry(ownPrice),
    energyPriceByGroup: Object.fromEntries(Object.entries(otherPrices).map(([id, price]) => [id, priceEntry(price)])),
    sellerFeePerMonth: prices.sellerFeePerMonth ?? '',
    marketPerMWh: prices.marketPerMWh ?? '',
  };
}
