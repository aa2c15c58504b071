import './invoice.css';
import { useMemo, type ReactNode } from 'react';
import { checkInvoice, type Finding, type InvoiceCheck } from '../../advice/invoice/check-invoice';
import { CHARGES, type Bill, type Charge } from '../../billing/bill';
import { billNames } from '../../text/bill-names.text';
import { savingsText } from '../advice/savings.text';
import type { Calculation } from '../calculation/calculate';
import { useCalculationState } from '../calculation/CalculationProvider';
import { Callout } from '../controls/Callout';
import { Card } from '../controls/Card';
import { FactList } from '../controls/FactList';
import { Options } from '../controls/fields';
import { Icon } from '../controls/Icon';
import { useSettled } from '../controls/use-settled';
import { periodName } from '../result/period-name';
import { useFormats, useText } from '../shell/language';
import { showMessage } from '../shell/messages';
import { activeSiteOf } from '../workspace/workspace';
import { AskForPeriod } from './AskForPeriod';
import { CheckTable } from './CheckTable';
import { billKey, chargesToCheck, chooseBill, enterInvoice, invoiceOf, type TypedInvoice } from './invoice-entries';
import { invoiceText } from './invoice.text';

const NOTHING_TYPED: TypedInvoice = {};
const TONES: Record<Finding, 'good' | 'info' | 'warning'> = {
  equal: 'good',
  rounding: 'good',
  explained: 'info',
  uncertain: 'info',
  unexplained: 'warning',
};

/** Nothing until an amount is typed, and nothing that was found for another bill or before the form changed. */
function useCheck({ prepared, priced }: Calculation, bill: Bill, typed: TypedInvoice): InvoiceCheck | undefined {
  const settled = useSettled(useMemo(() => ({ bill, typed }), [bill, typed]));
  return useMemo(() => {
    if (settled?.bill !== bill) return undefined;
    const check = checkInvoice(prepared, priced.bills.indexOf(bill), invoiceOf(bill, settled.typed));
    return check.net || check.rows.length > 0 ? check : undefined;
  }, [prepared, priced, bill, settled]);
}

function clear(bill: Bill, typed: TypedInvoice): void {
  const { id } = activeSiteOf();
  enterInvoice(bill, NOTHING_TYPED);
  showMessage({
    topic: 'invoice-cleared',
    tone: 'good',
    text: (language) => invoiceText[language].cleared,
    action: { label: (language) => savingsText[language].undo, run: () => enterInvoice(bill, typed, id) },
  });
}

function Basis({ bill, group }: { bill: Bill; group: string }): ReactNode {
  const text = useText(invoiceText);
  const { span, number } = useFormats();
  const facts = [
    [text.facts.period, span(bill.span)],
    [text.facts.group, group],
    ...(bill.contractedKW ? [[text.facts.power, `${number(bill.contractedKW)}\u00a0kW`]] : []),
    [text.facts.energy, `${number(bill.kWh.toDecimalPlaces(3))}\u00a0kWh`],
  ];
  return (
    <div className="stack tight">
      <p className="muted small">{text.basis}</p>
      <FactList facts={facts} />
      <p className="muted small">{text.how}</p>
    </div>
  );
}

function BillCheck({
  calculation,
  bill,
  typed,
}: {
  calculation: Calculation;
  bill: Bill;
  typed: TypedInvoice;
}): ReactNode {
  const text = useText(invoiceText);
  const names = useText(billNames);
  const check = useCheck(calculation, bill, typed);
  const others = CHARGES.filter((charge) => !chargesToCheck(bill, typed).includes(charge));
  const add = (charge: Charge): void => enterInvoice(bill, { ...typed, lines: { ...typed.lines, [charge]: [''] } });
  return (
    <>
      <Basis bill={bill} group={calculation.priced.group.id} />
      <CheckTable {...{ calculation, bill, typed, check }} />
      <div role="status">
        {check && <Callout tone={TONES[check.finding]}>{text.conclusions[check.finding]}</Callout>}
      </div>
      <div className="row spread no-print">
        <select
          className="compact"
          aria-label={text.add}
          value=""
          onChange={({ target }) => add(target.value as Charge)}
        >
          <Options
            options={[
              { value: '', label: text.add },
              ...others.map((value) => ({ value, label: names.charges[value] })),
            ]}
          />
        </select>
        <button type="button" className="button quiet" onClick={() => clear(bill, typed)}>
          <Icon name="trash" />
          {text.clear}
        </button>
      </div>
    </>
  );
}

export default function InvoiceView(): ReactNode {
  const text = useText(invoiceText);
  const formats = useFormats();
  const { site, tariff, calculation } = useCalculationState();
  const bills = calculation && !calculation.prepared.scenario.spreadFromYear ? calculation.priced.bills : [];
  const bill = bills.find((one) => billKey(one) === site.invoiceCheck?.chosen) ?? bills.at(-1);
  if (!calculation || !bill) {
    return (
      <Card title={text.title}>
        {site.form.mode === 'year' && tariff ? <AskForPeriod tariff={tariff} /> : <p>{text.waitsForFigures}</p>}
      </Card>
    );
  }
  const choice = bills.length > 1 && (
    <select
      className="compact"
      aria-label={text.bill}
      value={billKey(bill)}
      onChange={({ target }) => chooseBill(target.value)}
    >
      <Options options={bills.map((one) => ({ value: billKey(one), label: periodName(one.span, formats) }))} />
    </select>
  );
  return (
    <Card title={text.title} actions={choice}>
      <BillCheck
        calculation={calculation}
        bill={bill}
        typed={site.invoiceCheck?.typed?.[billKey(bill)] ?? NOTHING_TYPED}
      />
    </Card>
  );
}
