import { useState, type ReactNode } from 'react';
import { formatDay } from '../../calendar/day';
import type { Calculation } from '../calculation/calculate';
import { Card } from '../controls/Card';
import { Options } from '../controls/fields';
import { ExportButtons } from '../exporting/ExportButtons';
import { useFormats, useText } from '../shell/language';
import { BillTable } from './BillTable';
import { periodName } from './period-name';
import { resultText } from './result.text';

export function BillCard({ calculation: { prepared, priced, comparison } }: { calculation: Calculation }): ReactNode {
  const text = useText(resultText);
  const formats = useFormats();
  const [groupId, setGroupId] = useState('');
  const [start, setStart] = useState('');
  const options = [priced, ...comparison.ranked.filter(({ group }) => group !== priced.group)];
  const shown = options.find(({ group }) => group.id === groupId) ?? priced;
  const bill = shown.bills.find(({ span }) => formatDay(span.from) === start);
  const periods = [
    { value: '', label: text.allBills(shown.bills.length) },
    ...shown.bills.map(({ span }) => ({ value: formatDay(span.from), label: periodName(span, formats) })),
  ];
  const actions = (
    <>
      {options.length > 1 && (
        <select
          className="compact"
          aria-label={text.billGroup}
          value={shown.group.id}
          onChange={({ target }) => setGroupId(target.value)}
        >
          <Options options={options.map(({ group }) => ({ value: group.id, label: group.id }))} />
        </select>
      )}
      {shown.bills.length > 1 && (
        <select
          className="compact"
          aria-label={text.billPeriod}
          value={bill ? start : ''}
          onChange={({ target }) => setStart(target.value)}
        >
          <Options options={periods} />
        </select>
      )}
      <ExportButtons
        report={async (language) =>
          (await import('../../exports/bill-report')).billReport(prepared, shown, language, bill)
        }
      />
    </>
  );
  return (
    <Card title={text.bill} actions={actions}>
      <p className="muted small">{text.billHint}</p>
      <BillTable bills={bill ? [bill] : shown.bills} />
    </Card>
  );
}
