/** The ARIA combobox pattern. A library for it would take a tenth of the script allowed before the first result. */
import { useEffect, useState, type KeyboardEvent, type ReactNode } from 'react';
import type { ControlProps } from './Field';
import { Icon } from './Icon';

export interface Suggestion {
  key: string;
  label: string;
  detail?: string;
  choose(): void;
}

interface Props {
  control: ControlProps;
  listLabel: string;
  /** The chosen one's key, and what the field shows for it. */
  chosenKey: string;
  chosenLabel: string;
  /** It must never be empty: the last ones say what to do when nothing fits. */
  suggest(query: string): Suggestion[];
}

export function Combobox({ control, listLabel, chosenKey, chosenLabel, suggest }: Props): ReactNode {
  const [search, setSearch] = useState<{ query?: string; active: number }>();
  const suggestions = search ? suggest(search.query ?? '') : [];
  const listId = `${control.id}list`;
  const activeId = search && `${listId}${search.active}`;
  useEffect(() => {
    if (activeId) document.getElementById(activeId)?.scrollIntoView({ block: 'nearest' });
  }, [activeId]);

  const open = (): void =>
    setSearch({
      active: Math.max(
        0,
        suggest('').findIndex(({ key }) => key === chosenKey),
      ),
    });
  const choose = (suggestion: Suggestion | undefined): void => {
    setSearch(undefined);
    suggestion?.choose();
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const move = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (move && search)
      setSearch({ ...search, active: (search.active + move + suggestions.length) % suggestions.length });
    else if (move) open();
    else if (event.key === 'Enter' && search) choose(suggestions[search.active]);
    else if (event.key === 'Escape') setSearch(undefined);
    else return;
    event.preventDefault();
  };

  return (
    <div className="combobox">
      <input
        {...control}
        type="text"
        role="combobox"
        autoComplete="off"
        spellCheck={false}
        aria-autocomplete="list"
        aria-expanded={!!search}
        aria-controls={search && listId}
        aria-activedescendant={activeId}
        value={search?.query ?? chosenLabel}
        onChange={({ target }) => setSearch({ query: target.value, active: 0 })}
        onFocus={({ target }) => target.select()}
        onClick={({ currentTarget }) => {
          if (search) return;
          currentTarget.select();
          open();
        }}
        onKeyDown={onKeyDown}
        onBlur={() => setSearch(undefined)}
      />
      <Icon name="search" />
      {search && (
        <ul
          className="popup"
          id={listId}
          role="listbox"
          aria-label={listLabel}
          tabIndex={-1}
          onMouseDown={(event) => event.preventDefault()}
        >
          {suggestions.map((suggestion, index) => (
            <li
              key={suggestion.key}
              id={`${listId}${index}`}
              role="option"
              aria-selected={index === search.active}
              onClick={() => choose(suggestion)}
            >
              {suggestion.label}
              {suggestion.detail && <div className="field-hint">{suggestion.detail}</div>}
            </li>
          ))}
        </ul>
      )}
    </div>
  );
}
