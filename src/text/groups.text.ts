/** Puts a group into a few words, and says why it is closed to a site, from its data alone. */
import type { Excluded } from '../advice/compare';
import type { Range } from '../base/range';
import type { Audience, Condition, Group } from '../tariff/group-schema';
import { isAnnounced, zoneTableOf } from '../tariff/groups';
import type { Tariff } from '../tariff/schema';
import type { Voltage } from '../tariff/schema-parts';
import { FORMATS } from './formats';
import { defineText, polishPlural, type Language } from './language';

export const groupText = defineText({
  pl: {
    voltages: { nN: 'niskie napięcie', SN: 'średnie napięcie', WN: 'wysokie napięcie' } as Record<Voltage, string>,
    audiences: {
      business: 'firmy i instytucje',
      charging: 'ogólnodostępne stacje ładowania',
      household: 'gospodarstwa domowe',
      'fire-service': 'ochotnicze straże pożarne',
      lighting: 'oświetlenie uliczne',
      unmetered: 'odbiorcy bez licznika',
    } as Record<Audience, string>,
    conditions: {
      dynamicPrice: 'umowa z ceną dynamiczną',
      prepaid: 'licznik przedpłatowy',
      prosumer: 'status prosumenta',
      remoteReading: 'licznik zdalnego odczytu',
    } as Record<Condition, string>,
    bounds: { over: 'powyżej', from: 'od', under: 'poniżej', upTo: 'do' } as Record<keyof Range, string>,
    and: ' i ',
    or: ' albo ',
    oneZone: 'jedna stawka całą dobę',
    dayAndNight: 'dzień i noc',
    peakAndOffPeak: 'szczyt i poza szczytem',
    zones: (count: number) => `${count} ${polishPlural(count, 'strefa', 'strefy', 'stref')}`,
    announced: 'strefy ogłaszane z dnia na dzień',
    daysOff: 'tańsze dni wolne',
    seasons: 'stawki sezonowe',
    em: 'dla stacji ładowania, stawki zależne od wykorzystania mocy',
    firstBlock: (kWh: string) => `tańsze pierwsze ${kWh} kWh w miesiącu`,
    baseline: 'tania noc dla przyrostu zużycia',
    onlyFor: (whom: string) => `Przeznaczenie: ${whom}.`,
    onlyAt: (voltage: string) => `Tylko na ${voltage}.`,
    power: (range: string) => `Tylko dla mocy umownej ${range}.`,
    fuse: (amperes: string) => `Tylko z zabezpieczeniem do ${amperes} A.`,
    requires: (what: string) => `Warunek: ${what}.`,
    closed: 'Nie przyjmuje nowych odbiorców.',
    noRates: 'Taryfa nie podaje dla niej wszystkich stawek.',
    notRanked: 'Jej strefy są ogłaszane z dnia na dzień, więc nie da się jej oszacować.',
  },
  en: {
    voltages: { nN: 'low voltage', SN: 'medium voltage', WN: 'high voltage' },
    audiences: {
      business: 'businesses and institutions',
      charging: 'public charging stations',
      household: 'households',
      'fire-service': 'volunteer fire brigades',
      lighting: 'street lighting',
      unmetered: 'sites without a meter',
    },
    conditions: {
      dynamicPrice: 'a dynamic-price contract',
      prepaid: 'a prepaid meter',
      prosumer: 'being a prosumer',
      remoteReading: 'a remotely read meter',
    },
    bounds: { over: 'over', from: 'from', under: 'under', upTo: 'up to' },
    and: ' and ',
    or: ' or ',
    oneZone: 'one rate all day',
    dayAndNight: 'day and night',
    peakAndOffPeak: 'peak and off-peak',
    zones: (count) => `${count} zones`,
    announced: 'zones announced day by day',
    daysOff: 'cheaper days off',
    seasons: 'rates by season',
    em: 'for charging stations, rates by utilisation',
    firstBlock: (kWh) => `a cheaper first ${kWh} kWh a month`,
    baseline: 'a cheap night for added use',
    onlyFor: (whom) => `Only for ${whom}.`,
    onlyAt: (voltage) => `Only at ${voltage}.`,
    power: (range) => `Only for a contracted power ${range}.`,
    fuse: (amperes) => `Only with a fuse of up to ${amperes} A.`,
    requires: (what) => `It requires ${what}.`,
    closed: 'It takes no new customers.',
    noRates: 'The tariff does not give all its rates.',
    notRanked: 'Its zones are announced day by day, so it cannot be estimated.',
  },
});

/** "powyżej 40 do 300 kW". */
export function rangeWords(range: Range, unit: string, language: Language): string {
  const parts = (['over', 'from', 'under', 'upTo'] as const).flatMap((bound) => {
    const value = range[bound];
    return value === undefined ? [] : `${groupText[language].bounds[bound]} ${FORMATS[language].number(value)}`;
  });
  return parts.length > 0 ? `${parts.join(' ')}\u00a0${unit}` : '';
}

export function conditionWords(requires: readonly (readonly Condition[])[], language: Language): string {
  const text = groupText[language];
  return requires.map((all) => all.map((condition) => text.conditions[condition]).join(text.and)).join(text.or);
}

function zoneWords(tariff: Tariff, group: Group, language: Language): string {
  const text = groupText[language];
  const table = zoneTableOf(tariff, group);
  if (!table) return text.oneZone;
  if (isAnnounced(table)) return text.announced;
  const names = table.zones.join();
  const zones =
    names === 'day,night'
      ? text.dayAndNight
      : names === 'peak,off-peak'
        ? text.peakAndOffPeak
        : text.zones(table.zones.length);
  return table.periods.some(({ days }) => days) || group.rates.some(({ days }) => days)
    ? `${zones}, ${text.daysOff}`
    : zones;
}

/** What sets a group apart from the others that a site could take. */
export function groupSummary(tariff: Tariff, group: Group, language: Language): string {
  const text = groupText[language];
  const { threshold, criteria } = group;
  if (group.emOf) return text.em;
  const isOrdinary = criteria.audience === 'business' || criteria.audience === 'household';
  return [
    !isOrdinary && text.audiences[criteria.audience],
    (isOrdinary || group.zones) && zoneWords(tariff, group, language),
    group.rates.some(({ season }) => season) && text.seasons,
    threshold && ('blockKWh' in threshold ? text.firstBlock(threshold.blockKWh) : text.baseline),
    criteria.requires && conditionWords(criteria.requires, language),
  ]
    .filter(Boolean)
    .join(', ');
}

export function exclusionSentence({ group: { criteria }, reason }: Excluded, language: Language): string {
  const text = groupText[language];
  switch (reason) {
    case 'audience':
      return text.onlyFor(text.audiences[criteria.audience]);
    case 'voltage':
      return text.onlyAt(text.voltages[criteria.voltage ?? 'nN']);
    case 'power':
      return text.power(rangeWords(criteria.kW ?? {}, 'kW', language));
    case 'fuse':
      return text.fuse(criteria.maxFuseA ?? '');
    case 'condition':
      return text.requires(conditionWords(criteria.requires ?? [], language));
    case 'closed':
      return text.closed;
    case 'no-rates':
      return text.noRates;
    case 'announced-zones':
      return text.notRanked;
  }
}
