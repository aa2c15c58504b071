/** The table of sites as the page shows it and as it is exported: its order, its total and its remarks. */
import { totalOfSites, type SitesTotal } from '../../advice/site-summary';
import { decimal } from '../../base/decimal';
import type { NoticeCode } from '../../billing/bill';
import type { FileReport } from '../../metering/files/report';
import { BUNDLED } from '../../tariff/catalogue';
import type { About } from '../../tariff/schema';
import { standingOn } from '../../tariff/term';
import type { Formats } from '../../text/formats';
import type { Language } from '../../text/language';
import { problemSentence } from '../../text/problems.text';
import { labelOf } from '../calculation/place-labels';
import { placeOf } from '../calculation/problem-places';
import { today } from '../shell/today';
import type { SavedSite } from '../workspace/saved-site';
import { hasBorrowedContract } from './contract';
import type { SiteRow } from './outcomes';
import { nameOf } from './site-name';
import { sitesText } from './sites.text';

export interface Order {
  by: 'name' | 'yearlyNet' | 'saving';
  descending: boolean;
}

/** Rows with no figures come last, either way. */
export function sortedRows(rows: readonly SiteRow[], order: Order | undefined, language: Language): readonly SiteRow[] {
  if (!order) return rows;
  const { by, descending } = order;
  const sign = descending ? -1 : 1;
  const names = new Intl.Collator(language, { numeric: true });
  return rows.toSorted((one, other) => {
    if (by === 'name') return sign * names.compare(nameOf(one.site, language), nameOf(other.site, language));
    const [first, second] = [one.outcome?.summary, other.outcome?.summary];
    return first && second ? sign * decimal(first[by]).comparedTo(second[by]) : Number(!first) - Number(!second);
  });
}

/** `counted`: how many of the rows have figures. */
export function totalOfRows(rows: readonly SiteRow[]): SitesTotal & { counted: number } {
  const summaries = rows.flatMap(({ outcome }) => outcome?.summary ?? []);
  return { ...totalOfSites(summaries), counted: summaries.length };
}

function aboutOf({ ownTariff, form }: SavedSite): About | undefined {
  return ownTariff?.about ?? BUNDLED.find(({ id }) => id === form.tariff);
}

export type Mark = keyof (typeof sitesText)['pl']['marks'];

function wasGuessed(report: FileReport): boolean {
  const { channels = [], notes = [] } = 'understood' in report ? report.understood : {};
  return channels.some(({ unitAssumed }) => unitAssumed) || notes.some(({ code }) => code === 'direction-assumed');
}

export function marksOf({ site, outcome }: SiteRow): Mark[] {
  const { estimated, scaled, plansOverruns, withEnergy, caveats = [], notices = [] } = outcome?.summary ?? {};
  const about = aboutOf(site);
  const has = (...codes: NoticeCode[]): boolean => codes.some((code) => notices.includes(code));
  const marks: Record<Mark, boolean | undefined> = {
    borrowed: hasBorrowedContract(site),
    guessed: site.form.mode === 'meter' && site.meter?.reports?.some(wasGuessed),
    notEligible: has('not-eligible'),
    estimated: estimated || has('meter-made-up'),
    scaled,
    gaps: has('meter-gaps'),
    oldRates: has('tariff-out-of-date') || (!!about && standingOn(about, today()) === 'expired'),
    noDemand: caveats.includes('demand-missing') || caveats.includes('demand-partial'),
    hourly: caveats.includes('demand-hourly'),
    plansOverruns,
    withEnergy,
  };
  return (Object.keys(marks) as Mark[]).filter((mark) => marks[mark]);
}

export function operatorOf(site: SavedSite): string {
  return aboutOf(site)?.operator ?? site.form.tariff;
}

export function groupAndPower(group: string, kW: string | undefined, formats: Formats): string {
  return kW ? `${group}, ${formats.number(kW)}\u00a0kW` : group;
}

/** Why a row has no figures. */
export function excuseOf({ site: { form }, outcome }: SiteRow, language: Language): string {
  const [problem] = outcome?.problems ?? [];
  if (!problem) return sitesText[language].notYet;
  const label = labelOf(placeOf(problem, form), form, language);
  return (label ? `${label}: ` : '') + problemSentence(problem, language);
}
