/** The options of the lists that several of these views have. */
import { partsOf } from '../../calendar/day';
import { NATIONAL } from '../../tariff/national-rates';
import type { Language } from '../../text/language';
import type { Option } from '../controls/fields';
import { today } from '../shell/today';
import type { Listed } from './listed-tariffs';
import { tariffsText } from './tariffs.text';
import { tariffName } from './term-words';

const YEARS_AHEAD = 2;

export function thisYear(): number {
  return partsOf(today()).year;
}

/** From the first year of the national charges to the year after next, and any that is in use; the latest first. */
export function yearOptions(...inUse: number[]): Option<string>[] {
  const first = Number(NATIONAL.capacityPerKWh[0]?.from.slice(0, 4));
  const usual = Array.from({ length: thisYear() + YEARS_AHEAD - first + 1 }, (_, index) => first + index);
  return [...new Set([...usual, ...inUse])]
    .sort((one, other) => other - one)
    .map((year) => ({ value: String(year), label: String(year) }));
}

export function tariffOptions(all: readonly Listed[], language: Language): Option<string>[] {
  const text = tariffsText[language];
  return all.map(({ key, about, own }) => ({
    value: key,
    label: tariffName(about),
    group: own ? text.own : text.bundled,
  }));
}
