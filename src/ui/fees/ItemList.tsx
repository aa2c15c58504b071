import { useRef, type ReactNode } from 'react';
import { feeNames } from '../../text/fee-names.text';
import { SelectField } from '../controls/fields';
import { Icon } from '../controls/Icon';
import { useText } from '../shell/language';
import { useFeeForm } from './fee-context';
import { FeeControl } from './FeeControl';
import { feesText } from './fees.text';
import { itemOffers } from './model/controls';
import type { ItemEntries } from './model/entries';
import { newItem } from './model/examples';
import { itemPath } from './model/to-request';

/** The services of one trip, or the jobs after damage, each with the fields that price it. */
export function ItemList(): ReactNode {
  const text = useText(feesText);
  const { charges } = useText(feeNames);
  const { feeCase, change, errorAt } = useFeeForm();
  const addButton = useRef<HTMLButtonElement>(null);
  const { items = [] } = feeCase.entries;
  const words = text.items[feeCase.fee === 'services' ? 'services' : 'damages'];
  const offers = itemOffers(feeCase);
  const names = [...offers.keys()];
  const next = names.find((name) => !items.some((item) => item.name === name)) ?? names[0];
  const keep = (kept: ItemEntries[]): void => change((entries) => ({ ...entries, items: kept }));
  const remove = (index: number): void => {
    keep(items.toSpliced(index, 1));
    addButton.current?.focus();
  };
  return (
    <div className="stack tight">
      {items.map((item, index) => {
        const { key, prefix } = itemPath(feeCase, index);
        const label = words.name(index + 1);
        return (
          <div key={index} className="stack finder fee-item" role="group" aria-label={label}>
            <SelectField
              name={prefix + key}
              label={label}
              error={errorAt(prefix + key)}
              value={item.name}
              options={[...new Set([...names, item.name])].map((value) => ({ value, label: charges[value] }))}
              onChange={(name) => keep(items.with(index, { ...item, name }))}
            />
            {offers.get(item.name)?.fields.map((field) => (
              <FeeControl
                key={field}
                {...{ field, item, prefix }}
                onChange={(value) => keep(items.with(index, { ...item, fields: { ...item.fields, [field]: value } }))}
              />
            ))}
            {items.length > 1 && (
              <button
                type="button"
                className="button quiet"
                aria-label={text.remove(label)}
                onClick={() => remove(index)}
              >
                <Icon name="trash" />
              </button>
            )}
          </div>
        );
      })}
      {next && (
        <button ref={addButton} type="button" className="button" onClick={() => keep([...items, newItem(next)])}>
          <Icon name="plus" />
          {words.add}
        </button>
      )}
    </div>
  );
}
