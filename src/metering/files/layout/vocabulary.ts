/** The Polish and English words of meter exports. Every function here takes folded text. */
import type { Channel, Unit } from '../overrides';

export const WORDS = {
  time: /^(dat|czas|dzien|doba|godz|okres|interwal|kwadrans|znacznik|time|day\b|hour|period|interval|start|end\b|od\b|do\b|from\b|to\b|pocz|koniec)|date|stamp/,
  timeOfDay: /godz|hour|czas|time|okres|period|interwal|interval|kwadrans|quarter/,
  start: /(^|[ (])(od|from|start\w*|begin\w*|poczat\w*|rozpocz\w*)\b/,
  end: /(^|[ (])(do|to|end(ing)?|koniec|konc\w*|zakoncz\w*)\b/,
  total: /\b(suma|sum|razem|lacznie|ogolem|total|subtotal|podsumowanie)\b/,
  statistic: /\b(sredni\w*|average|mean|avg|ma(x|ks)\w*|min(imum|imaln\w*)?)\b/,
  status: /status|komplet|complete|jakosc|quality|flag/,
  extraHour: /dodatk|zmian|extra|\bdst\b/,
  noReading: /brak|missing|no data/,
  kind: /^(rodzaj( energii)?|kierunek|direction)$/,
  zoneColumn: /^(strefa( czasowa| taryfowa)?|zone)$/,
  zone: /stref|zone|\b[ts][1-4]\b|\bl[123]\b|\bfaza|\bphase|\.8\.[1-9]|dzien|\bnoc|szczyt|peak|\bday\b|night|pozosta|reszta|\brest\b/,
  point: /^(nr|numer|kod|id)\W*(pp|punkt|licznik)|^ppe?\b|^punkt|^licznik$|^meter ?(id|no\.?|number)?$/,
  register: /\bstan\b|wskazan|narastaj|skumul|liczydl|cumul|register|meter reading/,
  energy: /energ|^en\b|zuzyc|wolumen|consum|usage/,
  power: /\bmoc[y]?\b|power|demand/,
} as const;

/** Money, other quantities, limits and row numbers. */
const NOT_ENERGY =
  /cena|koszt|kwota|oplat|stawka|saldo konta|price|cost|\bzl\b|pln|\beur|temp|napiec|volt|czestot|\b(tg|cos)|pozorn|apparent|kvah?\b|gwh?\b|m3|\bgj\b|%|[[(][av][\])]|umown|contract|\bma(x|ks)|minim|mnozn|tygod|week|co2|strat|^l\.? ?p\b|^(id|nr|numer|no|index|rok|year|miesiac|month)\b|^unnamed|^#$/;
const GENERATION = /produk|product|generac|generat|\bpv\b|autokons/;

const DRAWN = /pob.{0,2}r|import|(^|[^a-z])[aprq] ?\+|\+[aprq]\b|z sieci|from (the )?grid|zakup|\b1\.(8|29|5)\.\d/;
const RETURNED =
  /odda|wprowadz|e(ks|x)port|(^|[^a-z])[aprq] ?-(?![a-z])|(^|\s)-[aprq]\b|do sieci|to (the )?grid|feed|return|\b2\.(8|29|5)\.\d/;
const CONSUMED = /zuzyc|consum|usage|\bload\b|obciaz|odbior/;
const FIGURE = /wartosc|value|energ|\bmoc\b|power|demand|wolumen|ilosc|czynn|active/;
const REACTIVE = /biern|reactive|(^|[^a-z/])[km]?varh?\b|(^|[^a-z])[rq] ?[+-]|\b[34]\.8\.\d/;
const INDUCTIVE = /indu[kc]|\b5\.8\.\d/;
const CAPACITIVE = /pojemn|capacitive|\b8\.8\.\d/;
const BALANCED = /bilans|netto|\bnet(ted)?\b|balance|saldo/;
const RAW = /przed|before|niezbilans|bez bilans/;

/** How surely a name stands for its channel. Of two columns for one channel, the surer is taken. */
export const RANKS = { unknown: 0, figure: 1, implied: 2, named: 3 } as const;

export interface Meaning {
  /** Absent where the name does not say what is measured. */
  channel?: Channel;
  rank: number;
}

/** Nothing for a name that is known not to be energy or power. */
export function meaningOf(name: string): Meaning | undefined {
  if (NOT_ENERGY.test(name)) return undefined;
  const [drawn, returned] = [DRAWN.test(name), RETURNED.test(name)];
  // Of the four quadrants, a bill rests on those of drawn energy.
  const rank = returned ? RANKS.implied : RANKS.named;
  if (INDUCTIVE.test(name)) return { channel: 'inductive', rank };
  if (CAPACITIVE.test(name)) return { channel: 'capacitive', rank };
  if (REACTIVE.test(name))
    return { channel: returned || /\b4\.8/.test(name) ? 'capacitive' : 'inductive', rank: RANKS.figure };

  const balanced = BALANCED.test(name) && !RAW.test(name);
  if (drawn !== returned) {
    const direction = drawn ? 'import' : 'export';
    return { channel: balanced ? `balanced-${direction}` : direction, rank: RANKS.named };
  }
  if (balanced) return { channel: 'balance', rank: RANKS.named };
  if (GENERATION.test(name)) return undefined;
  if (CONSUMED.test(name)) return { channel: 'import', rank: RANKS.implied };
  const isFigure = unitOf(name) || [FIGURE, WORDS.zone, WORDS.total].some((words) => words.test(name));
  return { rank: isFigure ? RANKS.figure : RANKS.unknown };
}

/** True of "Energia czynna [kWh]", which names no direction, but not of a name with a word that is not known. */
export function namesOnlyAFigure(name: string): boolean {
  const words = name.match(/\p{L}+/gu) ?? [];
  return words.length > 0 && words.every((word) => FIGURE.test(word) || WORDS.zone.test(word) || unitOf(word));
}

export function unitOf(spelled: string): Unit | undefined {
  // Splitting a name into words may have split its unit too.
  const name = spelled.replace(/(?<![a-z])[km] ?(w|v ?a ?r)( ?h)?(?![a-z])/, (unit) => unit.replaceAll(' ', ''));
  const [, prefix = '', perHour] = /(k|(?<![a-z])m)(?:w|var)([ /*·]?h)?(?![a-z])/.exec(name) ??
    /(?<![a-z])()(?:w(?=h)|var)(h)?(?![a-z])/.exec(name) ??
    // A lone "w" is also a Polish preposition.
    /(?:^|[[( ])()w(?:[\])]|$)/.exec(name) ?? [undefined, '-'];
  if (prefix === '-') return undefined;
  return `${prefix === 'm' ? 'M' : prefix}W${perHour ? 'h' : ''}` as Unit;
}

export function isPower(unit: Unit): boolean {
  return !unit.endsWith('h');
}

/** A title's unit counts only where it is given as a unit: "Moc umowna: 120 kW" says nothing of the table. */
export function unitInTitle(title: string): Unit | undefined {
  if (NOT_ENERGY.test(title) || /przylacz/.test(title) || /\d ?[km]?w/.test(title.replace(/\d w\b/g, '')))
    return undefined;
  return /[[(]|jednostk|\bunits?\b|\b(w|in) [km]?wh?\b/.test(title) ? unitOf(title) : undefined;
}

/** From a file's name, a sheet's name or a title, where "export" would only mean that the file was exported. */
export function directionInTitle(title: string): 'import' | 'export' | undefined {
  const drawn = /pobran|pobor\b|(^|[^a-z])a ?\+/.test(title);
  const returned = /oddan|wprowadzon|raport a ?-|(^|[^a-z])a-($|[ .)\]])/.test(title);
  return drawn === returned ? undefined : drawn ? 'import' : 'export';
}
