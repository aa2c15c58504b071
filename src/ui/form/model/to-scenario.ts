import { parseDocument } from '../../../base/parse-document';
import { refuseAny, type Problem, type ProblemCode } from '../../../base/problem';
import { formatDay, type Day, type Span } from '../../../calendar/day';
import { spanOf } from '../../../metering/curve';
import { problemsIn } from '../../../scenario/consistency';
import { totalOf } from '../../../scenario/zoned';
import {
  bareScenarioSchema,
  SCENARIO_VERSION,
  type Reading,
  type Scenario,
  type Zoned,
} from '../../../scenario/schema';
import { defaultUse } from '../../../scenario/site-facts';
import { zoneTableOf } from '../../../tariff/groups';
import type { Tariff } from '../../../tariff/schema';
import { ownRatesDay, possibleTerm } from '../../../tariff/term';
import { unreadProblem, type Entry } from '../../controls/entry';
import type { SavedSite } from '../../workspace/saved-site';
import { FIGURE_NAMES, FIGURES, isAllowed, billsReactive, SITE_FIELD_NAMES, SITE_FIELDS } from './field-specs';
import { hasFigures, typedZones, type Figures, type FormValues, type InvoiceRow, type ZonedEntry } from './form-values';
import { areOlderThan, datesOf, monthSpanOf, spreadOverMonths, yearSpanOf } from './periods';
import { situationOf, type Situation } from './situation';

type Problems = Problem<ProblemCode>[];

/** Reads entries, and notes each that is unread under its path in the scenario. */
export class EntryReader {
  readonly problems: Problems = [];

  plain(entry: Entry | undefined, field: string): string | undefined {
    if (typeof entry !== 'object') return entry || undefined;
    this.problems.push(/\.(from|to)$/.test(field) ? { code: 'not-a-date', field } : unreadProblem(entry, field));
    return undefined;
  }

  zoned(entry: ZonedEntry, groupZones: readonly string[] | undefined, field: string): Zoned | undefined {
    const zones = typedZones(entry, groupZones);
    if (!zones) return this.plain(entry.total, field);
    const parts = Object.entries(zones).map(([zone, part]) => {
      if (part === '') this.problems.push({ code: 'zone-missing', field: `${field}.${zone}` });
      return [zone, this.plain(part, `${field}.${zone}`) ?? '0'];
    });
    return Object.fromEntries(parts) as Zoned;
  }
}

/** Without its undefined fields, or nothing if no other is left. */
export function compact<Fields extends object>(fields: Fields): Fields | undefined {
  const entries = Object.entries(fields).filter(([, value]) => value !== undefined);
  return entries.length > 0 ? (Object.fromEntries(entries) as Fields) : undefined;
}

function siteOf(situation: Situation, read: EntryReader): object | undefined {
  const { form, group, tariff } = situation;
  const values = SITE_FIELD_NAMES.filter((name) => isAllowed(SITE_FIELDS[name], situation)).map((name) => {
    const value = form.site[name];
    return [name, typeof value === 'boolean' ? value || undefined : read.plain(value, `site.${name}`)];
  });
  const waivers = form.waivers
    .filter(({ of }) => tariff.special[`${of}Waiver`])
    .map((waiver) => ({ ...waiver, hours: waiver.hours || undefined }));
  const { freezeLimitKWh, freezePlots, freezeUsedKWh, excessMetered, ...fields } = Object.fromEntries(values) as Record<
    string,
    unknown
  >;
  return compact({
    ...fields,
    use: form.use === defaultUse(group) ? undefined : form.use,
    loadShape: form.loadShape || undefined,
    freeze: compact({ limitKWh: freezeLimitKWh, plots: freezePlots, usedKWh: freezeUsedKWh }),
    waivers: waivers.length > 0 ? waivers.map(compact) : undefined,
  });
}

function readingOf(row: InvoiceRow, situation: Situation, read: EntryReader, at: string): object | undefined {
  const figures = FIGURE_NAMES.filter((name) => isAllowed(FIGURES[name], situation)).map((name) => [
    name,
    name === 'kWh' || name === 'directLineKWh'
      ? read.zoned(row[name] ?? {}, situation.zones, `${at}.${name}`)
      : read.plain(row[name], `${at}.${name}`),
  ]);
  const dates = { from: read.plain(row.from, `${at}.from`), to: read.plain(row.to, `${at}.to`) };
  const excessMetered =
    (situation.form.site.excessMetered && isAllowed(SITE_FIELDS.excessMetered, situation)) || undefined;
  return compact({ ...dates, ...Object.fromEntries(figures), excessMetered });
}

