import { useId, useState, type KeyboardEvent, type PointerEvent, type ReactNode } from 'react';
import type { DayKind } from '../../../calendar/holidays';
import { paint, type ZoneGrid } from '../../../tariff/editing/zone-grid';
import { zoneName } from '../../../text/bill-names.text';
import { useFormats, useText } from '../../shell/language';
import { viewerText } from '../viewer/viewer.text';
import { zoneColour, zoneLetter } from '../zone-look';
import { cellsBetween, HOURS, moved, ROWS, zoneAt, type Spot } from './paint-spots';
import { zonesText } from './zones.text';

interface Props {
  grid: ZoneGrid;
  zones: readonly string[];
  /** The zone and the kinds of day that a stroke paints. */
  brush: string;
  days: readonly DayKind[];
  onPaint(grid: ZoneGrid, zone: string): void;
}

function spotOf(target: EventTarget): Spot | undefined {
  const { row, hour } = (target as HTMLElement).dataset;
  return row && hour ? { row: Number(row), hour: Number(hour) } : undefined;
}

/** A grid of months and hours. A drag paints the rectangle that it spans; the first row stands for every month. */
export function PaintGrid({ grid, zones, brush, days, onPaint }: Props): ReactNode {
  const text = useText(zonesText);
  const labels = useText(viewerText);
  const { monthName, language } = useFormats();
  const helpId = useId();
  const [cursor, setCursor] = useState<Spot>({ row: 0, hour: 0 });
  const [drag, setDrag] = useState<[Spot, Spot]>();
  const painted = (from: Spot, to: Spot, zone = brush): ZoneGrid =>
    paint(grid, { ...cellsBetween(from, to), days }, zone);
  const shown = drag ? painted(...drag) : grid;

  const onPointerDown = (event: PointerEvent): void => {
    const spot = spotOf(event.target);
    if (!spot || event.button !== 0) return;
    // The drag must end even if it ends outside the grid.
    event.currentTarget.setPointerCapture(event.pointerId);
    setCursor(spot);
    setDrag([spot, spot]);
  };
  const onPointerMove = ({ clientX, clientY }: PointerEvent): void => {
    const under = drag && document.elementFromPoint(clientX, clientY);
    const spot = under && spotOf(under);
    if (spot && (spot.row !== drag[1].row || spot.hour !== drag[1].hour)) setDrag([drag[0], spot]);
  };
  const onPointerUp = (event: PointerEvent): void => {
    const under = document.elementFromPoint(event.clientX, event.clientY);
    if (drag) onPaint(painted(drag[0], (under && spotOf(under)) ?? drag[1]), brush);
    setDrag(undefined);
  };
  const onKeyDown = (event: KeyboardEvent<HTMLElement>): void => {
    const spot = spotOf(event.target);
    if (!spot || event.ctrlKey || event.metaKey || event.altKey) return;
    const next = moved(spot, event.key);
    const lettered = zones.find((_, index) => zoneLetter(index) === event.key.toUpperCase());
    const zone = event.key === ' ' || event.key === 'Enter' ? brush : lettered;
    if (next) {
      if (event.shiftKey) onPaint(painted(spot, next), brush);
      setCursor(next);
      event.currentTarget.querySelector<HTMLElement>(`[data-row="${next.row}"][data-hour="${next.hour}"]`)?.focus();
    } else if (zone) onPaint(painted(spot, spot, zone), zone);
    else return;
    event.preventDefault();
  };

  const cell = (row: number, hour: number): ReactNode => {
    const zone = zoneAt(shown, { row, hour }, days);
    const index = zones.indexOf(zone ?? '');
    const month = row === 0 ? labels.allYear : monthName(row);
    return (
      <td
        key={hour}
        role="gridcell"
        className="zone"
        style={zone ? { background: zoneColour(index) } : undefined}
        data-row={row}
        data-hour={hour}
        tabIndex={row === cursor.row && hour === cursor.hour ? 0 : -1}
        aria-label={`${month}, ${hour}–${hour + 1}: ${zone ? `${zoneLetter(index)} ${zoneName(zone, language)}` : text.mixed}`}
      >
        {zone ? zoneLetter(index) : '*'}
      </td>
    );
  };
  return (
    <>
      <div className="table-scroll">
        <table
          className="painter"
          role="grid"
          aria-label={text.grid}
          aria-describedby={helpId}
          onPointerCancel={() => setDrag(undefined)}
          {...{ onPointerDown, onPointerMove, onPointerUp, onKeyDown }}
        >
          <thead>
            <tr>
              <th scope="col">
                <span className="visually-hidden">{text.month}</span>
              </th>
              {HOURS.map((hour) => (
                <th key={hour} scope="col">
                  {hour}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {ROWS.map((row) => (
              <tr key={row}>
                <th scope="row">{row === 0 ? labels.year : monthName(row, 'short')}</th>
                {HOURS.map((hour) => cell(row, hour))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      <p id={helpId} className="field-hint">
        {text.help}
      </p>
    </>
  );
}
