/** Labelled controls for everything but numbers. */
import { memo, useId, type ReactNode } from 'react';
import { FIRST_YEAR, LAST_YEAR } from '../../base/fields';
import { Field, useFieldParts, type FieldProps } from './Field';

interface Props<Value> extends FieldProps {
  value: Value;
  onChange(value: NoInfer<Value>): void;
}

export interface Option<Value extends string> {
  value: Value;
  label: string;
  /** The heading that it is listed under. */
  group?: string;
}

interface Choosing<Value extends string> extends Props<Value> {
  options: readonly Option<Value>[];
}

export const Options = memo(function Options({ options }: { options: readonly Option<string>[] }): ReactNode {
  const itemsOf = (group: string | undefined): ReactNode =>
    options
      .filter((option) => option.group === group)
      .map(({ value, label }) => (
        <option key={value} value={value}>
          {label}
        </option>
      ));
  const groups = [...new Set(options.flatMap(({ group }) => group ?? []))];
  return (
    <>
      {itemsOf(undefined)}
      {groups.map((group) => (
        <optgroup key={group} label={group}>
          {itemsOf(group)}
        </optgroup>
      ))}
    </>
  );
});

export function SelectField<Value extends string>({ value, onChange, options, ...field }: Choosing<Value>): ReactNode {
  return (
    <Field {...field}>
      {(control) => (
        <select {...control} value={value} onChange={({ target }) => onChange(target.value as Value)}>
          <Options options={options} />
        </select>
      )}
    </Field>
  );
}

/** A few choices, all in sight. */
export function SegmentedField<Value extends string>(props: Choosing<Value> & { hideLabel?: boolean }): ReactNode {
  const { label, hideLabel, name, value, onChange, options } = props;
  const id = useId();
  return (
    <div className="field" role="radiogroup" aria-labelledby={id}>
      <span id={id} className={hideLabel ? 'visually-hidden' : 'field-label'}>
        {label}
      </span>
      <div className="segments">
        {options.map((option) => (
          <label key={option.value}>
            <input
              type="radio"
              name={name ?? id}
              checked={option.value === value}
              onChange={() => onChange(option.value)}
            />
            {option.label}
          </label>
        ))}
      </div>
    </div>
  );
}

export function CheckField({ value, onChange, ...field }: Props<boolean>): ReactNode {
  const { control, notes } = useFieldParts(field);
  return (
    <div>
      <label className="check">
        <input {...control} type="checkbox" checked={value} onChange={({ target }) => onChange(target.checked)} />
        {field.label}
      </label>
      {notes}
    </div>
  );
}

/** Its value is an ISO date, or `''`. */
export function DateField({ value, onChange, ...field }: Props<string>): ReactNode {
  return (
    <Field {...field}>
      {(control) => (
        <input
          {...control}
          type="date"
          min={`${FIRST_YEAR}-01-01`}
          max={`${LAST_YEAR}-12-31`}
          value={value}
          onChange={({ target }) => onChange(target.value)}
        />
      )}
    </Field>
  );
}

export function TextField(props: Props<string> & { maxLength: number; placeholder?: string }): ReactNode {
  const { value, onChange, maxLength, placeholder, ...field } = props;
  return (
    <Field {...field}>
      {(control) => (
        <input
          {...control}
          {...{ value, maxLength, placeholder }}
          type="text"
          onChange={({ target }) => onChange(target.value)}
        />
      )}
    </Field>
  );
}
