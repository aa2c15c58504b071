import type { Use } from '../../../scenario/schema';
import type { Group } from '../../../tariff/group-schema';
import { defaultVoltage, isHousehold, zoneTableOf } from '../../../tariff/groups';
import type { Tariff } from '../../../tariff/schema';
import { VOLTAGES, type Voltage } from '../../../tariff/schema-parts';
import type { FormValues } from './form-values';

/** What decides which fields apply. */
export interface Situation {
  form: FormValues;
  tariff: Tariff;
  groups: readonly Group[];
  group: Group;
  /** The group's zones; none for one zone. */
  zones?: readonly string[];
  use: Use;
  voltage: Voltage;
  household: boolean;
}

export function groupsInArea({ groups }: Tariff, area: string): Group[] {
  return groups.filter((group) => group.area === undefined || group.area === area);
}

/** Never refuses, since the form must show even when its group has gone from an edited tariff. */
export function situationOf(form: FormValues, tariff: Tariff): Situation {
  const groups = groupsInArea(tariff, form.area);
  const group = groups.find(({ id }) => id === form.group) ?? groups[0] ?? (tariff.groups[0] as Group);
  return {
    form,
    tariff,
    groups,
    group,
    zones: zoneTableOf(tariff, group)?.zones,
    use: form.use,
    voltage: VOLTAGES.find((voltage) => voltage === form.site.voltage) ?? defaultVoltage(groups, group),
    household: form.use === 'household' && isHousehold(group),
  };
}
