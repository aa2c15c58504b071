import type { ReactNode } from 'react';
import { TIE_ZL } from '../../../advice/compare';
import { differencesOf, type ChargeSide } from '../../../advice/side-by-side';
import type { Decimal } from '../../../base/decimal';
import type { Priced } from '../../../billing/bill';
import type { Prepared } from '../../../billing/prepare';
import type { About } from '../../../tariff/schema';
import { billNames, lineDetail } from '../../../text/bill-names.text';
import { periodWords } from '../../../text/verdict.text';
import { chargeColour } from '../../charts/chart-data';
import { Card } from '../../controls/Card';
import { Disclosure } from '../../controls/Disclosure';
import { BillTable } from '../../result/BillTable';
import { resultText } from '../../result/result.text';
import { useFormats, useText } from '../../shell/language';
import { tariffName } from '../term-words';
import { compareText } from './compare.text';

const TOTALS = ['net', 'vat', 'gross'] as const;
const QUANTITY_PLACES = 4;

interface Column {
  about: About;
  priced: Priced;
}

function nameOf({ about, priced }: Column): string {
  return `${tariffName(about)} (${priced.group.id})`;
}

function AmountCell({ side: { lines, amount } }: { side: ChargeSide }): ReactNode {
  const { estimated: estimate } = useText(resultText);
  const { money, figure, language } = useFormats();
  return (
    <td className="number">
      {lines.some(({ estimated }) => estimated) && <span className="badge warning">{estimate}</span>}{' '}
      {lines.length > 0 ? money(amount) : '–'}
      {lines.map(({ key, line, quantity }) => {
        const product = `${figure({ ...quantity, value: quantity.value.toDecimalPlaces(QUANTITY_PLACES) })} × ${figure(line.rate)}`;
        return (
          <small key={key} className="desk-only">
            {[lineDetail(line, language), product].filter(Boolean).join(': ')}
          </small>
        );
      })}
    </td>
  );
}

function DifferenceCell({ difference }: { difference: Decimal }): ReactNode {
  const { money } = useFormats();
  return (
    <td className={`number ${difference.isZero() ? 'muted' : difference.lt(0) ? 'good' : ''}`}>
      {difference.gt(0) && '+'}
      {money(difference)}
    </td>
  );
}

interface Props {
  prepared: Prepared;
  sides: [Column, Column];
  /** Controls beside the verdict. */
  children: ReactNode;
}

export function DifferenceCard({ prepared, sides, children }: Props): ReactNode {
  const text = useText(compareText);
  const words = useText(resultText);
  const names = useText(billNames);
  const { money, language } = useFormats();
  const differences = differencesOf(sides[0].priced, sides[1].priced);
  const gap = differences.net.abs();
  const cheaper = nameOf(sides[differences.net.lt(0) ? 1 : 0]);
  return (
    <Card title={text.result}>
      <div className="row spread side-lead">
        <div className="verdict side-verdict" data-saves={gap.gte(TIE_ZL)} role="status">
          <p className="verdict-headline">
            {gap.lt(TIE_ZL) ? text.tie : text.cheaper(cheaper, money(gap), periodWords(prepared, language))}{' '}
            {sides.some(({ priced }) => priced.estimated) && <span className="badge warning">{words.estimated}</span>}
          </p>
          <p>{text.scope}</p>
        </div>
        {children}
      </div>
      <table className="tariff-table side-table" aria-label={text.result}>
        <thead>
          <tr>
            <th scope="col">{words.charge}</th>
            {[...sides.map(nameOf), text.difference].map((heading, index) => (
              <th key={index} scope="col" className="number">
                {heading}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {differences.charges.map(({ charge, sides: [one, other], difference }) => (
            <tr key={charge}>
              <th scope="row">
                <span className="swatch" style={{ background: chargeColour(charge) }} /> {names.charges[charge]}
              </th>
              <AmountCell side={one} />
              <AmountCell side={other} />
              <DifferenceCell difference={difference} />
            </tr>
          ))}
        </tbody>
        <tfoot>
          {TOTALS.map((total) => (
            <tr key={total} className={total === 'vat' ? undefined : 'total'}>
              <th scope="row">{names[total]}</th>
              {sides.map(({ priced }, index) => (
                <td key={index} className="number">
                  {money(priced[total])}
                </td>
              ))}
              <DifferenceCell difference={differences[total]} />
            </tr>
          ))}
        </tfoot>
      </table>
      {sides.map((side, index) => (
        <Disclosure key={index} summary={text.working(nameOf(side))}>
          <BillTable bills={side.priced.bills} />
        </Disclosure>
      ))}
    </Card>
  );
}
