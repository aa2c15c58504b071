import { useMemo, type ReactNode } from 'react';
import { addMonths, formatDay, monthOf, type Day } from '../../calendar/day';
import { possibleTerm } from '../../tariff/term';
import { Disclosure } from '../controls/Disclosure';
import { SelectField } from '../controls/fields';
import { NumberField } from '../controls/NumberField';
import { useFormats, useText } from '../shell/language';
import { today } from '../shell/today';
import { figureText } from './figures.text';
import { useBound, useErrorAt, useSituation } from './form-context';
import { formText } from './form.text';
import { FIGURE_NAMES, FIGURES, isShown } from './model/field-specs';
import { isFilled, type Figures } from './model/form-values';
import { monthSpanOf, yearSpanOf } from './model/periods';
import { ZonedField } from './ZonedField';

type Period = 'month' | 'year';

/** Without these there is no bill, so they are never folded away. */
const LEADING: readonly (keyof Figures)[] = ['kWh', 'hours', 'returnedKWh', 'baselineKWh'];

function StartField({ period }: { period: Period }): ReactNode {
  const text = useText(formText);
  const formats = useFormats();
  const { form, tariff } = useSituation();
  const { onChange } = useBound(`${period}Start`);
  const { from } = period === 'year' ? yearSpanOf(form, tariff.about) : monthSpanOf(form, tariff.about, today());
  const options = useMemo(() => {
    const first = monthOf(possibleTerm(tariff.about).from).from;
    const starts = new Set([from, ...Array.from({ length: 37 }, (_, index) => addMonths(first, index))]);
    const labelOf = (start: Day): string =>
      period === 'year' ? `${formats.month(start)} – ${formats.month(addMonths(start, 11))}` : formats.month(start);
    return [...starts]
      .sort((one, other) => one - other)
      .map((start) => ({ value: formatDay(start), label: labelOf(start) }));
  }, [tariff, from, period, formats]);
  return (
    <SelectField name="period" label={text.period} value={formatDay(from)} options={options} onChange={onChange} />
  );
}

/** A month's or a year's consumption, with the rest of an invoice's figures folded under it. */
export function PeriodFigures({ period }: { period: Period }): ReactNode {
  const text = useText(formText);
  const words = useText(figureText);
  const situation = useSituation();
  const errorAt = useErrorAt();
  const { value: figures, onChange } = useBound(period);

  const control = (figure: keyof Figures): ReactNode => {
    const name = `readings[0].${figure}`;
    const { label, hint } = words[figure];
    const common = {
      name,
      label: figure === 'kWh' ? text.energyIn[period] : label,
      hint: period === 'year' && figure === 'maxDemandKW' ? text.yearDemandHint : hint,
      unit: FIGURES[figure].unit,
      onChange: (value: Figures[keyof Figures]) => onChange({ ...figures, [figure]: value }),
    };
    return figure === 'kWh' || figure === 'directLineKWh' ? (
      <ZonedField key={figure} {...common} kind="energy" value={figures[figure]} groupZones={situation.zones} />
    ) : (
      <NumberField key={figure} {...common} value={figures[figure]} error={errorAt(name)} />
    );
  };
  const shown = FIGURE_NAMES.filter((figure) => isShown(FIGURES[figure], situation, isFilled(figures[figure])));
  const folded = shown.filter((figure) => !LEADING.includes(figure));
  return (
    <>
      {shown.filter((figure) => LEADING.includes(figure)).map(control)}
      <StartField period={period} />
      {folded.length > 0 && (
        <Disclosure
          summary={text.moreFigures}
          keepMounted
          initiallyOpen={folded.some((figure) => isFilled(figures[figure]))}
        >
          <div className="fields">{folded.map(control)}</div>
        </Disclosure>
      )}
    </>
  );
}
