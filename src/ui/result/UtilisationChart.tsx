import { memo, useMemo, type ReactNode } from 'react';
import { utilisationCurve, type UtilisationCurve } from '../../advice/utilisation-curve';
import type { Formats } from '../../text/formats';
import type { Calculation } from '../calculation/calculate';
import { Chart } from '../charts/Chart';
import { seriesLook, type Lines } from '../charts/chart-data';
import { useFormats, useText } from '../shell/language';
import { utilisationText } from './utilisation.text';

const KINDS = ['ordinary', 'em'] as const;

function linesOf(curve: UtilisationCurve, formats: Formats): Lines {
  const text = utilisationText[formats.language];
  const { site, points, crossings, threshold } = curve;
  const lookOf = (kind: (typeof KINDS)[number]): ReturnType<typeof seriesLook> => seriesLook(kind === 'em' ? 0 : 1);
  const higher = site.em.gt(site.ordinary) ? 'em' : 'ordinary';
  return {
    series: KINDS.map((kind) => ({
      label: curve[kind].id,
      ...lookOf(kind),
      points: points.map((point) => ({ x: point.utilisation.toNumber(), y: point[kind].toNumber() })),
    })),
    x: {
      label: text.axis,
      format: (value) => formats.number(value, 2),
      domain: [0, points.at(-1)?.utilisation.toNumber() ?? 1],
    },
    y: { label: '', format: (value) => formats.number(value, 0) },
    rules: [{ x: threshold.toNumber(), label: text.threshold(formats.number(threshold, 3)) }],
    dots: [
      ...crossings.map((at) => ({
        x: at.utilisation.toNumber(),
        y: at.ordinary.toNumber(),
        label: text.crossing,
        side: 'left' as const,
      })),
      ...KINDS.map((kind) => ({
        x: site.utilisation.toNumber(),
        y: site[kind].toNumber(),
        colour: lookOf(kind).colour,
        label: kind === higher ? text.site : undefined,
      })),
    ],
  };
}

/** An em group against its ordinary one, as the station's traffic grows. */
export default memo(function UtilisationChart({
  calculation: { prepared, comparison },
}: {
  calculation: Calculation;
}): ReactNode {
  const text = useText(utilisationText);
  const formats = useFormats();
  const curve = useMemo(() => utilisationCurve(prepared, comparison), [prepared, comparison]);
  const plotted = useMemo(() => curve && { lines: linesOf(curve, formats) }, [curve, formats]);
  if (!curve || !plotted) return null;
  const { em, ordinary, site, points, threshold } = curve;
  const [crossing] = curve.crossings;
  const title = crossing
    ? text.cheaperUpTo(
        (crossing.cheaperAbove === em ? ordinary : em).id,
        formats.number(crossing.utilisation, 3),
        formats.number(crossing.yearlyKWh),
      )
    : text.cheaperThroughout((site.em.lt(site.ordinary) ? em : ordinary).id);
  return (
    <>
      <Chart
        title={title}
        subtitle={text.subtitle(formats.number(site.utilisation, 3))}
        plotted={plotted}
        height={280}
        table={() => ({
          head: [text.axis, text.energy, ordinary.id, em.id],
          rows: points.map((point) => [
            formats.number(point.utilisation, 3),
            `${formats.number(point.yearlyKWh)} kWh`,
            formats.money(point.ordinary),
            formats.money(point.em),
          ]),
        })}
      />
      <p className="muted small">
        {text.explained(em.id, formats.number(threshold, 3))} {curve.firstYear && text.firstYear}
      </p>
    </>
  );
});
