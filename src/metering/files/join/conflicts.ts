import { toKWh } from '../../curve';
import type { Conflict, ConflictSide } from '../report';
import { coarsen, endSlot, hoursIn, slotAt, slotStartMs, valueAt, type Piece, type Strip } from './strip';

const MAX_CONFLICTS = 20;
/** Exports round to the watt-hour, so a sum may be off by half of one for each figure in it. */
const ROUNDING_MILLI_WH = 500;

/** The slots, at the coarser of the two steps, for which both strips have a whole figure and disagree. */
export function differingSlots(one: Strip, other: Strip): number[] {
  const [fine, coarse] = one.step <= other.step ? [one, other] : [other, one];
  const overlaps = (early: Strip, late: Strip): boolean =>
    slotStartMs(early.step, early.firstSlot) < slotStartMs(late.step, endSlot(late));
  if (!overlaps(fine, coarse) || !overlaps(coarse, fine)) return [];
  const sums = coarsen(fine, coarse.step);
  const slots: number[] = [];
  sums.values.forEach((sum, index) => {
    const slot = sums.firstSlot + index;
    const difference = Math.abs(sum - valueAt(coarse, slot));
    if (!difference || sums.partial[index]) return;
    const figures = fine.step === coarse.step ? 0 : 1 + (hoursIn(coarse.step, slot) * 60) / fine.step;
    if (difference > figures * ROUNDING_MILLI_WH) slots.push(slot);
  });
  return slots;
}

function measureTheSame(one: Piece, other: Piece): boolean {
  return one.series === other.series && one.balanced === other.balanced;
}

function conflictOf(first: Piece, last: Piece): Conflict | undefined {
  const slots = measureTheSame(first, last) ? differingSlots(first, last) : [];
  const [slot] = slots;
  if (slot === undefined) return undefined;
  const stepMinutes = first.step > last.step ? first.step : last.step;
  const startMs = slotStartMs(stepMinutes, slot);
  const sideOf = (piece: Piece): ConflictSide => ({
    file: piece.file,
    sheet: piece.sheet,
    row: piece.rows[slotAt(piece.step, startMs) - piece.firstSlot],
    value: toKWh(valueAt(coarsen(piece, stepMinutes), slot)).toFixed(),
  });
  return { series: first.series, count: slots.length, startMs, stepMinutes, first: sideOf(first), last: sideOf(last) };
}

/** Between each two pieces that `isCompared` lets through, up to as many as anyone would read. */
export function conflictsAmong(
  pieces: readonly Piece[],
  isCompared: (one: Piece, other: Piece) => boolean = () => true,
): Conflict[] {
  const conflicts: Conflict[] = [];
  for (const [index, first] of pieces.entries()) {
    for (const last of pieces.slice(index + 1)) {
      const conflict = isCompared(first, last) && conflictOf(first, last);
      if (conflict && conflicts.push(conflict) === MAX_CONFLICTS) return conflicts;
    }
  }
  return conflicts;
}
