import type { ComponentProps, ReactNode } from 'react';
import type { RateUnit } from '../../tariff/rate-schema';
import { Options } from '../controls/fields';
import { NumberInput } from '../controls/NumberField';
import { useFormats, useText } from '../shell/language';
import { tariffsText } from './tariffs.text';

interface Props extends ComponentProps<typeof NumberInput> {
  /** What the rate is called, for the label of its unit. */
  rateName: string;
  unit: RateUnit;
  units: readonly RateUnit[];
  onUnit(unit: RateUnit): void;
}

/** A figure and its unit, so that a rate is typed just as it is printed. */
export function RateInput({ rateName, unit, units, onUnit, ...input }: Props): ReactNode {
  const text = useText(tariffsText);
  const formats = useFormats();
  const options = [...new Set([...units, unit])].map((value) => ({ value, label: formats.unit(value) }));
  return (
    <div className="rate-input">
      <NumberInput {...input} unit={unit} />
      {options.length > 1 ? (
        <select
          aria-label={text.unitOf(rateName)}
          value={unit}
          onChange={({ target }) => onUnit(target.value as RateUnit)}
        >
          <Options options={options} />
        </select>
      ) : (
        <span>{formats.unit(unit)}</span>
      )}
    </div>
  );
}
