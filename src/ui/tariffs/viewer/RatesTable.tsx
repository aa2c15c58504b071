import type { ReactNode } from 'react';
import { printed } from '../../../billing/line';
import type { Group } from '../../../tariff/group-schema';
import type { Rate } from '../../../tariff/rate-schema';
import { rateDetail, rateName } from '../../../text/tariff-checks.text';
import { TableHead } from '../../controls/TableHead';
import { resultText } from '../../result/result.text';
import { useFormats, useText } from '../../shell/language';
import { Doubt } from '../Doubt';
import { citation } from './Facts';
import { viewerText } from './viewer.text';

export function RatesTable({
  title,
  group,
  rates,
}: {
  title: string;
  group: Group;
  rates: readonly Rate[];
}): ReactNode {
  const text = useText(viewerText);
  const { figure, language } = useFormats();
  const row = (rate: Rate, index: number): ReactNode => {
    const where = citation(language, rate.clause ?? group.ratesClause, rate.page ?? group.ratesPage);
    return (
      <tr key={index}>
        <th scope="row">
          {rateName({ charge: rate.charge }, language)} <small>{rateDetail(rate, language)}</small>
          {rate.doubt && <Doubt>{`${resultText[language].doubt}: ${rate.doubt[language]}`}</Doubt>}
          {rate.exception && <Doubt>{`${text.exception}: ${rate.exception[language]}`}</Doubt>}
        </th>
        <td className="number">
          {rate.value === null ? <span className="muted">{text.empty}</span> : figure(printed(rate.value, rate.unit))}
          <small className="phone-only">{where}</small>
        </td>
        <td className="number muted desk-only">{where}</td>
      </tr>
    );
  };
  return (
    <table className="tariff-table">
      <caption>{title}</caption>
      <TableHead columns={[[text.charge], [text.rate, 'number'], [text.where, 'number desk-only']]} />
      <tbody>{rates.map(row)}</tbody>
    </table>
  );
}
