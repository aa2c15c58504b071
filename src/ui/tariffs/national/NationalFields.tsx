import type { ReactNode } from 'react';
import { printed } from '../../../billing/line';
import { NATIONAL } from '../../../tariff/national-rates';
import { rangeWords } from '../../../text/groups.text';
import type { Language } from '../../../text/language';
import { problemSentence } from '../../../text/problems.text';
import { useCalculationState } from '../../calculation/CalculationProvider';
import { numberEntryText, valueOf, type Entry } from '../../controls/entry';
import { NumberField } from '../../controls/NumberField';
import { useFormats, useText } from '../../shell/language';
import { changeSite } from '../../workspace/workspace';
import { Doubt } from '../Doubt';
import {
  bundledIn,
  doubtOf,
  entriesOf,
  NATIONAL_FIELDS,
  problemOf,
  withEntries,
  type NationalField,
} from './national-entries';
import { nationalText } from './national.text';

export function bracketWords(bracket: number, language: Language): string {
  return rangeWords(NATIONAL.capacity.brackets[bracket] ?? {}, 'kWh', language);
}

function RateField({ year, field }: { year: number; field: NationalField }): ReactNode {
  const text = useText(nationalText);
  const { figure, language } = useFormats();
  const { name, rate, unit, bracket } = field;
  const entry = entriesOf(useCalculationState().site, year)[name];
  const onChange = (typed: Entry): void =>
    changeSite((site) => withEntries(site, year, { ...entriesOf(site, year), [name]: typed }));
  const value = valueOf(entry);
  const problem = value && problemOf(field, value);
  const doubt = value && !problem ? doubtOf(field, value) : undefined;
  const likely = doubt?.likely;
  return (
    <div className="field">
      <NumberField
        label={bracket === undefined ? text.names[rate] : bracketWords(bracket, language)}
        hint={bracket === undefined && text.hints[rate]}
        error={problem && problemSentence(problem, language)}
        placeholder={numberEntryText(bundledIn(year, field).value, language)}
        value={entry}
        {...{ unit, onChange }}
      />
      <div aria-live="polite">
        {doubt && (
          <Doubt
            fix={likely ? { label: text.enter(figure(printed(likely, unit))), run: () => onChange(likely) } : undefined}
          >
            {likely ? text.thousandOff : text.unusual}
          </Doubt>
        )}
      </div>
    </div>
  );
}

/** One year's rates for the site in the form. An empty field shows, in grey, the rate that holds without it. */
export function NationalFields({ year }: { year: number }): ReactNode {
  const text = useText(nationalText);
  const fields = (monthly: boolean): ReactNode =>
    NATIONAL_FIELDS.filter(({ rate }) => (rate === 'capacityPerMonth') === monthly).map((field) => (
      <RateField key={field.name} {...{ year, field }} />
    ));
  return (
    <>
      <div className="fields national-rates">{fields(false)}</div>
      <fieldset className="stack tight">
        <legend>
          <strong>{text.names.capacityPerMonth}</strong>
        </legend>
        <p className="field-hint">{text.hints.capacityPerMonth}</p>
        <div className="fields national-brackets">{fields(true)}</div>
      </fieldset>
    </>
  );
}