function pricesOf(situation: Situation, read: EntryReader): object | undefined {
  const { form, tariff, groups, zones } = situation;
  const others = groups.filter(({ id }) => id !== form.group && Object.hasOwn(form.energyPriceByGroup, id));
  const byGroup = others.map((group) => {
    const field = `prices.energyPerKWhByGroup.${group.id}`;
    return [
      group.id,
      read.zoned(form.energyPriceByGroup[group.id] ?? {}, zoneTableOf(tariff, group)?.zones ?? [], field),
    ];
  });
  return compact({
    energyPerKWh: read.zoned(form.energyPrice, zones, 'prices.energyPerKWh'),
    energyPerKWhByGroup: compact(Object.fromEntries(byGroup)),
    sellerFeePerMonth: read.plain(form.sellerFeePerMonth, 'prices.sellerFeePerMonth'),
    marketPerMWh: billsReactive(situation) ? read.plain(form.marketPerMWh, 'prices.marketPerMWh') : undefined,
  });
}

/** The rows of the invoice table that are readings: one with no figures yet is passed over. */
export function usedRows({ invoices }: FormValues): InvoiceRow[] {
  const used = invoices.filter(hasFigures);
  return used.length > 0 ? used : invoices.slice(0, 1);
}

function rowsOf({ form, tariff }: Situation, today: Day): InvoiceRow[] | undefined {
  const one = (figures: Figures, span: Span): InvoiceRow[] => [{ ...figures, ...datesOf(span) }];
  if (form.mode === 'month') return one(form.month, monthSpanOf(form, tariff.about, today));
  if (form.mode === 'year') return one(form.year, yearSpanOf(form, tariff.about));
  return form.mode === 'invoices' ? usedRows(form) : undefined;
}

/** Meter data outside the term is priced at the tariff's own rates, and so are invoices that are all older than it. */
function automaticRatesDay(
  { form, meter }: SavedSite,
  tariff: Tariff,
  readings: readonly Reading[],
  today: Day,
): string | undefined {
  const term = possibleTerm(tariff.about);
  const data = form.mode === 'meter' && meter && spanOf(meter.curve);
  const isOutside = data ? data.from < term.from || data.to > term.to : areOlderThan(readings, tariff.about);
  return isOutside ? formatDay(ownRatesDay(tariff.about, today)) : undefined;
}

function asYear(scenario: Scenario): Scenario {
  const [yearly] = scenario.readings ?? [];
  if (!yearly) return scenario;
  const annualKWh = scenario.site.annualKWh ?? (yearly.kWh && totalOf(yearly.kWh).toFixed());
  return {
    ...scenario,
    site: compact({ ...scenario.site, annualKWh }) ?? {},
    readings: spreadOverMonths(yearly),
    spreadFromYear: true,
  };
}

/** The public document that a site's form stands for. Throws an `InputError` that names each bad field. */
export function scenarioOf(site: SavedSite, tariff: Tariff, today: Day): Scenario {
  const { form, ownTariff, nationalRates } = site;
  const situation = situationOf(form, tariff);
  const read = new EntryReader();
  const input = compact({
    version: SCENARIO_VERSION,
    name: form.name.trim() || undefined,
    tariff: form.tariff,
    area: form.area || undefined,
    group: form.group,
    ratesAsOf: form.rates === 'one-day' ? form.ratesAsOf : undefined,
    site: siteOf(situation, read),
    readings: rowsOf(situation, today)?.map(
      (row, index) => readingOf(row, situation, read, `readings[${index}]`) ?? {},
    ),
    prices: pricesOf(situation, read),
  });
  refuseAny(read.problems);
  const typed = parseDocument(bareScenarioSchema, input, SCENARIO_VERSION);
  refuseAny([...problemsIn(typed)]);
  const ratesAsOf = form.rates === 'auto' ? automaticRatesDay(site, tariff, typed.readings ?? [], today) : undefined;
  // The own tariff was checked when it came in; checking it at each key would be slow, and would copy it.
  const scenario = {
    ...typed,
    ...compact({ ratesAsOf, ownTariff, nationalRates: nationalRates?.length ? nationalRates : undefined }),
  };
  return form.mode === 'year' ? asYear(scenario) : scenario;
}
