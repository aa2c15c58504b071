import type { ReactNode } from 'react';
import type { Entry } from '../controls/entry';
import { useFieldParts, type FieldProps } from '../controls/Field';
import { CheckField, DateField, SelectField, type Option } from '../controls/fields';
import { NumberField } from '../controls/NumberField';
import { useLanguage } from '../shell/language';
import { useFeeForm } from './fee-context';
import { optionWords, wordsOf } from './field-words';
import { CONTROLS, entryOf, optionsOf } from './model/controls';
import type { ItemEntries, PlainField } from './model/entries';

interface ListProps extends FieldProps {
  value: string;
  options: readonly Option<string>[];
  onChange(value: string): void;
}

function RadioList({ value, options, onChange, ...field }: ListProps): ReactNode {
  const { control, notes } = useFieldParts(field);
  return (
    <fieldset className="fee-choices" aria-describedby={control['aria-describedby']}>
      <legend className="field-label">{field.label}</legend>
      {options.map((option) => (
        <label key={option.value} className="check">
          <input
            type="radio"
            name={field.name}
            checked={option.value === value}
            onChange={() => onChange(option.value)}
          />
          {option.label}
        </label>
      ))}
      {notes}
    </fieldset>
  );
}

interface Props {
  field: PlainField;
  /** The item of a list that the field belongs to, and that item's path. */
  item?: ItemEntries;
  prefix?: string;
  onChange(value: Entry | boolean): void;
}

export function FeeControl({ field, item, prefix = '', onChange }: Props): ReactNode {
  const language = useLanguage();
  const { feeCase, errorAt } = useFeeForm();
  const name = prefix + field;
  const common = { name, onChange, error: errorAt(name), ...wordsOf(field, feeCase, language, item) };
  const value = entryOf(field, feeCase, item);
  const control = CONTROLS[field];
  switch (control.kind) {
    case 'flag':
      return <CheckField {...common} value={value === true} />;
    case 'date':
      return <DateField {...common} value={value as string} />;
    case 'number':
      return <NumberField {...common} unit={control.unit} signed={control.signed} value={value as Entry} />;
    case 'choice': {
      const options = [...new Set([...optionsOf(field, feeCase, item), value as string])].map((option) => ({
        value: option,
        label: optionWords(field, option, feeCase, language),
      }));
      const Choice = control.inSight ? RadioList : SelectField;
      return <Choice {...common} value={value as string} options={options} />;
    }
  }
}
