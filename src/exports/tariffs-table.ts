import type { Day } from '../calendar/day';
import type { Tariff } from '../tariff/schema';
import { possibleTerm, standingOn } from '../tariff/term';
import type { Language } from '../text/language';
import { reportText } from './report.text';
import type { Table } from './table';

export function tariffsTable(tariffs: readonly Tariff[], today: Day, language: Language): Table {
  const text = reportText[language];
  return {
    name: text.tariffs,
    header: [text.tariff, text.operator, text.earliest, text.latest, text.standing, text.area, text.groups],
    rows: tariffs.map(({ about, areas = [], groups }) => [
      about.id,
      about.operator,
      { day: possibleTerm(about).from },
      { day: possibleTerm(about).to },
      text.standings[standingOn(about, today)],
      areas.map(({ id }) => id).join(', '),
      [...new Set(groups.map(({ id }) => id))].join(', '),
    ]),
  };
}
