import { useState, type ReactNode } from 'react';
import { DAY_KINDS, type DayKind } from '../../../calendar/holidays';
import { gridOf, withGrid } from '../../../tariff/editing/zone-grid';
import type { ZoneTable } from '../../../tariff/group-schema';
import { zoneName } from '../../../text/bill-names.text';
import { SegmentedField } from '../../controls/fields';
import { useLanguage, useText } from '../../shell/language';
import { zoneLetter } from '../zone-look';
import { PaintGrid } from './PaintGrid';
import { zonesText } from './zones.text';

/** The choice of a zone and of a kind of day, above the grid that they are painted on. */
export function ZonePainter({ table, onChange }: { table: ZoneTable; onChange(table: ZoneTable): void }): ReactNode {
  const language = useLanguage();
  const text = useText(zonesText);
  const { zones } = table;
  const [brush, setBrush] = useState(zones[0] ?? '');
  const [kind, setKind] = useState<DayKind | 'all'>(table.periods.some(({ days }) => days) ? 'working' : 'all');
  return (
    <>
      <div className="painter-tools">
        <SegmentedField
          label={text.brush}
          value={brush}
          options={zones.map((zone, index) => ({
            value: zone,
            label: `${zoneLetter(index)} – ${zoneName(zone, language)}`,
          }))}
          onChange={setBrush}
        />
        <SegmentedField
          label={text.days}
          value={kind}
          options={[
            { value: 'all', label: text.allDays },
            ...DAY_KINDS.map((value) => ({ value, label: text.dayKinds[value] })),
          ]}
          onChange={setKind}
        />
      </div>
      <PaintGrid
        {...{ zones, brush }}
        grid={gridOf(table)}
        days={kind === 'all' ? DAY_KINDS : [kind]}
        onPaint={(grid, zone) => {
          setBrush(zone);
          onChange(withGrid(table, grid));
        }}
      />
    </>
  );
}
