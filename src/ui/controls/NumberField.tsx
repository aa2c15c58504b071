import type { ComponentProps, CSSProperties, ReactNode } from 'react';
import { problemSentence } from '../../text/problems.text';
import { useFormats, useLanguage } from '../shell/language';
import { numberEntryOf, numberEntryText, unreadProblem, type Entry } from './entry';
import { EntryInput } from './EntryInput';
import { Field, type FieldProps } from './Field';

interface Bound {
  value: Entry | undefined;
  onChange(entry: Entry): void;
  /** A figure may be typed with this unit, or with its thousandfold. */
  unit?: string;
}

/** A bare input, for a table's cell. It needs an `aria-label`. */
export function NumberInput({
  value = '',
  unit,
  ...input
}: Bound & Omit<ComponentProps<'input'>, keyof Bound>): ReactNode {
  const language = useLanguage();
  return (
    <EntryInput
      inputMode="decimal"
      {...input}
      value={value}
      read={(text) => numberEntryOf(text, language, unit)}
      write={(entry) => numberEntryText(entry, language)}
    />
  );
}

/** A button for each meaning of a figure that could mean two things. */
export function Meanings({ value, onChange }: Omit<Bound, 'unit'>): ReactNode {
  const language = useLanguage();
  if (typeof value !== 'object' || !value.whole || !value.fraction) return null;
  return (
    <div className="row">
      {[value.whole, value.fraction].map((meaning) => (
        <button key={meaning} type="button" className="button" onClick={() => onChange(meaning)}>
          {numberEntryText(meaning, language)}
        </button>
      ))}
    </div>
  );
}

interface Props extends FieldProps, Bound {
  placeholder?: string;
  readOnly?: boolean;
  /** A phone's decimal keypad has no minus. */
  signed?: boolean;
}

/** Reads a number as people type it, and says by itself when it cannot. */
export function NumberField({ value, onChange, unit = '', placeholder, readOnly, signed, ...field }: Props): ReactNode {
  const formats = useFormats();
  const error = typeof value === 'object' ? problemSentence(unreadProblem(value), formats.language) : field.error;
  const shownUnit = formats.unit(unit);
  const label = (
    <>
      {field.label}
      {unit && <span className="visually-hidden"> ({shownUnit})</span>}
    </>
  );
  return (
    <Field {...field} label={label} error={error} after={<Meanings value={value} onChange={onChange} />}>
      {(control) => (
        <div className="with-unit" style={{ '--unit-length': shownUnit.length } as CSSProperties}>
          <NumberInput
            {...control}
            {...{ value, onChange, unit, placeholder, readOnly }}
            inputMode={signed ? 'text' : 'decimal'}
          />
          {unit && <span aria-hidden="true">{shownUnit}</span>}
        </div>
      )}
    </Field>
  );
}
