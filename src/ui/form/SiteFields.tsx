import type { ReactNode } from 'react';
import type { Text } from '../../text/language';
import type { Entry } from '../controls/entry';
import { CheckField, DateField, SelectField } from '../controls/fields';
import { NumberField } from '../controls/NumberField';
import { useText } from '../shell/language';
import { useBound, useErrorAt, useSituation } from './form-context';
import type { FieldWords } from './main-fields.text';
import { isShown, SITE_FIELD_NAMES, SITE_FIELDS, type Section } from './model/field-specs';
import { isFilled, type SiteField } from './model/form-values';
import type { Situation } from './model/situation';

export function shownSiteFields(section: Section, situation: Situation): SiteField[] {
  return SITE_FIELD_NAMES.filter(
    (name) =>
      SITE_FIELDS[name].section === section &&
      isShown(SITE_FIELDS[name], situation, isFilled(situation.form.site[name])),
  );
}

interface Props {
  field: SiteField;
  words: FieldWords | undefined;
  value: Entry | boolean | undefined;
  onChange(value: Entry | boolean): void;
}

function SiteControl({ field, words, value, onChange }: Props): ReactNode {
  const situation = useSituation();
  const name = `site.${field}`;
  const common = { name, onChange, error: useErrorAt()(name), label: words?.label, hint: words?.hint };
  const { control } = SITE_FIELDS[field];
  const chosen = typeof value === 'string' ? value : '';
  switch (control.kind) {
    case 'flag':
      return <CheckField {...common} value={value === true} />;
    case 'date':
      return <DateField {...common} value={chosen} />;
    case 'number':
      return <NumberField {...common} unit={control.unit} signed={control.signed} value={value as Entry} />;
    case 'choice': {
      const standard = control.standard?.(situation) ?? '';
      const listed = control.options(situation);
      const values = new Set([...(standard ? [] : ['']), ...listed, chosen || standard]);
      const options = [...values].map((option) => ({ value: option, label: words?.option?.(option) ?? option }));
      return <SelectField {...common} value={chosen || standard} options={options} />;
    }
  }
}

interface SectionProps {
  section: Section;
  /** Limits it to these fields. */
  only?: readonly string[];
  text: Text<Partial<Record<SiteField, FieldWords>>>;
}

/** The fields of one section that apply to this tariff and group. */
export function SiteFields({ section, only, text }: SectionProps): ReactNode {
  const words = useText(text);
  const site = useBound('site');
  const fields = shownSiteFields(section, useSituation()).filter((field) => only?.includes(field) ?? true);
  if (fields.length === 0) return null;
  return (
    <div className="fields site-fields">
      {fields.map((field) => (
        <SiteControl
          key={field}
          field={field}
          words={words[field]}
          value={site.value[field]}
          onChange={(value) => site.onChange({ ...site.value, [field]: value })}
        />
      ))}
    </div>
  );
}
