import { SPECIAL_READING_FIELDS, SPECIAL_SITE_FIELDS } from '../billing/special-cases';
import type { Scenario } from '../scenario/schema';
import type { Special } from '../tariff/rules-schema';
import type { Tariff } from '../tariff/schema';

type Case = keyof Special;

/** The scenario without the special cases that a tariff would refuse, and which those were. */
export function withoutMissingCases(given: Scenario, { special }: Tariff): { scenario: Scenario; dropped: Case[] } {
  const { use, industryPercent, waivers } = given.site;
  const isOffered: Partial<Record<Case, boolean>> = {
    industry: !!special.industry?.countedPercents.some((percent) => Number(percent) === Number(industryPercent)),
    pumpedStorage: !!special.pumpedStorage && !!special.storage,
  };
  const dropped = new Set<Case>();
  const carries = (name: Case | undefined): boolean => {
    if (!name || (isOffered[name] ?? special[name])) return true;
    dropped.add(name);
    return false;
  };
  const kept = <Fields extends object>(fields: Fields, cases: Record<string, Case>): Fields =>
    Object.fromEntries(Object.entries(fields).filter(([field, value]) => !value || carries(cases[field]))) as Fields;

  const site = {
    ...kept(given.site, SPECIAL_SITE_FIELDS),
    use: use === 'storage' && !carries('storage') ? 'business' : use,
    waivers: waivers?.filter(({ of }) => carries(`${of}Waiver`)),
  } as const;
  const readings = given.readings?.map((reading) => kept(reading, SPECIAL_READING_FIELDS));
  return { scenario: { ...given, site, readings }, dropped: [...dropped] };
}
