import { Fragment, type ReactNode } from 'react';
import type { Decimal } from '../../base/decimal';
import type { Priced } from '../../billing/bill';
import { billNames, lineDetail } from '../../text/bill-names.text';
import { TableScroll } from '../controls/TableScroll';
import { useFormats, useText } from '../shell/language';
import { offerText } from './offer.text';
import { lineRowsOf, type Cell, type ChargeRows } from './line-rows';

function Product({ cell: { quantity, rates, estimated } }: { cell: Cell }): ReactNode {
  const { figure } = useFormats();
  if (!quantity) return null;
  const value = quantity.value.toDecimalPlaces(quantity.unit.startsWith('M') ? 4 : 2);
  const range = rates.map((rate, index) => figure(index < rates.length - 1 ? { ...rate, unit: '' } : rate));
  return (
    <>
      <span>{`${figure({ ...quantity, value })}${estimated ? '*' : ''} ×`}</span> <span>{range.join('–')}</span>
    </>
  );
}

interface RowProps {
  name: string;
  className?: string;
  /** For each side. */
  amounts: readonly (Decimal | undefined)[];
  products?: readonly ReactNode[];
  /** A part of a charge has no difference of its own: the other group's zones are other hours. */
  totals?: readonly Decimal[];
}

function Row({ name, className, amounts, products, totals: [today, offered] = [] }: RowProps): ReactNode {
  const { number } = useFormats();
  const difference = today && offered?.minus(today);
  return (
    <tr className={className}>
      <th scope="row">{name}</th>
      {amounts.map((amount, index) => (
        <Fragment key={index}>
          <td className="product">{products?.[index]}</td>
          <td className="number">{amount ? number(amount, 2) : '–'}</td>
        </Fragment>
      ))}
      {amounts.length > 1 && (
        <td className={`number difference ${difference?.lt(0) ? 'good' : ''}`}>
          {difference && !difference.isZero() && (difference.gt(0) ? '+' : '') + number(difference, 2)}
        </td>
      )}
    </tr>
  );
}

function ChargeBody({ charge, totals, rows }: ChargeRows): ReactNode {
  const formats = useFormats();
  const name = billNames[formats.language].charges[charge];
  const detailOf = (cell?: Cell): string => (cell ? lineDetail(cell.label, formats.language) : '');
  const isDated = rows.flat().some((cell) => cell?.label.span);
  const [only] = rows;
  if (only && rows.length === 1) {
    const details = only.map(detailOf);
    const shared = details.every((detail) => detail === details[0]) ? details[0] : undefined;
    const products = only.map((cell, index) => (
      <>
        {cell && <Product cell={cell} />}
        {shared === undefined && <div>{details[index]}</div>}
      </>
    ));
    const amounts = only.map((cell) => cell?.amount);
    return (
      <tbody>
        <Row name={shared ? `${name}, ${shared}` : name} {...{ amounts, products, totals }} />
      </tbody>
    );
  }
  return (
    <tbody>
      <Row name={name} amounts={totals} totals={totals} />
      {rows.map((cells, index) => (
        <Row
          key={index}
          className="part"
          name={detailOf(cells.find(Boolean)) || offerText[formats.language][isDated ? 'otherDays' : 'wholeCharge']}
          amounts={cells.map((cell) => cell?.amount)}
          products={cells.map((cell) => cell && <Product cell={cell} />)}
        />
      ))}
    </tbody>
  );
}

/** `headings` are the sides' columns. */
export function OfferLines({ sides, headings }: { sides: readonly Priced[]; headings: readonly string[] }): ReactNode {
  const text = useText(offerText);
  const names = useText(billNames);
  const { charges, merged } = lineRowsOf(sides);
  const hasEstimate = charges.some(({ rows }) => rows.flat().some((cell) => cell?.estimated));
  return (
    <div>
      <TableScroll label={text.lines}>
        <table className="offer-lines" aria-label={text.lines}>
          <thead>
            <tr>
              <th scope="col">{text.linesInZl}</th>
              {headings.map((heading) => (
                <th key={heading} scope="col" colSpan={2} className="number">
                  {heading}
                </th>
              ))}
              {sides.length > 1 && (
                <th scope="col" className="number difference">
                  {text.difference}
                </th>
              )}
            </tr>
          </thead>
          {charges.map((rows) => (
            <ChargeBody key={rows.charge} {...rows} />
          ))}
          <tbody className="offer-totals">
            {(['net', 'vat', 'gross'] as const).map((total) => {
              const amounts = sides.map((side) => side[total]);
              return (
                <Row
                  key={total}
                  className={total === 'vat' ? undefined : 'total'}
                  name={names[total]}
                  amounts={amounts}
                  totals={amounts}
                />
              );
            })}
          </tbody>
        </table>
      </TableScroll>
      <p className="offer-footnote">
        {hasEstimate && text.estimatedMark} {merged && text.merged} {(sides[0]?.bills.length ?? 0) > 1 && text.rounded}
      </p>
    </div>
  );
}
