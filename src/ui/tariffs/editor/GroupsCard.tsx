import { useState, type ReactNode } from 'react';
import { failures } from '../../../tariff/checks/check-tariff';
import type { Group } from '../../../tariff/group-schema';
import { checkText } from '../../../text/tariff-checks.text';
import { Card } from '../../controls/Card';
import { Disclosure } from '../../controls/Disclosure';
import { Icon } from '../../controls/Icon';
import { useText } from '../../shell/language';
import { GroupPicker } from '../GroupPicker';
import { AddGroup } from './AddGroup';
import { readable } from './draft-figures';
import { useEditing } from './editing';
import { editorText } from './editor.text';
import { isRemovable, removeGroup } from './edits';
import { groupIndexOf } from './FindingsCard';

export function GroupsCard(): ReactNode {
  const text = useText(editorText);
  const { severities } = useText(checkText);
  const { tariff, group, groupIndex, findings, edit, openGroup } = useEditing();
  const [chosenArea, setArea] = useState(tariff.areas?.[0]?.id ?? '');
  const area = group.area ?? chosenArea;
  const groups = tariff.groups.map((each) => ({
    ...each,
    criteria: { ...each.criteria, kW: readable(each.criteria.kW) },
  }));
  const failed = failures(findings);
  const warningOf = (other: Group): string | undefined => {
    const finding = failed.find((found) => groups[groupIndexOf(found, tariff) ?? -1] === other);
    return finding && severities[finding.severity].toLowerCase();
  };
  const choose = (other: Group, otherArea: string): void => {
    setArea(otherArea);
    openGroup(groups.findIndex((each) => each === other));
  };
  return (
    <Card title={text.groups}>
      <GroupPicker
        tariff={{ ...tariff, groups }}
        group={groups[groupIndex] ?? group}
        {...{ area, warningOf }}
        onChange={choose}
      />
      <Disclosure summary={text.addGroup}>
        <AddGroup area={area} />
      </Disclosure>
      <div className="row">
        <button
          type="button"
          className="button"
          disabled={!isRemovable(tariff, group)}
          onClick={() => edit((now) => removeGroup(now, group))}
        >
          <Icon name="trash" />
          {text.removeGroup(group.id)}
        </button>
      </div>
    </Card>
  );
}
