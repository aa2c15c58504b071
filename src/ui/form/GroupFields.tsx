import { use, useMemo, type ReactNode } from 'react';
import { USES, type Use } from '../../scenario/schema';
import type { Group } from '../../tariff/group-schema';
import type { Tariff } from '../../tariff/schema';
import { VOLTAGES } from '../../tariff/schema-parts';
import { groupSummary, groupText, rangeWords } from '../../text/groups.text';
import type { Language } from '../../text/language';
import { Callout } from '../controls/Callout';
import { Disclosure } from '../controls/Disclosure';
import type { Entry } from '../controls/entry';
import { SegmentedField, SelectField, type Option } from '../controls/fields';
import { NumberField } from '../controls/NumberField';
import { useLanguage, useText } from '../shell/language';
import { hrefOf } from '../shell/route';
import { ChangeFormContext, useBound, useErrorAt, useSituation } from './form-context';
import { formText } from './form.text';
import { groupsInArea, type Situation } from './model/situation';
import { openGroups, withGroup, withUse } from './model/transitions';

function usesOf({ tariff, groups, use: chosen }: Situation): Use[] {
  const has = (audience: string): boolean => groups.some(({ criteria }) => criteria.audience === audience);
  return USES.filter((use) => use === chosen || (use === 'storage' ? tariff.special.storage : has(use)));
}

export function headingOf({ criteria: { audience, voltage, kW } }: Group, language: Language): string {
  const { audiences, voltages } = groupText[language];
  if (audience === 'household') return audiences.household;
  if (!voltage || audience === 'fire-service' || audience === 'unmetered') return formText[language].otherGroups;
  return [voltages[voltage], rangeWords(kW ?? {}, 'kW', language)].filter(Boolean).join(', ');
}

export function groupOptions(tariff: Tariff, groups: readonly Group[], language: Language): Option<string>[] {
  return groups.map((group) => ({
    value: group.id,
    label: `${group.id} – ${groupSummary(tariff, group, language)}`,
    group: headingOf(group, language),
  }));
}

/** For someone who does not know the group: what the site is, and the groups open to it. */
function GroupFinder(): ReactNode {
  const language = useLanguage();
  const text = useText(formText);
  const situation = useSituation();
  const changeForm = use(ChangeFormContext);
  const site = useBound('site');
  const open = openGroups(situation);
  return (
    <div className="stack finder">
      {situation.use !== 'household' && (
        <>
          <SegmentedField
            label={text.finderVoltage}
            value={situation.voltage}
            options={VOLTAGES.map((value) => ({ value, label: text.shortVoltages[value] }))}
            onChange={(voltage) => site.onChange({ ...site.value, voltage })}
          />
          <p className="field-hint">{text.finderVoltageHint}</p>
          <NumberField
            label={text.finderPower}
            unit="kW"
            value={site.value.contractedKW as Entry}
            onChange={(contractedKW) => site.onChange({ ...site.value, contractedKW })}
          />
        </>
      )}
      <fieldset className="stack tight">
        <legend className="field-label">{open.length > 0 ? text.openGroups : text.noOpenGroups}</legend>
        {open.map((group) => (
          <label key={group.id} className="check">
            <input
              type="radio"
              name="openGroup"
              checked={group === situation.group}
              onChange={() => changeForm((form) => withGroup(form, group))}
            />
            <span>
              <strong>{group.id}</strong> {groupSummary(situation.tariff, group, language)}
            </span>
          </label>
        ))}
      </fieldset>
    </div>
  );
}

export function GroupFields(): ReactNode {
  const language = useLanguage();
  const text = useText(formText);
  const situation = useSituation();
  const changeForm = use(ChangeFormContext);
  const { tariff, groups, form } = situation;
  const errorAt = useErrorAt();
  const options = useMemo(
    () => groupOptions(tariff, groupsInArea(tariff, form.area), language),
    [tariff, form.area, language],
  );
  const isListed = groups.some(({ id }) => id === form.group);
  return (
    <>
      {tariff.about.householdsOnly && (
        <Callout>
          {text.noBusinessRates} <a href={hrefOf('tariffs', 'quick')}>{text.typeRates}</a>
        </Callout>
      )}
      <SelectField
        name="site.use"
        label={text.use}
        error={errorAt('site.use')}
        value={form.use}
        options={usesOf(situation).map((value) => ({ value, label: text.uses[value] }))}
        onChange={(chosen) => changeForm(() => withUse(situation, chosen))}
      />
      <div className="stack tight group-field">
        <SelectField
          name="group"
          label={text.group}
          hint={text.groupHint}
          error={errorAt('group')}
          value={form.group}
          options={isListed ? options : [{ value: form.group, label: form.group }, ...options]}
          onChange={(id) =>
            changeForm((now) => withGroup(now, groups.find((group) => group.id === id) ?? situation.group))
          }
        />
        <Disclosure summary={text.unknownGroup}>
          <GroupFinder />
        </Disclosure>
      </div>
    </>
  );
}
