import { SERIES, type Curve } from '../../curve';
import { slotAt, trimmed, type Piece } from './strip';

/** A curve as if one file had given it, so that more files can be joined to it. */
export function piecesOfCurve(curve: Curve, file: number): Piece[] {
  const step = curve.stepMinutes;
  return SERIES.flatMap((series) => {
    const values = curve[series];
    const strip = values && trimmed({ step, firstSlot: slotAt(step, curve.startMs), values });
    const balanced = !!curve.balanced && (series === 'import' || series === 'export');
    return strip ? { ...strip, series, balanced, rows: new Int32Array(), file, point: '' } : [];
  });
}
