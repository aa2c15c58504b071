import type { ReactNode } from 'react';
import { neighboursOf } from '../../../tariff/checks/names';
import { changeGroup } from '../../../tariff/editing/edit-rates';
import { AUDIENCES, CONDITIONS, type Group } from '../../../tariff/group-schema';
import { VOLTAGES } from '../../../tariff/schema-parts';
import { conditionWords, groupText } from '../../../text/groups.text';
import { Card } from '../../controls/Card';
import { CheckField, SelectField } from '../../controls/fields';
import { useLanguage, useText } from '../../shell/language';
import { viewerText } from '../viewer/viewer.text';
import { useEditing } from './editing';
import { editorText } from './editor.text';
import { FigureField, RangeFields } from './FigureFields';

export function CriteriaCard(): ReactNode {
  const language = useLanguage();
  const text = useText(editorText);
  const labels = useText(viewerText);
  const words = useText(groupText);
  const { tariff, group, groupIndex, edit } = useEditing();
  const { criteria } = group;
  const at = `groups[${groupIndex}].criteria`;
  const setGroup = (fields: Partial<Group>, step?: string): void =>
    edit((now) => changeGroup(now, groupIndex, (old) => ({ ...old, ...fields })), step);
  const set = (fields: Partial<Group['criteria']>): void =>
    setGroup({ criteria: { ...criteria, ...fields } }, `${at}.${Object.keys(fields).join()}`);

  // One condition can be chosen. A tariff's own combination of several stays on offer.
  const conditions = new Map(
    [...CONDITIONS.map((condition) => [[condition]]), ...tariff.groups.map((other) => other.criteria.requires)].map(
      (requires) => [requires ? conditionWords(requires, language) : '', requires],
    ),
  );
  const ordinary = neighboursOf(tariff, group).filter(({ emOf }) => !emOf);
  const none = { value: '', label: text.none };
  return (
    <Card title={text.criteria(group.id)}>
      <div className="fields">
        <SelectField
          label={labels.audience}
          value={criteria.audience}
          options={AUDIENCES.map((value) => ({ value, label: words.audiences[value] }))}
          onChange={(audience) => set({ audience })}
        />
        <SelectField
          label={labels.voltage}
          value={criteria.voltage ?? ''}
          options={[
            { value: '', label: labels.anyVoltage },
            ...VOLTAGES.map((value) => ({ value, label: words.voltages[value] })),
          ]}
          onChange={(voltage) => set({ voltage: voltage || undefined })}
        />
        <SelectField
          label={text.requires}
          value={conditionWords(criteria.requires ?? [], language)}
          options={[none, ...[...conditions.keys()].filter(Boolean).map((value) => ({ value, label: value }))]}
          onChange={(chosen) => set({ requires: conditions.get(chosen) })}
        />
        <RangeFields
          name={`${at}.kW`}
          label={labels.power}
          unit="kW"
          value={criteria.kW}
          onChange={(kW) => set({ kW })}
        />
        <FigureField
          name={`${at}.maxFuseA`}
          label={text.maxFuse}
          unit="A"
          value={criteria.maxFuseA}
          onChange={(maxFuseA) => set({ maxFuseA })}
        />
        <FigureField
          name={`${at}.orFuseOverA`}
          label={text.orFuse}
          hint={text.orFuseHint}
          unit="A"
          value={criteria.orFuseOverA}
          onChange={(orFuseOverA) => set({ orFuseOverA })}
        />
        {(criteria.audience === 'charging' || group.emOf) && (
          <SelectField
            name={`groups[${groupIndex}].emOf`}
            label={text.emOf}
            value={group.emOf ?? ''}
            options={[none, ...ordinary.map(({ id }) => ({ value: id, label: id }))]}
            onChange={(emOf) => setGroup({ emOf: emOf || undefined })}
          />
        )}
      </div>
      <div className="stack tight">
        <CheckField label={text.closed} value={!!criteria.closed} onChange={(on) => set({ closed: on || undefined })} />
        {!(group.zones ?? group.threshold ?? group.borrows ?? group.emOf) && (
          <CheckField label={text.base} value={!!group.base} onChange={(on) => setGroup({ base: on || undefined })} />
        )}
      </div>
    </Card>
  );
}
