import { useState, type ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { fieldOf, type RateAt } from '../../../tariff/checks/finding';
import { declaredTable, takesSelector } from '../../../tariff/checks/rate-faults';
import { changeRate, removeRate } from '../../../tariff/editing/edit-rates';
import type { Group } from '../../../tariff/group-schema';
import { isHousehold } from '../../../tariff/groups';
import type { Rate } from '../../../tariff/rate-schema';
import type { Tariff } from '../../../tariff/schema';
import { rateDetail } from '../../../text/tariff-checks.text';
import { revealField } from '../../calculation/problem-places';
import { CheckField, DateField, SelectField } from '../../controls/fields';
import { Icon } from '../../controls/Icon';
import { useLanguage, useText } from '../../shell/language';
import { useEditing } from './editing';
import { canSplitOn, splitRate } from './edits';
import { RangeFields } from './FigureFields';
import { ratesText } from './rates.text';

type Choice = keyof (typeof ratesText)['pl']['selectors'];

/** The values that each selector may take in this group. */
function choicesOf(tariff: Tariff, group: Group): { [Name in Choice]: readonly NonNullable<Rate[Name]>[] } {
  return {
    zone: declaredTable(tariff, group)?.zones ?? [],
    utilisation: group.criteria.audience === 'charging' ? ['low', 'high'] : [],
    season: Object.keys(tariff.seasons ?? {}),
    days: group.zones ? ['working', 'off'] : [],
    tier: group.threshold ? ['within', 'above'] : [],
    phases: isHousehold(group) ? [1, 3] : [],
    cycle: [1, 2, 3, 4, 6, 12, 'ten-day'],
  };
}

/** When and to whom one rate applies. */
export function RateDetails({ rate, at, onDone }: { rate: Rate; at: RateAt; onDone(): void }): ReactNode {
  const language = useLanguage();
  const text = useText(ratesText);
  const { tariff, group, edit } = useEditing();
  const [changesOn, setChangesOn] = useState('');
  const { charge } = rate;
  const set = (name: keyof Rate, value: unknown): void =>
    edit((now) => changeRate(now, at, (old) => ({ ...old, [name]: value || undefined })), fieldOf(at, name));
  const finish = (change: (now: Tariff) => Tariff, nextIndex: number): void => {
    flushSync(() => {
      edit(change);
      onDone();
    });
    revealField(fieldOf({ ...at, rateIndex: nextIndex }, 'value'), 'add-rate');
  };

  const selector = ([name, offered]: [Choice, readonly (string | number)[]]): ReactNode => {
    const values = [...new Set([takesSelector(charge, name) ? offered : [], rate[name] ?? []].flat())];
    const options = values.map((value) => ({
      value: String(value),
      label: rateDetail({ charge, [name]: value }, language),
    }));
    if (values.length === 0) return null;
    return (
      <SelectField
        key={name}
        label={text.selectors[name]}
        value={String(rate[name] ?? '')}
        options={[{ value: '', label: text.any }, ...options]}
        onChange={(chosen) =>
          set(
            name,
            values.find((value) => String(value) === chosen),
          )
        }
      />
    );
  };
  return (
    <div className="stack">
      <div className="fields">
        <DateField label={text.from} value={rate.from ?? ''} onChange={(from) => set('from', from)} />
        <DateField label={text.to} value={rate.to ?? ''} onChange={(to) => set('to', to)} />
        {(Object.entries(choicesOf(tariff, group)) as [Choice, (string | number)[]][]).map(selector)}
        {(rate.annualKWh ?? (charge === 'transition' && isHousehold(group))) && (
          <RangeFields
            name={fieldOf(at, 'annualKWh')}
            label={text.annualKWh}
            unit="kWh"
            value={rate.annualKWh}
            onChange={(range) => set('annualKWh', range)}
          />
        )}
      </div>
      {takesSelector(charge, 'remoteReading') && (
        <CheckField
          label={text.remoteReading}
          value={!!rate.remoteReading}
          onChange={(on) => set('remoteReading', on)}
        />
      )}
      <div className="row rate-split">
        <DateField label={text.changeOn} value={changesOn} onChange={setChangesOn} />
        <button
          type="button"
          className="button"
          disabled={!canSplitOn(rate, changesOn)}
          onClick={() => finish((now) => splitRate(now, at, changesOn), at.rateIndex + 1)}
        >
          <Icon name="plus" />
          {text.split}
        </button>
        <button type="button" className="button" onClick={() => finish((now) => removeRate(now, at), at.rateIndex)}>
          <Icon name="trash" />
          {text.remove}
        </button>
      </div>
    </div>
  );
}
