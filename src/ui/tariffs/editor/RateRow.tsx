import { useId, useState, type ClipboardEvent, type ReactNode } from 'react';
import { printed } from '../../../billing/line';
import { fieldOf } from '../../../tariff/checks/finding';
import { unitsFor } from '../../../tariff/checks/units';
import type { RateChange } from '../../../tariff/editing/changes';
import { applyFix, isSameFigure, setRate } from '../../../tariff/editing/edit-rates';
import type { Rate } from '../../../tariff/rate-schema';
import { problemSentence } from '../../../text/problems.text';
import { rateDetail, rateName } from '../../../text/tariff-checks.text';
import { numberEntryOf, type Entry } from '../../controls/entry';
import { Icon } from '../../controls/Icon';
import { Meanings } from '../../controls/NumberField';
import { useFormats, useText } from '../../shell/language';
import { Doubt } from '../Doubt';
import { RateInput } from '../RateInput';
import { tariffsText } from '../tariffs.text';
import { entryOf, figureProblem, readable, storedOf } from './draft-figures';
import { useEditing } from './editing';
import { FindingNote } from './FindingsCard';
import { RateDetails } from './RateDetails';
import { ratesText } from './rates.text';

interface Props {
  rate: Rate;
  rateIndex: number;
  change?: RateChange;
  isOpen: boolean;
  onOpen(open: boolean): void;
  /** For pasted text that is more than one figure. */
  onPaste(text: string): void;
}

function ChangeMark({ rate, change }: Pick<Props, 'rate' | 'change'>): ReactNode {
  const text = useText(ratesText);
  const { before: was } = useText(tariffsText);
  const { figure } = useFormats();
  if (!change) return null;
  const before = change.kind === 'changed' ? change.before : undefined;
  return (
    <small>
      {rate.value !== null && <span className="badge good">{before?.value ? text.changed : text.added}</span>}{' '}
      {before?.value && was(figure(printed(before.value, before.unit)))}
    </small>
  );
}

export function RateRow({ rate, rateIndex, change, isOpen, onOpen, onPaste }: Props): ReactNode {
  const text = useText(ratesText);
  const { language } = useFormats();
  const { group, groupIndex, findings, edit } = useEditing();
  const notesId = useId();
  const at = { groupIndex, rateIndex };
  const named = { ...rate, annualKWh: readable(rate.annualKWh) };
  const name = rateName(named, language);
  // The tariff pads a figure with zeros, which must not appear under the fingers of someone still typing it.
  const [typed, setTyped] = useState<Entry>();
  const entry = typeof typed === 'string' && isSameFigure(typed, rate.value) ? typed : entryOf(rate.value, language);
  const problem = figureProblem(entry);
  const own = findings.filter(({ field }) => field.startsWith(`groups[${groupIndex}].rates[${rateIndex}]`));

  const setFigure = (figure: Entry): void => {
    setTyped(figure);
    edit((tariff) => setRate(tariff, at, storedOf(figure) ?? null), fieldOf(at, 'value'));
  };
  const paste = (event: ClipboardEvent): void => {
    const pasted = event.clipboardData.getData('text/plain');
    const figure = numberEntryOf(pasted, language, rate.unit);
    if (!/[\t\n\r]/.test(pasted.trim()) && (typeof figure === 'string' || figure.whole)) return;
    event.preventDefault();
    onPaste(pasted);
  };
  return (
    <>
      <tr>
        <th scope="row">
          {rateName({ charge: rate.charge }, language)} <small>{rateDetail(named, language)}</small>
        </th>
        <td onBlur={() => setTyped(undefined)}>
          <RateInput
            name={fieldOf(at, 'value')}
            aria-label={name}
            aria-describedby={notesId}
            aria-invalid={!!problem || own.some(({ severity }) => severity === 'error') || undefined}
            rateName={name}
            value={entry}
            unit={rate.unit}
            units={unitsFor(rate.charge, group)}
            onChange={setFigure}
            onUnit={(unit) => edit((tariff) => applyFix(tariff, { kind: 'set-unit', at, unit }))}
            onPaste={paste}
          />
          <div id={notesId} className="rate-notes">
            <ChangeMark {...{ rate, change }} />
            {problem && <Doubt isError>{problemSentence(problem, language)}</Doubt>}
            <Meanings value={entry} onChange={setFigure} />
            {!problem && own.map((finding, index) => <FindingNote key={index} finding={finding} />)}
          </div>
        </td>
        <td>
          <button
            type="button"
            className="button quiet"
            aria-label={text.details(name)}
            title={text.details(name)}
            aria-expanded={isOpen}
            onClick={() => onOpen(!isOpen)}
          >
            <Icon name="edit" />
          </button>
        </td>
      </tr>
      {isOpen && (
        <tr className="rate-details">
          <td colSpan={3}>
            <RateDetails {...{ rate, at }} onDone={() => onOpen(false)} />
          </td>
        </tr>
      )}
    </>
  );
}
