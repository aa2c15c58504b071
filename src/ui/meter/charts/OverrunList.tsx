import type { ReactNode } from 'react';
import { warsawHourOf } from '../../../calendar/warsaw-time';
import { Disclosure } from '../../controls/Disclosure';
import { TableHead } from '../../controls/TableHead';
import { periodName } from '../../result/period-name';
import { useFormats, useText } from '../../shell/language';
import { hourRange } from './axes';
import type { MonthOverruns } from './billed-figures';
import { chartsText } from './charts.text';

const MAX_OPEN_MONTHS = 13;

function MonthList({ month: { span, peaks, amount }, isAlone }: { month: MonthOverruns; isAlone: boolean }): ReactNode {
  const text = useText(chartsText);
  const formats = useFormats();
  const summary = (
    <>
      {periodName(span, formats)}
      <span className="muted">{text.hours(peaks.length)}</span>
      <span className="number">{formats.money(amount)}</span>
    </>
  );
  return (
    <Disclosure className="overrun-month" summary={summary} initiallyOpen={isAlone}>
      <table>
        <TableHead columns={[[text.when], [text.powerKW, 'number'], [text.excessKW, 'number']]} />
        <tbody>
          {peaks.map(({ day, startMs, kW, excessKW }) => (
            <tr key={startMs}>
              <th scope="row">
                {formats.date(day)}, {hourRange(warsawHourOf(startMs))}
              </th>
              <td className="number">{formats.number(kW, 3)}</td>
              <td className="number">{formats.number(excessKW, 3)}</td>
            </tr>
          ))}
        </tbody>
      </table>
    </Disclosure>
  );
}

export function OverrunList({ months }: { months: readonly MonthOverruns[] }): ReactNode {
  const text = useText(chartsText);
  const isAlone = months.length === 1;
  const list = (
    <div>
      {months.map((month) => (
        <MonthList key={`${month.span.from} ${isAlone}`} month={month} isAlone={isAlone} />
      ))}
    </div>
  );
  if (months.length > MAX_OPEN_MONTHS) return <Disclosure summary={text.chargedHours}>{list}</Disclosure>;
  return (
    <div className="stack tight">
      <h3>{text.chargedHours}</h3>
      {list}
    </div>
  );
}
