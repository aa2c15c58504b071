import type { ReactNode } from 'react';
import { declaredTable } from '../../../tariff/checks/rate-faults';
import { setZoneTable } from '../../../tariff/editing/edit-groups';
import type { ZoneTable } from '../../../tariff/group-schema';
import { isAnnounced } from '../../../tariff/groups';
import { zoneName } from '../../../text/bill-names.text';
import { Callout } from '../../controls/Callout';
import { Card } from '../../controls/Card';
import { SelectField } from '../../controls/fields';
import { useLanguage, useText } from '../../shell/language';
import { ZonePicture } from '../viewer/ZonePicture';
import { useEditing } from './editing';
import { blankTable, withOwnTable, withTable } from './edits';
import { FindingNote, isAboutTable } from './FindingsCard';
import { ZonePainter } from './ZonePainter';
import { zonesText } from './zones.text';

/** The zones that tariffs have. No table's name holds a comma, so each of these can stand beside those names. */
const ZONE_SETS = [
  'day,night',
  'peak,off-peak',
  'morning-peak,afternoon-peak,rest',
  'morning-peak,afternoon-peak,rest,valley',
];

function TableEditor({ name, table }: { name: string; table: ZoneTable }): ReactNode {
  const language = useLanguage();
  const text = useText(zonesText);
  const { tariff, group, groupIndex, findings, edit } = useEditing();
  if (isAnnounced(table)) return <ZonePicture table={table} />;
  const sharers = new Set(tariff.groups.filter((other) => other !== group && other.zones === name).map(({ id }) => id));
  const setTable = (changed: ZoneTable): void => edit((now) => setZoneTable(now, name, changed));
  const { assumed, ...confirmed } = table;
  return (
    <>
      {sharers.size > 0 && (
        <Callout>
          {text.shared([...sharers].join(', '))}{' '}
          <button type="button" className="link" onClick={() => edit((now) => withOwnTable(now, groupIndex, table))}>
            {text.detach}
          </button>
        </Callout>
      )}
      <ZonePainter key={name} table={table} onChange={setTable} />
      {assumed && (
        <Callout tone="warning">
          {assumed[language]}{' '}
          <button type="button" className="link" onClick={() => setTable(confirmed)}>
            {text.confirm}
          </button>
        </Callout>
      )}
      {findings
        .filter((finding) => isAboutTable(finding, name))
        .map((finding, index) => (
          <FindingNote key={index} finding={finding} />
        ))}
    </>
  );
}

export function ZonesCard(): ReactNode {
  const language = useLanguage();
  const text = useText(zonesText);
  const { tariff, group, groupIndex, edit } = useEditing();
  const table = declaredTable(tariff, group);
  const wordsOf = (zones: readonly string[]): string => zones.map((zone) => zoneName(zone, language)).join(', ');
  const existing = Object.entries(tariff.zoneTables).map(([name, { zones }]) => {
    const users = new Set(tariff.groups.filter((other) => other.zones === name).map(({ id }) => id));
    return { value: name, label: `${[...users].join(', ') || name}: ${wordsOf(zones)}`, group: text.existing };
  });
  const fresh = ZONE_SETS.map((value) => ({ value, label: wordsOf(value.split(',')), group: text.fresh }));
  const choose = (chosen: string): void =>
    edit((now) =>
      ZONE_SETS.includes(chosen)
        ? withOwnTable(now, groupIndex, blankTable(chosen.split(',')))
        : withTable(now, groupIndex, chosen || undefined),
    );
  return (
    <Card title={text.title(group.id)}>
      <SelectField
        name="zones"
        label={text.table}
        value={group.zones ?? ''}
        options={[{ value: '', label: text.oneZone }, ...existing, ...fresh]}
        onChange={choose}
      />
      {table && group.zones && <TableEditor name={group.zones} table={table} />}
    </Card>
  );
}
