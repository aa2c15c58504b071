import type { ReactNode } from 'react';
import { formatDay } from '../../calendar/day';
import type { Waiver } from '../../scenario/schema';
import { useCalculationState } from '../calculation/CalculationProvider';
import { DateField, SelectField, TextField } from '../controls/fields';
import { useText } from '../shell/language';
import { today } from '../shell/today';
import { useBound, useErrorAt, useSituation } from './form-context';
import { formText } from './form.text';
import { sectionsText } from './sections.text';
import type { Situation } from './model/situation';

export function waiverKindsOf({ tariff, household }: Situation): Waiver['of'][] {
  return (['overrun', 'reactive'] as const).filter((kind) => !household && tariff.special[`${kind}Waiver`]);
}

export function WaiverFields(): ReactNode {
  const text = useText(sectionsText);
  const labels = useText(formText);
  const kinds = waiverKindsOf(useSituation());
  const errorAt = useErrorAt();
  const { value: waivers, onChange } = useBound('waivers');
  const firstDay = formatDay(useCalculationState().calculation?.prepared.usages[0]?.span.from ?? today());
  const [firstKind] = kinds;
  if (!firstKind) return null;
  const shown = waivers.filter(({ of }) => kinds.includes(of));
  return (
    <fieldset className="stack tight">
      <legend className="field-label">{labels.waivers}</legend>
      <p className="field-hint">{text.waiversHint}</p>
      {shown.map((waiver, index) => {
        const change = (part: Partial<Waiver>): void =>
          onChange(waivers.with(waivers.indexOf(waiver), { ...waiver, ...part }));
        const bound = (key: 'from' | 'to' | 'hours'): Parameters<typeof DateField>[0] => {
          const name = `site.waivers[${index}].${key}`;
          const label = key === 'hours' ? text.waiverHours : labels[key];
          return {
            name,
            label,
            value: waiver[key],
            error: errorAt(name),
            onChange: (value) => change({ [key]: value }),
          };
        };
        return (
          <div key={index} className="stack finder">
            <SelectField
              label={text.waived}
              value={waiver.of}
              options={kinds.map((value) => ({ value, label: text.waiverKinds[value] }))}
              onChange={(of) => change({ of })}
            />
            <DateField {...bound('from')} />
            <DateField {...bound('to')} />
            <TextField {...bound('hours')} hint={text.waiverHoursHint} maxLength={5} />
            <button
              type="button"
              className="link"
              onClick={() => onChange(waivers.filter((other) => other !== waiver))}
            >
              {text.removeWaiver}
            </button>
          </div>
        );
      })}
      <button
        type="button"
        className="link"
        onClick={() => onChange([...waivers, { of: firstKind, from: firstDay, to: firstDay, hours: '' }])}
      >
        {text.addWaiver}
      </button>
    </fieldset>
  );
}
