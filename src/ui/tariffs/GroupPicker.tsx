import { useId, type ReactNode } from 'react';
import type { Group } from '../../tariff/group-schema';
import type { Tariff } from '../../tariff/schema';
import { SelectField } from '../controls/fields';
import { Icon } from '../controls/Icon';
import { headingOf } from '../form/GroupFields';
import { groupsInArea } from '../form/model/situation';
import { useLanguage, useText } from '../shell/language';
import { isFilledIn } from './is-filled-in';
import { tariffsText } from './tariffs.text';

interface AreaProps {
  tariff: Tariff;
  area: string;
  onChange(area: string): void;
}

export function AreaSelect({ tariff: { areas }, area, onChange }: AreaProps): ReactNode {
  const text = useText(tariffsText);
  if (!areas?.length) return null;
  const options = areas.map(({ id, name }) => ({ value: id, label: name }));
  return <SelectField label={text.area} value={area} {...{ options, onChange }} />;
}

interface Props {
  tariff: Tariff;
  area: string;
  group: Group;
  onChange(group: Group, area: string): void;
  /** A word for a group that needs attention. */
  warningOf?(group: Group): string | undefined;
}

/** One area's groups, all in sight, under the headings that the form lists them by. */
export function GroupPicker({ tariff, area, group: chosen, onChange, warningOf }: Props): ReactNode {
  const language = useLanguage();
  const text = useText(tariffsText);
  const name = useId();
  const groups = groupsInArea(tariff, area);
  const chooseArea = (other: string): void => {
    const offered = groupsInArea(tariff, other);
    onChange(offered.find(({ id }) => id === chosen.id) ?? offered[0] ?? chosen, other);
  };
  const chip = (group: Group): ReactNode => {
    const warning = warningOf?.(group);
    const state = [!isFilledIn(group) && text.noRates, warning].filter(Boolean).join(', ');
    return (
      <label key={group.id} data-empty={!isFilledIn(group)}>
        <input type="radio" name={name} checked={group === chosen} onChange={() => onChange(group, area)} />
        {group.id}
        {warning && <Icon name="warning" />}
        {state && <span className="visually-hidden"> ({state})</span>}
      </label>
    );
  };
  return (
    <>
      <AreaSelect {...{ tariff, area }} onChange={chooseArea} />
      <div className="stack tight" role="radiogroup" aria-label={text.group}>
        {[...new Set(groups.map((group) => headingOf(group, language)))].map((heading) => (
          <div key={heading}>
            <p className="field-hint">{heading}</p>
            <div className="group-chips">
              {groups.filter((group) => headingOf(group, language) === heading).map(chip)}
            </div>
          </div>
        ))}
      </div>
      {!groups.every(isFilledIn) && <p className="field-hint">{text.dashed}</p>}
    </>
  );
}
