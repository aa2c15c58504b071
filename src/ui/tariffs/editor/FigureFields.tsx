import type { ReactNode } from 'react';
import type { Range } from '../../../base/range';
import { problemSentence } from '../../../text/problems.text';
import type { FieldProps } from '../../controls/Field';
import { CheckField } from '../../controls/fields';
import { NumberField } from '../../controls/NumberField';
import { useLanguage, useText } from '../../shell/language';
import { entryOf, figureProblem, storedOf } from './draft-figures';
import { editorText } from './editor.text';

interface Props<Value> extends FieldProps {
  unit: string;
  value: Value | undefined;
  onChange(value: Value | undefined): void;
}

/** An optional figure of a draft. */
export function FigureField({ value, onChange, ...field }: Props<string>): ReactNode {
  const language = useLanguage();
  const entry = entryOf(value, language);
  const problem = figureProblem(entry);
  return (
    <NumberField
      {...field}
      error={problem && problemSentence(problem, language)}
      value={entry}
      onChange={(typed) => onChange(storedOf(typed))}
    />
  );
}

/** Tariffs mostly say "over" and "up to", so a new bound starts as that. */
const ENDS = [
  { end: 'lower', usual: 'over', exclusive: 'over', inclusive: 'from' },
  { end: 'upper', usual: 'upTo', exclusive: 'under', inclusive: 'upTo' },
] as const;

export function RangeFields({ label, name, unit, value = {}, onChange }: Props<Range> & { label: string }): ReactNode {
  const text = useText(editorText);
  return ENDS.map(({ end, usual, exclusive, inclusive }) => {
    const { [exclusive]: open, [inclusive]: closed, ...otherEnd } = value;
    const figure = open ?? closed;
    const bound = open ? exclusive : closed ? inclusive : usual;
    const set = (key: keyof Range, typed: string | undefined): void => {
      const range = { ...otherEnd, ...(typed && { [key]: typed }) };
      onChange(Object.keys(range).length > 0 ? range : undefined);
    };
    return (
      <div key={end} className="stack tight" role="group" aria-label={text[end](label)}>
        <FigureField
          name={`${name}.${bound}`}
          label={text[end](label)}
          unit={unit}
          value={figure}
          onChange={(typed) => set(bound, typed)}
        />
        {figure && (
          <CheckField
            label={text.included}
            value={bound === inclusive}
            onChange={(isIncluded) => set(isIncluded ? inclusive : exclusive, figure)}
          />
        )}
      </div>
    );
  });
}
