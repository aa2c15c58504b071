import { useState, type PointerEvent, type ReactNode } from 'react';
import { DAY_KINDS, type DayKind } from '../../calendar/holidays';
import { defaultShapeName, shapeOf } from '../../metering/load-shapes';
import { SHAPE_NAMES } from '../../scenario/schema';
import { Disclosure } from '../controls/Disclosure';
import { SegmentedField, SelectField } from '../controls/fields';
import { useText } from '../shell/language';
import { useBound, useSituation } from './form-context';
import { sectionsText } from './sections.text';

const HOUR_MARKS = [0, 6, 12, 18, 24];

interface DayProps {
  hours: readonly number[];
  onChange(hours: number[]): void;
}

function level(value: number): number {
  return Math.min(100, Math.max(0, Math.round(value) || 0));
}

/** Drawn on with a pointer. The numbers under it do the same by keyboard. */
function DayDrawing({ hours, onChange }: DayProps): ReactNode {
  const draw = ({ buttons, clientX, clientY, currentTarget }: PointerEvent): void => {
    if (buttons !== 1) return;
    const { left, bottom, width, height } = currentTarget.getBoundingClientRect();
    const hour = Math.floor(((clientX - left) / width) * 24);
    if (hour >= 0 && hour < 24) onChange(hours.with(hour, level(((bottom - clientY) / height) * 100)));
  };
  return (
    <div>
      <svg
        className="shape"
        viewBox="0 0 240 100"
        preserveAspectRatio="none"
        role="img"
        aria-label={useText(sectionsText).shapePicture}
        onPointerDown={draw}
        onPointerMove={draw}
      >
        {hours.map((value, hour) => (
          <rect key={hour} x={10 * hour + 1} y={100 - value} width={8} height={value} />
        ))}
      </svg>
      <div className="row spread field-hint" aria-hidden="true">
        {HOUR_MARKS.map((hour) => (
          <span key={hour}>{hour}:00</span>
        ))}
      </div>
    </div>
  );
}

function DayNumbers({ hours, onChange }: DayProps): ReactNode {
  return (
    <div className="shape-numbers">
      {hours.map((value, hour) => (
        <label key={hour} className="field-hint">
          {hour}:00
          <input
            type="text"
            inputMode="numeric"
            value={value}
            onChange={({ target }) => onChange(hours.with(hour, level(Number(target.value.replace(/\D/g, '')))))}
          />
        </label>
      ))}
    </div>
  );
}

export function ShapeFields(): ReactNode {
  const text = useText(sectionsText);
  const { use, voltage } = useSituation();
  const { name, value, onChange } = useBound('loadShape', 'site.loadShape');
  const [kind, setKind] = useState<DayKind>('working');
  const shape = shapeOf({ loadShape: value || undefined, use, voltage });
  const names = typeof value === 'object' ? [...SHAPE_NAMES, 'own' as const] : SHAPE_NAMES;
  const day = { hours: shape[kind], onChange: (hours: number[]) => onChange({ ...shape, [kind]: hours }) };
  return (
    <>
      <SelectField
        name={name}
        label={text.shape}
        hint={text.shapeHint}
        value={typeof value === 'object' ? 'own' : value || defaultShapeName(use, voltage)}
        options={names.map((option) => ({ value: option, label: text.shapes[option] }))}
        onChange={(chosen) => chosen !== 'own' && onChange(chosen)}
      />
      <SegmentedField
        label={text.dayKind}
        hideLabel
        value={kind}
        onChange={setKind}
        options={DAY_KINDS.map((option) => ({ value: option, label: text.dayKinds[option] }))}
      />
      <DayDrawing {...day} />
      <Disclosure summary={text.shapeNumbers}>
        <DayNumbers {...day} />
      </Disclosure>
    </>
  );
}
