import type { ReactNode } from 'react';
import { chargedFor } from '../../advice/charged';
import type { InvoiceCheck } from '../../advice/invoice/check-invoice';
import { ZERO } from '../../base/decimal';
import type { Bill, Charge } from '../../billing/bill';
import { billNames, lineDetail } from '../../text/bill-names.text';
import type { Calculation } from '../calculation/calculate';
import { useLanguage, useText } from '../shell/language';
import { CheckRow, NoteRow, type AmountField } from './CheckRow';
import { agrees, FindingNote } from './FindingNote';
import { chargesToCheck, enterInvoice, entriesOf, sumOfEntries, type TypedInvoice } from './invoice-entries';
import { invoiceText } from './invoice.text';

interface TableProps {
  calculation: Calculation;
  bill: Bill;
  typed: TypedInvoice;
  /** It follows a pause in typing. */
  check?: InvoiceCheck;
}

function ChargeRows({ calculation, bill, typed, check, charge }: TableProps & { charge: Charge }): ReactNode {
  const text = useText(invoiceText);
  const language = useLanguage();
  const name = billNames[language].charges[charge];
  const lines = bill.lines.filter((line) => line.charge === charge);
  const entries = entriesOf(bill, typed, charge);
  const theirs = sumOfEntries(entries);
  const found = theirs && check?.rows.find((row) => row.charge === charge);
  const ours = chargedFor([bill], charge);
  const detailAt = (index: number): string => (lines[index] && lineDetail(lines[index], language)) ?? '';
  const fieldAt = (index: number, label: string): AmountField => ({
    label,
    value: entries[index] ?? '',
    onChange: (entry) =>
      enterInvoice(bill, { ...typed, lines: { ...typed.lines, [charge]: entries.with(index, entry) } }),
  });
  const onlyDetail = lines[0] ? detailAt(0) : text.notOurs;
  const fullName = (
    <>
      {name} {onlyDetail && <span className="muted">({onlyDetail})</span>}
    </>
  );
  return (
    <tbody>
      {entries.length === 1 ? (
        <CheckRow name={fullName} line={lines[0]} field={fieldAt(0, name)} {...{ ours, found }} />
      ) : (
        <>
          <CheckRow {...{ name, ours, theirs, found }} />
          {entries.map((_, index) => {
            const detail = detailAt(index) || text.line(index + 1);
            return (
              <CheckRow
                key={index}
                className="part"
                name={detail}
                line={lines[index]}
                ours={lines[index]?.amount ?? ZERO}
                field={fieldAt(index, `${name}, ${detail}`)}
              />
            );
          })}
          {!theirs && entries.some(Boolean) && <NoteRow>{text.incomplete}</NoteRow>}
        </>
      )}
      {found && !agrees(found) && (
        <NoteRow>
          <FindingNote {...{ calculation, bill, charge, found }} />
        </NoteRow>
      )}
    </tbody>
  );
}

/** Our lines, each with a field for the invoice's amount. A charge of several lines is checked as their sum. */
export function CheckTable(props: TableProps): ReactNode {
  const text = useText(invoiceText);
  const { calculation, bill, typed, check } = props;
  const found = check?.net;
  return (
    <div className="invoice-check">
      <table aria-label={text.title}>
        <thead>
          <tr>
            <th scope="col">{text.head.charge}</th>
            <th scope="col" className="number wide-only">
              {text.head.ours}
            </th>
            <th scope="col" className="number">
              {text.head.theirs} (zł)
            </th>
            <th scope="col" className="number wide-only">
              {text.head.difference}
            </th>
          </tr>
        </thead>
        {chargesToCheck(bill, typed).map((charge) => (
          <ChargeRows key={charge} {...props} charge={charge} />
        ))}
        <tbody>
          <CheckRow
            className="total"
            name={text.net}
            ours={bill.net}
            found={found}
            field={{
              label: text.net,
              value: typed.net ?? '',
              onChange: (net) => enterInvoice(bill, { ...typed, net }),
            }}
          />
          {found && !agrees(found) && (
            <NoteRow>
              <FindingNote {...{ calculation, bill, found }} />
            </NoteRow>
          )}
        </tbody>
      </table>
    </div>
  );
}
