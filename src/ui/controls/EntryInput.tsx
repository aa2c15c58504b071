import { useState, type ComponentProps, type ReactNode } from 'react';
import type { Entry } from './entry';

interface Props extends Omit<ComponentProps<'input'>, 'value' | 'onChange'> {
  value: Entry;
  onChange(entry: Entry): void;
  read(text: string): Entry;
  write(entry: Entry): string;
}

/** Shows the text as it is typed, and the value as the language writes it once the field is left. */
export function EntryInput({ value, onChange, read, write, ...input }: Props): ReactNode {
  const [typed, setTyped] = useState<string>();
  const isBeingTyped = typed !== undefined && read(typed) === value;
  return (
    <input
      type="text"
      autoComplete="off"
      maxLength={200}
      {...input}
      value={isBeingTyped ? typed : write(value)}
      onChange={({ target }) => {
        setTyped(target.value);
        onChange(read(target.value));
      }}
      onBlur={() => setTyped(undefined)}
    />
  );
}
