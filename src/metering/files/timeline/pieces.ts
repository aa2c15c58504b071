/** Turns placed strips into the series of a curve: adds up their parts, and sorts out their signs. */
import { MILLI_WH_PER_KWH, toKWh, type Series } from '../../curve';
import { askChoice, fail } from '../faults';
import { emptyStrip, valueAt, type Piece } from '../join/strip';
import { MAX_MEAN_KW } from '../limits';
import type { Channel, Choice } from '../overrides';
import type { PlacedStrip } from './place';

export type SeriesStrip = PlacedStrip & Pick<Piece, 'series' | 'balanced'>;

const SERIES_OF: Record<Channel, { series: Series; opposite?: Series; balanced: boolean }> = {
  import: { series: 'import', opposite: 'export', balanced: false },
  export: { series: 'export', balanced: false },
  inductive: { series: 'inductive', opposite: 'capacitive', balanced: false },
  capacitive: { series: 'capacitive', balanced: false },
  'balanced-import': { series: 'import', opposite: 'export', balanced: true },
  'balanced-export': { series: 'export', balanced: true },
  balance: { series: 'import', opposite: 'export', balanced: true },
};

export function isBalanced(channel: Channel): boolean {
  return SERIES_OF[channel].balanced;
}

/** A zone is blank outside its own hours, whereas a sum of meters needs them all: hence `needsAll`. */
export function sumOf(parts: readonly PlacedStrip[], needsAll: boolean): PlacedStrip {
  const [only] = parts as [PlacedStrip];
  if (parts.length === 1) return only;
  const sum = emptyStrip(only.step, parts);
  const rows = new Int32Array(sum.values.length);
  for (let index = 0; index < rows.length; index++) {
    const slot = sum.firstSlot + index;
    let [total, known] = [0, 0];
    for (const part of parts) {
      const value = valueAt(part, slot);
      if (Number.isNaN(value)) continue;
      total += value;
      known++;
      rows[index] ||= part.rows[slot - part.firstSlot] as number;
    }
    if (known >= (needsAll ? parts.length : 1)) sum.values[index] = total;
  }
  return { ...sum, rows };
}

function firstNegative({ values, rows, step }: PlacedStrip): number {
  const limit = (MAX_MEAN_KW * MILLI_WH_PER_KWH * step) / 60;
  let negative = -1;
  for (let index = values.length - 1; index >= 0; index--) {
    const value = values[index] as number;
    if (Math.abs(value) > limit) fail('value-too-large', rows[index]);
    if (value < 0) negative = index;
  }
  return negative;
}

export function seriesOf(strip: PlacedStrip, channel: Channel, negatives?: Choice<'negatives'>): SeriesStrip[] {
  const { series, opposite, balanced } = SERIES_OF[channel];
  const mapped = (name: Series, map: (value: number) => number): SeriesStrip => ({
    ...strip,
    series: name,
    balanced,
    values: strip.values.map(map),
  });
  const negative = firstNegative(strip);
  if (negative < 0 && channel !== 'balance') return [{ ...strip, series, balanced }];
  if (opposite && (channel === 'balance' || negatives === 'opposite')) {
    return [mapped(series, (value) => Math.max(0, value)), mapped(opposite, (value) => Math.max(0, -value))];
  }
  // Some exports write all the energy that flows back with a minus.
  if (!opposite && !strip.values.some((value) => value > 0)) return [mapped(series, Math.abs)];
  if (negatives === 'gap') return [mapped(series, (value) => (value < 0 ? NaN : value))];
  const place = { row: strip.rows[negative], values: { value: toKWh(strip.values[negative] as number).toFixed() } };
  return opposite ? askChoice('negatives', place) : fail('negative', place.row);
}
