import { memo, useMemo, type ReactNode } from 'react';
import { monthOf, partsOf, weekdayOf, type Day } from '../../../calendar/day';
import { dayKindOf } from '../../../calendar/holidays';
import { toKWh } from '../../../metering/curve';
import { drawnPartsOf } from '../../../metering/views/periods';
import { NATIONAL } from '../../../tariff/national-rates';
import { ChartFigure } from '../../charts/ChartFigure';
import { useFormats, useText } from '../../shell/language';
import { billsIn, classedMonthsOf, type ClassedMonth } from './billed-figures';
import { chartsText } from './charts.text';
import type { BilledProps } from './MeterCharts';

const SHOWN_MONTHS = 13;
const { classes, hours } = NATIONAL.capacity;

/** Weekends never have a class, so they take no room. */
function weekdaysOf({ span }: ClassedMonth): Day[] {
  const days = drawnPartsOf(monthOf(span.from)).map(({ from }) => from);
  return days.filter((day) => weekdayOf(day) >= 1 && weekdayOf(day) <= 5);
}

function Month({ month }: { month: ClassedMonth }): ReactNode {
  const text = useText(chartsText);
  const formats = useFormats();
  return (
    <div className="class-month">
      <strong>{formats.month(month.span.from)}</strong>
      {text.weekdays.map((name) => (
        <span key={name} className="muted">
          {name}
        </span>
      ))}
      {weekdaysOf(month).map((day) => {
        const capacityClass = month.days.find((classed) => classed.day === day)?.capacityClass;
        return (
          <span
            key={day}
            className="class-day"
            style={{ gridColumn: weekdayOf(day), background: capacityClass && `var(--class-${capacityClass})` }}
            data-class={capacityClass}
          >
            <small>{partsOf(day).dayOfMonth}</small>
            {capacityClass ?? (dayKindOf(day) === 'working' ? '–' : text.holidayMark)}
          </span>
        );
      })}
    </div>
  );
}

export const ClassCalendar = memo(function ClassCalendar({ curve, span, calculation }: BilledProps): ReactNode {
  const text = useText(chartsText);
  const formats = useFormats();
  const { prepared, priced } = calculation;
  const months = useMemo(
    () => classedMonthsOf(prepared, curve, billsIn(priced.bills, span)),
    [prepared, priced, curve, span],
  );
  const days = months.flatMap((month) => month.days);
  if (days.length === 0) return <p className="muted">{months.length > 0 ? text.noWorkingDays : text.noClasses}</p>;

  const countOf = (id: string): number => days.filter(({ capacityClass }) => capacityClass === id).length;
  const relieved = days.length - countOf('K4');
  const title = relieved > 0 ? text.relievedDays(relieved, days.length) : text.noRelief;
  const remarks = [
    text.classSubtitle(hours.replace('-', '–')),
    ...new Set(months.slice(-SHOWN_MONTHS).map(({ period }) => text.classPeriods[period])),
    months.length > SHOWN_MONTHS && text.lastMonths(SHOWN_MONTHS),
    prepared.site.capacityClass && text.classGiven(prepared.site.capacityClass),
  ];
  const kWh = (milliWh: number): string => formats.number(toKWh(milliWh), 3);
  return (
    <div className="capacity-classes">
      <ChartFigure
        title={title}
        subtitle={remarks.filter(Boolean).join(' ')}
        legend={classes.map(({ id, factor }) => ({
          label: text.classKey(id, formats.number(factor), countOf(id)),
          colour: `var(--class-${id})`,
        }))}
        table={() => ({
          head: [text.day, text.capacityClass, text.inHoursKWh, text.outsideKWh],
          rows: days.map((day) => [formats.date(day.day), day.capacityClass, kWh(day.inHours), kWh(day.outside)]),
        })}
      >
        <div className="class-months" role="img" aria-label={title}>
          {months.slice(-SHOWN_MONTHS).map((month) => (
            <Month key={month.span.from} month={month} />
          ))}
        </div>
        <p className="muted small">{text.classMarks}</p>
      </ChartFigure>
    </div>
  );
});
