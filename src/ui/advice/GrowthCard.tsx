import { useMemo, type ReactNode } from 'react';
import { trafficGrowth, type TrafficGrowth } from '../../advice/traffic-growth';
import { emPairOf } from '../../advice/utilisation-curve';
import { ZERO } from '../../base/decimal';
import type { Formats } from '../../text/formats';
import { Chart } from '../charts/Chart';
import { seriesLook, type Bars } from '../charts/chart-data';
import { Card } from '../controls/Card';
import { NumberField } from '../controls/NumberField';
import { useFormats, useText } from '../shell/language';
import { enterAdvice, type AdviceCardProps } from './advice-entries';
import { attempt, errorAt, figureOf } from './attempt';
import { breakEvenText } from './break-even.text';

const USUAL_GROWTH_PERCENT = 20;
const USUAL_YEARS = 10;

function barsOf({ ordinary, em, years }: TrafficGrowth, formats: Formats): Bars {
  return {
    series: [ordinary, em].map(({ id }, index) => ({ label: id, ...seriesLook(1 - index) })),
    rows: years.map((year) => ({
      label: breakEvenText[formats.language].year(year.number),
      values: [year.ordinary.toNumber(), year.em.toNumber()],
    })),
    value: { label: '', format: (value) => formats.number(value) },
    exact: formats.money,
  };
}

function findingOf({ em, years, emDearerIn }: TrafficGrowth, { money, language }: Formats): string {
  const text = breakEvenText[language];
  const saved = years.at(-1)?.emSavingSoFar ?? ZERO;
  if (!emDearerIn) return text.aheadThroughout(em.id, money(saved), years.length);
  const inAll = (saved.lt(0) ? text.behind : text.ahead)(money(saved.abs()), years.length);
  return `${text.dearerFrom(em.id, emDearerIn)}, ${inAll}`;
}

function GrowthChart({ growth }: { growth: TrafficGrowth }): ReactNode {
  const text = useText(breakEvenText);
  const formats = useFormats();
  const plotted = useMemo(() => ({ bars: barsOf(growth, formats) }), [growth, formats]);
  const { ordinary, em, years, emBehindIn } = growth;
  const beyondPower = years.find(({ utilisation }) => utilisation.gt(1));
  const notes = [
    emBehindIn && text.behindFrom(emBehindIn),
    text.growthSubtitle,
    beyondPower && text.beyondPower(beyondPower.number),
    growth.estimated && text.estimated,
  ];
  return (
    <Chart
      title={findingOf(growth, formats)}
      subtitle={notes.filter(Boolean).join(' ')}
      plotted={plotted}
      height={220}
      table={() => ({
        head: [...text.growthHead, ordinary.id, em.id, text.soFar(em.id)],
        rows: years.map((year) => [
          String(year.number),
          `${formats.number(year.yearlyKWh)}\u00a0kWh`,
          formats.number(year.utilisation, 3),
          ...[year.ordinary, year.em, year.emSavingSoFar].map(formats.money),
        ]),
      })}
    />
  );
}

/** Only for a site that is in an em group, or may take one. */
export function GrowthCard({ calculation: { prepared, comparison }, settled, typed }: AdviceCardProps): ReactNode {
  const text = useText(breakEvenText);
  const { language } = useFormats();
  const em = emPairOf(prepared)?.em;
  const applies = [comparison.current, ...comparison.ranked].some(({ group }) => group === em);
  const tried = useMemo(
    () =>
      attempt(() => {
        if (!applies) return undefined;
        const percent = figureOf(settled.growthPercent, 'growthPercent', USUAL_GROWTH_PERCENT);
        return trafficGrowth(prepared, comparison, percent, figureOf(settled.years, 'years', USUAL_YEARS).toNumber());
      }),
    [applies, prepared, comparison, settled.growthPercent, settled.years],
  );
  if (!em || !applies) return null;
  return (
    <Card title={text.growth(em.id)}>
      <p className="advice-note">{text.growthWhy(em.id)}</p>
      <div className="fields advice-fields">
        <NumberField
          label={text.growthPercent}
          unit="%"
          signed
          placeholder={String(USUAL_GROWTH_PERCENT)}
          value={typed.growthPercent ?? String(USUAL_GROWTH_PERCENT)}
          error={errorAt(tried, 'growthPercent', language)}
          onChange={(growthPercent) => enterAdvice({ growthPercent })}
        />
        <NumberField
          label={text.years}
          placeholder={String(USUAL_YEARS)}
          value={typed.years ?? String(USUAL_YEARS)}
          error={errorAt(tried, 'years', language)}
          onChange={(years) => enterAdvice({ years })}
        />
      </div>
      {tried.result && <GrowthChart growth={tried.result} />}
    </Card>
  );
}
