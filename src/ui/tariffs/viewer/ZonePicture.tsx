import type { ReactNode } from 'react';
import type { ZoneClock } from '../../../calendar/zone-schedule';
import type { ZoneTable } from '../../../tariff/group-schema';
import { isAnnounced } from '../../../tariff/groups';
import { zoneName } from '../../../text/bill-names.text';
import type { ChartTable } from '../../charts/chart-data';
import { ChartFigure } from '../../charts/ChartFigure';
import { Callout } from '../../controls/Callout';
import { useFormats, useText } from '../../shell/language';
import { zoneColour, zoneLetter } from '../zone-look';
import { daysWords, monthsWords, runsOf } from '../zone-words';
import { citation } from './Facts';
import { viewerText } from './viewer.text';
import { zonePanelsOf, type ZonePanel } from './zone-panels';

const TICKS = [0, 3, 6, 9, 12, 15, 18, 21];
/** A shorter run has room only for its zone's letter. */
const HOURS_FOR_A_RANGE = 3;

function Panel({ panel: { days, rows }, zones }: { panel: ZonePanel; zones: readonly string[] }): ReactNode {
  const text = useText(viewerText);
  const { monthName, language } = useFormats();
  return (
    <div>
      <p className="field-label zone-days">{daysWords(days, language)}</p>
      <div className="zone-row zone-ticks">
        <span />
        {TICKS.map((hour) => (
          <span key={hour}>{hour}</span>
        ))}
      </div>
      {rows.map((hours, index) => (
        <div key={index} className="zone-row">
          <span>{rows.length > 1 ? monthName(index + 1, 'short') : text.year}</span>
          {runsOf(hours.map((zone) => zones.indexOf(zone ?? ''))).map(({ value, start, length }) => (
            <span key={start} className="zone" style={{ background: zoneColour(value), gridColumn: `span ${length}` }}>
              <strong>{zoneLetter(value)}</strong>
              {length >= HOURS_FOR_A_RANGE && <span className="desk-only">{`${start}–${start + length}`}</span>}
            </span>
          ))}
        </div>
      ))}
    </div>
  );
}

/** Months by hours, for each kind of day. */
export function ZonePicture({ table, clock = 'winter' }: { table: ZoneTable; clock?: ZoneClock }): ReactNode {
  const text = useText(viewerText);
  const { language } = useFormats();
  const { zones, periods } = table;
  const names = zones.map((zone) => zoneName(zone, language));
  const where = citation(language, table.clause, table.page);
  if (isAnnounced(table)) return <p>{`${text.announced} ${names.join(', ')}${where && ` (${where})`}.`}</p>;

  const panels = zonePanelsOf(table);
  const byMonth = panels.some(({ rows }) => rows.length > 1);
  const title = text.zonesFinding(zones.length, byMonth, panels.length > 1);
  const asTable = (): ChartTable => ({
    head: [text.when, ...names],
    rows: periods.map(({ months, days, hours }) => [
      `${daysWords(days, language)}, ${monthsWords(months, language)}`,
      ...zones.map((zone) => hours[zone]?.join(', ').replaceAll('-', '–') ?? '–'),
    ]),
  });
  return (
    <>
      {table.assumed && <Callout tone="warning">{table.assumed[language]}</Callout>}
      <ChartFigure
        title={title}
        subtitle={[text.clocks[clock], where].filter(Boolean).join(' · ')}
        legend={names.map((name, index) => ({ label: `${zoneLetter(index)} – ${name}`, colour: zoneColour(index) }))}
        table={asTable}
      >
        <div className="stack" role="img" aria-label={title}>
          {panels.map((panel) => (
            <Panel key={panel.days.join()} {...{ panel, zones }} />
          ))}
        </div>
      </ChartFigure>
    </>
  );
}
