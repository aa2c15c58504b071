import type { ReactNode } from 'react';
import { printed } from '../../../billing/line';
import type { RateUnit } from '../../../tariff/rate-schema';
import { findingSentence, fixLabel, rateName } from '../../../text/tariff-checks.text';
import type { Entry } from '../../controls/entry';
import { Field } from '../../controls/Field';
import { Meanings } from '../../controls/NumberField';
import { useSettled } from '../../controls/use-settled';
import { useFormats, useText } from '../../shell/language';
import { Doubt } from '../Doubt';
import { RateInput } from '../RateInput';
import type { QuickRate } from './quick-form';
import { quickText } from './quick.text';

interface Props {
  rate: QuickRate;
  error?: string;
  onChange(value: Entry, unit: RateUnit): void;
}

export function QuickRateField({ rate, error, onChange }: Props): ReactNode {
  const text = useText(quickText);
  const { date, figure, language } = useFormats();
  const { name, entry, unit, units, optional, endsOn, before } = rate;
  // Half a figure is always a doubtful one.
  const doubt = useSettled(entry) === entry ? rate.doubt : undefined;
  const fix = doubt?.fix?.kind === 'set-unit' ? doubt.fix : undefined;
  const title = rateName(rate.rate, language);
  const hint = [
    text.hints[rate.rate.charge],
    endsOn && text.ended(date(endsOn)),
    before?.value && text.before(figure(printed(before.value, before.unit))),
  ];
  const label = (
    <>
      {title} {optional && <span className="field-hint">{text.optional}</span>}
    </>
  );
  const after = (
    <div aria-live="polite">
      <Meanings value={entry} onChange={(value) => onChange(value, unit)} />
      {doubt && (
        <Doubt fix={fix && { label: fixLabel(fix, language), run: () => onChange(entry, fix.unit) }}>
          {findingSentence(doubt, language)}
        </Doubt>
      )}
    </div>
  );
  return (
    <Field {...{ name, label, error, after }} hint={hint.filter(Boolean).join(' ')}>
      {(control) => (
        <RateInput
          {...control}
          {...{ unit, units }}
          rateName={title}
          value={entry}
          onChange={(value) => onChange(value, unit)}
          onUnit={(chosen) => onChange(entry, chosen)}
        />
      )}
    </Field>
  );
}
