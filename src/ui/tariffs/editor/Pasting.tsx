import { useState, type ReactNode } from 'react';
import { applyPaste, readPaste, type Paste, type PasteTarget } from '../../../tariff/editing/paste/read-paste';
import type { RatedCharge } from '../../../tariff/rate-schema';
import { rateName } from '../../../text/tariff-checks.text';
import { describePasteIssue, pasteText } from '../../../text/tariff-paste.text';
import { Callout } from '../../controls/Callout';
import { Field } from '../../controls/Field';
import { SelectField } from '../../controls/fields';
import { filesText } from '../../files/files.text';
import { useLanguage, useText } from '../../shell/language';
import { useEditing } from './editing';
import { ratesText } from './rates.text';

const MAX_SHOWN_ISSUES = 20;
const MAX_QUOTED_LENGTH = 80;

export interface Pasting {
  /** The latest text, and what became of it. */
  last?: { text: string; paste: Paste; groups: string[] };
  /** Puts into the tariff whatever can be read for sure. */
  read(text: string, target?: Omit<PasteTarget, 'groupIndex'>): void;
}

export function usePasting(): Pasting {
  const { tariff, groupIndex, edit } = useEditing();
  const [last, setLast] = useState<Pasting['last']>();
  return {
    last,
    read(text, target) {
      const paste = readPaste(tariff, text, { groupIndex, ...target });
      const groups = new Set(paste.rates.flatMap((rate) => tariff.groups[rate.groupIndex]?.id ?? []));
      if (paste.rates.length > 0) edit((now) => applyPaste(now, paste));
      setLast({ text, paste, groups: [...groups] });
    },
  };
}

export function PasteForm({ pasting }: { pasting: Pasting }): ReactNode {
  const text = useText(ratesText);
  const [typed, setTyped] = useState('');
  return (
    <>
      <Field label={text.pasted} hint={text.pastedHint}>
        {(control) => (
          <textarea {...control} rows={5} wrap="off" value={typed} onChange={({ target }) => setTyped(target.value)} />
        )}
      </Field>
      <div className="row">
        <button type="button" className="button" onClick={() => pasting.read(typed)}>
          {text.read}
        </button>
      </div>
    </>
  );
}

/** Asks what each column holds, where the rows came without their headings. */
function OrderQuestion({ onAnswer }: { onAnswer(order: RatedCharge[]): void }): ReactNode {
  const language = useLanguage();
  const text = useText(ratesText);
  const { group } = useEditing();
  const [order, setOrder] = useState(() => [...new Set(group.rates.map(({ charge }) => charge))]);
  const options = order.toSorted().map((charge) => ({ value: charge, label: rateName({ charge }, language) }));
  const swap = (one: RatedCharge, other: RatedCharge): void =>
    setOrder(order.map((charge) => (charge === one ? other : charge === other ? one : charge)));
  return (
    <fieldset className="stack tight">
      <legend className="field-label">{text.order}</legend>
      <div className="fields">
        {order.map((charge, index) => (
          <SelectField
            key={index}
            label={`${index + 1}.`}
            value={charge}
            options={options}
            onChange={(other) => swap(charge, other)}
          />
        ))}
      </div>
      <div className="row">
        <button type="button" className="button" onClick={() => onAnswer(order)}>
          {text.readInOrder}
        </button>
      </div>
    </fieldset>
  );
}

export function PasteReport({ pasting: { last, read } }: { pasting: Pasting }): ReactNode {
  const language = useLanguage();
  const text = useText(ratesText);
  if (!last) return null;
  const { rates, issues, inTableOrder } = last.paste;
  return (
    <>
      <Callout tone={issues.length > 0 || inTableOrder ? 'warning' : 'good'} role="status">
        <strong>{rates.length > 0 ? text.placed(rates.length, last.groups.join(', ')) : text.nonePlaced}</strong>{' '}
        {inTableOrder && pasteText[language].inTableOrder}
        <ul className="plain-list">
          {issues.slice(0, MAX_SHOWN_ISSUES).map((issue, index) => (
            <li key={index}>
              {describePasteIssue(issue, language)}{' '}
              {issue.text && <q className="muted">{issue.text.slice(0, MAX_QUOTED_LENGTH)}</q>}
            </li>
          ))}
          {issues.length > MAX_SHOWN_ISSUES && <li>{filesText[language].more(issues.length - MAX_SHOWN_ISSUES)}</li>}
        </ul>
      </Callout>
      {issues.some(({ code }) => code === 'order-unknown') && (
        <OrderQuestion onAnswer={(order) => read(last.text, { order })} />
      )}
    </>
  );
}
