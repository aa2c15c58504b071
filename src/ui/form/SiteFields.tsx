import type { ReactNode } from 'react';
import type { Entry } from '../controls/entry';
import { CheckField, DateField, SelectField } from '../controls/fields';
import { NumberField } from '../controls/NumberField';
import { useText } from '../shell/language';
import { useBound, useErrorAt, useSituation } from './form-context';
import { FreezeLimits } from './FreezeLimits';
import { isShown, SITE_FIELD_NAMES, SITE_FIELDS, type Section } from './model/field-specs';
import { isFilled, type SiteField } from './model/form-values';
import type { Situation } from './model/situation';
import { siteFieldText } from './site-fields.text';

export function shownSiteFields(section: Section, situation: Situation): SiteField[] {
  return SITE_FIELD_NAMES.filter(
    (name) =>
      SITE_FIELDS[name].section === section &&
      isShown(SITE_FIELDS[name], situation, isFilled(situation.form.site[name])),
  );
}

interface Props {
  field: SiteField;
  value: Entry | boolean | undefined;
  onChange(value: Entry | boolean): void;
}

function SiteControl({ field, value, onChange }: Props): ReactNode {
  const situation = useSituation();
  const text = useText(siteFieldText);
  const name = `site.${field}`;
  const common = { name, onChange, error: useErrorAt()(name), ...text.site[field] };
  const { control } = SITE_FIELDS[field];
  const chosen = typeof value === 'string' ? value : '';
  switch (control.kind) {
    case 'flag':
      return <CheckField {...common} value={value === true} />;
    case 'date':
      return <DateField {...common} value={chosen} />;
    case 'number':
      return (
        <>
          <NumberField {...common} unit={control.unit} signed={control.signed} value={value as Entry} />
          {field === 'freezeLimitKWh' && <FreezeLimits onChoose={onChange} />}
        </>
      );
    case 'choice': {
      const standard = control.standard?.(situation) ?? '';
      const listed = control.options(situation);
      const values = new Set([...(standard ? [] : ['']), ...listed, chosen || standard]);
      const options = [...values].map((option) => ({ value: option, label: text.choice(field, option) }));
      return <SelectField {...common} value={chosen || standard} options={options} />;
    }
  }
}

/** The fields of one section that apply to this tariff and group. */
export function SiteFields({ section }: { section: Section }): ReactNode {
  const site = useBound('site');
  const fields = shownSiteFields(section, useSituation());
  if (fields.length === 0) return null;
  return (
    <div className="fields site-fields">
      {fields.map((field) => (
        <SiteControl
          key={field}
          field={field}
          value={site.value[field]}
          onChange={(value) => site.onChange({ ...site.value, [field]: value })}
        />
      ))}
    </div>
  );
}
