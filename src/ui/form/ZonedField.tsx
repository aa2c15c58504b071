import type { ReactNode } from 'react';
import { zoneName } from '../../text/bill-names.text';
import { NumberField } from '../controls/NumberField';
import { useLanguage, useText } from '../shell/language';
import { useErrorAt } from './form-context';
import { formText } from './form.text';
import { typedZones, zonesToShow, type ZonedEntry } from './model/form-values';
import { withZone, withZoneEnergy } from './model/zoned-entry';

interface Props {
  name: string;
  label: string;
  hint?: string;
  unit: string;
  value: ZonedEntry | undefined;
  onChange(value: ZonedEntry): void;
  groupZones: readonly string[] | undefined;
  /** Energy's zones add up to its total; a price's do not. */
  kind: 'energy' | 'price';
}

/** One value, and under it one for each zone for those who know them. Typing in the one clears the others. */
export function ZonedField({ name, label, hint, unit, value = {}, onChange, groupZones, kind }: Props): ReactNode {
  const language = useLanguage();
  const text = useText(formText);
  const errorAt = useErrorAt();
  const shown = zonesToShow(value, groupZones);
  const typed = typedZones(value, groupZones);
  return (
    <div className="stack tight">
      <NumberField
        {...{ name, label, hint, unit }}
        error={errorAt(name)}
        value={typed && kind === 'price' ? '' : value.total}
        onChange={(total) => onChange({ total })}
      />
      {shown.length > 0 && (
        <fieldset className="zone-fields">
          <legend className="field-hint">
            <span className="visually-hidden">{label}. </span>
            {text.byZone[kind]}
          </legend>
          <div className="fields narrow">
            {shown.map((zone) => (
              <NumberField
                key={zone}
                name={`${name}.${zone}`}
                label={zoneName(zone, language)}
                unit={unit}
                error={errorAt(`${name}.${zone}`)}
                value={typed?.[zone]}
                onChange={(entry) =>
                  onChange((kind === 'energy' ? withZoneEnergy : withZone)(value, shown, zone, entry))
                }
              />
            ))}
          </div>
        </fieldset>
      )}
    </div>
  );
}
