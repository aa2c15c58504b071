import { useDeferredValue, useMemo, useState, type ReactNode } from 'react';
import { partsOf, splitByMonth, type Span } from '../../../calendar/day';
import { DAILY_STEP, spanOf, type Curve } from '../../../metering/curve';
import { isLong, splitByYear } from '../../../metering/views/periods';
import type { Calculation } from '../../calculation/calculate';
import { useCalculationState } from '../../calculation/CalculationProvider';
import { Callout } from '../../controls/Callout';
import { Card } from '../../controls/Card';
import { Options, type Option } from '../../controls/fields';
import { Guard } from '../../shell/Guard';
import { useFormats, useText } from '../../shell/language';
import { chartsText } from './charts.text';
import { ClassCalendar } from './ClassCalendar';
import { DailyEnergy } from './DailyEnergy';
import { HeatMap } from './HeatMap';
import { LoadChart } from './LoadChart';
import { TypicalDays } from './TypicalDays';

/** For the charts that show the bills' own view of the curve. */
export interface BilledProps {
  curve: Curve;
  span: Span;
  calculation: Calculation;
}

type Period = Option<string> & { span: Span };

function usePeriods(curve: Curve): [Period, ...Period[]] {
  const text = useText(chartsText);
  const formats = useFormats();
  return useMemo(() => {
    const whole = spanOf(curve);
    const periods = (spans: Span[], group: string, nameOf: (day: number) => string): Period[] =>
      spans.length > 1
        ? spans.map((span) => ({ value: `${span.from}-${span.to}`, label: nameOf(span.from), group, span }))
        : [];
    return [
      { value: '', label: text.wholePeriod, span: whole },
      ...periods(isLong(whole) ? splitByYear(whole) : [], text.years, (day) => String(partsOf(day).year)),
      ...periods(splitByMonth(whole), text.months, formats.month),
    ];
  }, [curve, text, formats]);
}

/** The charts share one period, which each of their cards can change. */
export function MeterCharts({ curve }: { curve: Curve }): ReactNode {
  const text = useText(chartsText);
  const periods = usePeriods(curve);
  const [chosen, setChosen] = useState('');
  const { value, span } = periods.find((period) => period.value === chosen) ?? periods[0];
  const calculation = useDeferredValue(useCalculationState().calculation ?? null, null);
  const billed = calculation?.prepared.curve === curve && { curve, span, calculation };

  const card = (title: string, chart: ReactNode): ReactNode => {
    const choice = periods.length > 1 && (
      <select
        className="compact"
        aria-label={`${text.period}: ${title}`}
        value={value}
        onChange={({ target }) => setChosen(target.value)}
      >
        <Options options={periods} />
      </select>
    );
    return (
      <Card title={title} actions={choice}>
        <Guard resetKey={calculation}>{chart}</Guard>
      </Card>
    );
  };
  if (curve.stepMinutes === DAILY_STEP) {
    return card(
      text.dailyTitle,
      <>
        <DailyEnergy curve={curve} span={span} />
        <Callout>{text.whyNoMore}</Callout>
      </>,
    );
  }
  return (
    <>
      {card(text.heatTitle, <HeatMap curve={curve} span={span} />)}
      {billed && card(text.loadTitle, <LoadChart {...billed} />)}
      {billed && card(text.typicalTitle, <TypicalDays {...billed} />)}
      {billed && card(text.classTitle, <ClassCalendar {...billed} />)}
    </>
  );
}
