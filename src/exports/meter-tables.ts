import { decimal, placesOf } from '../base/decimal';
import { parseDay } from '../calendar/day';
import { SERIES, type Curve, type Series } from '../metering/curve';
import { summaryOf, type SeriesTotals } from '../metering/curve-summary';
import { FORMATS } from '../text/formats';
import type { Language } from '../text/language';
import { meterNames } from '../text/meter-names.text';
import { aboutTable, type Fact } from './report-parts';
import { reportText } from './report.text';
import type { Cell, Table } from './table';

const UNITS: Record<Series, string> = { import: 'kWh', export: 'kWh', inductive: 'kvarh', capacitive: 'kvarh' };

function numberCell(value: string | number | undefined, places?: number): Cell {
  return value === undefined ? undefined : { value: decimal(value), places };
}

/** Each month's energy, in the series that the curve has. */
export function meterTables(curve: Curve, language: Language): Table[] {
  const text = reportText[language];
  const formats = FORMATS[language];
  const { months, totals, span, stepMinutes, missingIntervals, peakKW } = summaryOf(curve);
  const series = SERIES.filter((name) => totals[name] !== undefined);
  const places = Math.max(3, ...months.flatMap((month) => series.map((name) => placesOf(month.totals[name] ?? ''))));
  const cellsOf = (own: SeriesTotals): Cell[] => series.map((name) => numberCell(own[name], places));
  const facts: Fact[] = [
    [text.period, formats.span(span)],
    [text.stepMinutes, numberCell(stepMinutes)],
    [text.missingIntervals, numberCell(missingIntervals)],
    [text.filledIntervals, numberCell(curve.filledIntervals)],
    [text.peakKW, numberCell(peakKW)],
  ];
  return [
    {
      name: text.months,
      header: [text.month, ...series.map((name) => `${meterNames[language].roles[name]} (${UNITS[name]})`)],
      rows: months.map(({ month, totals: own }) => [formats.month(parseDay(`${month}-01`)), ...cellsOf(own)]),
      foot: [[text.total, ...cellsOf(totals)]],
    },
    aboutTable(facts, [], language),
  ];
}
