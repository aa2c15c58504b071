import { memo, useMemo, type ReactNode } from 'react';
import { hourlyLoadOf } from '../../../metering/hourly-load';
import type { DayClass } from '../../../metering/usage';
import { busiestHour } from '../../../metering/views/hour-grid';
import { typicalDayOf, type TypicalDay } from '../../../metering/views/typical-day';
import { isAnnounced, zoneTableOf } from '../../../tariff/groups';
import { zoneName } from '../../../text/bill-names.text';
import { Chart } from '../../charts/Chart';
import { seriesLook, type Bars } from '../../charts/chart-data';
import { useFormats, useText } from '../../shell/language';
import { hourName, hourRange, kWText, powerAxis } from './axes';
import { chartsText } from './charts.text';
import type { BilledProps } from './MeterCharts';

const KINDS = ['working', 'off'] as const;

interface DayProps {
  kind: DayClass;
  day: TypicalDay;
  zones?: readonly string[];
  /** Of both kinds of day, so that they share a scale. */
  topKW: number;
}

function DayChart({ kind, day, zones, topKW }: DayProps): ReactNode {
  const text = useText(chartsText);
  const formats = useFormats();
  const names = useMemo(() => zones?.map((zone) => zoneName(zone, formats.language)), [zones, formats]);
  const plotted = useMemo(() => {
    const bars: Bars = {
      series: (names ?? [text.meanPower]).map((label, index) => ({ label, ...seriesLook(index) })),
      rows: day.zoneKW.map((values, hour) => ({ label: hourName(hour), values })),
      stacked: true,
      value: powerAxis(topKW, formats),
      exact: (kW) => `${kWText(kW, formats)}\u00a0kW`,
    };
    return { bars };
  }, [day, names, topKW, text, formats]);

  const busiest = busiestHour(day.totalKW);
  const topShare = Math.max(...day.shares);
  const topZone = names?.[day.shares.indexOf(topShare)];
  const finding = !busiest
    ? text.noDraw
    : topZone
      ? text.zoneShare(topZone, formats.number(topShare * 100, 0))
      : text.busiestAt(hourRange(busiest.hour));
  return (
    <Chart
      title={`${text.dayKinds[kind]}: ${finding}`}
      subtitle={text.typicalSubtitle(day.days)}
      plotted={plotted}
      height={200}
      table={() => ({
        head: [text.hour, ...plotted.bars.series.map(({ label }) => `${label}, kW`)],
        rows: day.zoneKW.map((values, hour) => [
          hourRange(hour),
          ...values.map((kW) => (kW ? kWText(kW, formats) : '–')),
        ]),
      })}
    />
  );
}

/** The mean working day and day off, each hour in the colour of its zone in the site's group. */
export const TypicalDays = memo(function TypicalDays({ curve, span, calculation }: BilledProps): ReactNode {
  const text = useText(chartsText);
  const { tariff, group, zoneClock: clock, netted } = calculation.prepared;
  const groupTable = zoneTableOf(tariff, group);
  const table = isAnnounced(groupTable) ? undefined : groupTable;
  const days = useMemo(
    () =>
      KINDS.flatMap((kind) => {
        const day = typicalDayOf(hourlyLoadOf(curve), span, kind, { table, clock, netted });
        return day ? { kind, day } : [];
      }),
    [curve, span, table, clock, netted],
  );
  const topKW = Math.max(...days.flatMap(({ day }) => day.totalKW));
  const remarks = [
    table ? text.zonesOf(group.id) : groupTable ? text.announcedZones(group.id) : text.oneZone(group.id),
    table && clock === 'winter' && text.winterClock,
    netted && text.netted,
  ];
  if (days.length === 0) return <p>{text.nothingDrawn}</p>;
  return (
    <>
      <div className="typical-days">
        {days.map(({ kind, day }) => (
          <DayChart key={kind} {...{ kind, day, topKW }} zones={table?.zones} />
        ))}
      </div>
      <p className="muted small">{remarks.filter(Boolean).join(' ')}</p>
    </>
  );
});
