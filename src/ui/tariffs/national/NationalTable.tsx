import type { ReactNode } from 'react';
import { printed } from '../../../billing/line';
import { parseDay, type Span } from '../../../calendar/day';
import {
  changeDaysOf,
  holdsOn,
  nationalRatesWith,
  nearestEntry,
  OWN_SOURCE,
  sourceRemark,
  type DatedEntry,
} from '../../../tariff/national-rates';
import type { NationalOverride } from '../../../tariff/national-schema';
import { TableHead } from '../../controls/TableHead';
import { useFormats, useText } from '../../shell/language';
import { historyOf, NATIONAL_FIELDS, type NationalField } from './national-entries';
import { nationalText } from './national.text';
import { bracketWords } from './NationalFields';

/** The entries that the engine takes on some day of the span. One that is not in force then is only the nearest. */
function entriesWithin(history: readonly DatedEntry<string>[], span: Span): [DatedEntry<string>, inForce: boolean][] {
  const days = [span.from, ...changeDaysOf(history).filter((day) => day > span.from && day <= span.to)];
  const used = new Set(days.sort((one, other) => one - other).map((day) => nearestEntry(history, day)));
  return [...used].map((entry) => [entry, days.some((day) => holdsOn(entry, day))]);
}

interface Props {
  span: Span;
  overrides?: readonly NationalOverride[];
  /** For a tariff older than the national charges. */
  taxOnly?: boolean;
}

export function NationalTable({ span, overrides, taxOnly }: Props): ReactNode {
  const text = useText(nationalText);
  const formats = useFormats();
  const { language } = formats;
  const rates = nationalRatesWith(overrides);
  const rowsOf = (field: NationalField): ReactNode[] =>
    entriesWithin(historyOf(field, rates), span)
      // Before the national table of the quality rate starts, the tariff's printed one holds.
      .filter(([entry]) => field.rate !== 'qualityPerMWh' || parseDay(entry.from) <= span.to)
      .map(([{ from, to, value, source, unconfirmed }, inForce]) => {
        const dates = to ? formats.span({ from: parseDay(from), to: parseDay(to) }) : text.since(formats.date(from));
        const origin = (
          <>
            {dates} · {source === OWN_SOURCE ? text.typed : sourceRemark(source)[language]}{' '}
            {unconfirmed && <span className="badge warning">{text.unconfirmed}</span>}{' '}
            {!inForce && <span className="badge warning">{text.assumed}</span>}
          </>
        );
        return (
          <tr key={field.name + from}>
            <th scope="row">
              {text.names[field.rate]}{' '}
              {field.bracket !== undefined && <span className="muted">{bracketWords(field.bracket, language)}</span>}
              <small className="phone-only">{origin}</small>
            </th>
            <td className="number">{formats.figure(printed(value, field.unit))}</td>
            <td className="muted small desk-only national-source">{origin}</td>
          </tr>
        );
      });
  return (
    <table className="tariff-table">
      <TableHead columns={[[text.rate], [text.value, 'number'], [text.source, 'desk-only national-source']]} />
      <tbody>{NATIONAL_FIELDS.filter(({ rate }) => !taxOnly || rate === 'vatPercent').flatMap(rowsOf)}</tbody>
    </table>
  );
}
