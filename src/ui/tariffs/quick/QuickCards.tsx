import type { ReactNode } from 'react';
import { zoneTableOf } from '../../../tariff/groups';
import { MAX_OPERATOR_LENGTH } from '../../../tariff/schema';
import { Callout } from '../../controls/Callout';
import { Card } from '../../controls/Card';
import { Disclosure } from '../../controls/Disclosure';
import { CheckField, SelectField, TextField } from '../../controls/fields';
import { groupOptions } from '../../form/GroupFields';
import { useLanguage, useText } from '../../shell/language';
import { yearOptions } from '../choices';
import { AreaSelect } from '../GroupPicker';
import { lacksYear } from '../national/national-entries';
import { NationalFields } from '../national/NationalFields';
import { tariffsHref } from '../routes';
import type { QuickDraft } from '../tariff-work';
import { tariffsText } from '../tariffs.text';
import { ZonePicture } from '../viewer/ZonePicture';
import type { QuickForm } from './quick-form';
import { quickText } from './quick.text';
import { QuickRateField } from './QuickRateField';

export interface CardProps {
  form: QuickForm;
  change(change: Partial<QuickDraft>): void;
  errorAt(field: string): string | undefined;
}

export function WhoseCard({ form: { draft, source, groups, group }, change, errorAt }: CardProps): ReactNode {
  const language = useLanguage();
  const text = useText(quickText);
  const shared = useText(tariffsText);
  const table = zoneTableOf(source, group);
  return (
    <Card title={text.whose}>
      <div className="fields">
        <TextField
          name="operator"
          label={shared.operator}
          hint={text.operatorHint}
          error={errorAt('operator')}
          maxLength={MAX_OPERATOR_LENGTH}
          value={draft.operator}
          onChange={(operator) => change({ operator })}
        />
        <SelectField
          label={shared.year}
          hint={text.yearHint}
          value={String(draft.year)}
          options={yearOptions(draft.year)}
          onChange={(year) => change({ year: Number(year) })}
        />
      </div>
      <AreaSelect tariff={source} area={draft.area} onChange={(area) => change({ area })} />
      <SelectField
        label={shared.group}
        hint={
          <>
            {text.groupHint} {text.otherGroup} <a href={tariffsHref('new')}>{text.toEditor}</a>.
          </>
        }
        value={group.id}
        options={groupOptions(source, groups, language)}
        onChange={(id) => change({ group: id })}
      />
      {table && (
        <Disclosure summary={text.zones}>
          <ZonePicture table={table} clock={source.rules.zoneClock} />
        </Disclosure>
      )}
    </Card>
  );
}

export function QuickRatesCard({ form: { draft, group, rates, derived }, change, errorAt }: CardProps): ReactNode {
  const text = useText(quickText);
  return (
    <Card title={text.rates}>
      {rates.map((rate) => (
        <QuickRateField
          key={rate.name}
          rate={rate}
          error={errorAt(rate.name)}
          onChange={(value, unit) => change({ rates: { ...draft.rates, [rate.name]: { value, unit } } })}
        />
      ))}
      {group.zones && (
        <CheckField
          label={text.qualityByZone}
          value={draft.qualityByZone}
          onChange={(qualityByZone) => change({ qualityByZone })}
        />
      )}
      {derived.length > 0 && (
        <CheckField
          label={text.fillDerived(derived.map(({ id }) => id).join(', '))}
          value={draft.fillDerived}
          onChange={(fillDerived) => change({ fillDerived })}
        />
      )}
      <Callout>{lacksYear(draft.year) ? text.nationalLacking(draft.year) : text.national}</Callout>
      {lacksYear(draft.year) && (
        <Disclosure summary={text.nationalFields(draft.year)}>
          <NationalFields year={draft.year} />
        </Disclosure>
      )}
    </Card>
  );
}
