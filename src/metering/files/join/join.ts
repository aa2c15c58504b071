import { DAILY_STEP, SERIES, type Curve, type Series, type StepMinutes } from '../../curve';
import { Interruption } from '../faults';
import { spanProblem } from '../limits';
import { CHOICES } from '../overrides';
import type { MeterNote } from '../report';
import { differingSlots } from './conflicts';
import {
  atStep,
  coarsen,
  emptyStrip,
  overlay,
  slotAt,
  slotStartMs,
  endSlot,
  trimmed,
  valueAt,
  type Piece,
  type Strip,
} from './strip';

interface Merged extends Strip {
  /** Intervals that hold the sum of only some of their parts. */
  partial: number;
}

/** Keeps the finest step, unless coarser figures reach where the finer do not, or overrule them. */
function mergeSeries(pieces: readonly Piece[]): Merged | undefined {
  let merged: Merged | undefined;
  for (const step of CHOICES.stepMinutes) {
    const own = pieces.filter((piece) => piece.step === step);
    if (own.length === 0) continue;
    const coarse = overlay(own);
    if (!merged) {
      merged = { ...coarse, partial: 0 };
      continue;
    }
    const sums = coarsen(merged, step);
    const outranks = pieces.find((piece) => piece.step <= step)?.step === step;
    const overruled = outranks ? differingSlots(merged, coarse) : [];
    const reachesFurther = coarse.values.some(
      (value, index) => !Number.isNaN(value) && Number.isNaN(valueAt(sums, coarse.firstSlot + index)),
    );
    if (!reachesFurther && overruled.length === 0) continue;
    const whole = { ...sums, values: sums.values.map((value, index) => (sums.partial[index] ? NaN : value)) };
    const partial = sums.partial.filter(
      (isPartial, index) => isPartial && Number.isNaN(valueAt(coarse, sums.firstSlot + index)),
    ).length;
    merged = { ...overlay(outranks ? [coarse, sums] : [whole, coarse, sums]), partial };
  }
  return merged;
}

/** Raw and balanced figures are never added: the balanced stand in only where no raw import is known. */
function usablePieces(pieces: readonly Piece[], notes: MeterNote[]): { usable: readonly Piece[]; balanced: boolean } {
  const [raw, netted] = [pieces.filter(({ balanced }) => !balanced), pieces.filter(({ balanced }) => balanced)];
  if (netted.length === 0) return { usable: raw, balanced: false };
  const rawImport = mergeSeries(raw.filter(({ series }) => series === 'import'));
  if (!rawImport) {
    const balanced = netted.some(({ series }) => series === 'import');
    if (balanced) notes.push({ code: 'balanced-only' });
    if (!balanced || !raw.some(({ series }) => series === 'export')) return { usable: pieces, balanced };
    if (!netted.some(({ series }) => series === 'export')) notes.push({ code: 'raw-export-unused' });
    return { usable: [...netted, ...raw.filter(({ series }) => series !== 'export')], balanced };
  }
  const elsewhere = netted.flatMap((piece) => {
    const known = atStep(rawImport, piece.step);
    const values = piece.values.map((value, index) =>
      Number.isNaN(valueAt(known, piece.firstSlot + index)) ? value : NaN,
    );
    return values.every(Number.isNaN) ? [] : { ...piece, values };
  });
  return { usable: [...raw, ...elsewhere], balanced: false };
}

function refuseLongSpan(strips: readonly Strip[]): void {
  const from = Math.min(...strips.map(({ step, firstSlot }) => slotAt(DAILY_STEP, slotStartMs(step, firstSlot))));
  const to = Math.max(...strips.map((strip) => slotAt(DAILY_STEP, slotStartMs(strip.step, endSlot(strip) - 1))));
  const problem = spanProblem({ from, to });
  if (problem) throw new Interruption(problem);
}

/**
 * The curve has the step of its import. Bills use the other series by the hour at most, so coarser ones are spread
 * over it; but a day's export cannot be netted against hours, and makes the whole curve daily.
 */
function stepOfCurve(strips: ReadonlyMap<Series, Strip>): StepMinutes {
  if (strips.get('export')?.step === DAILY_STEP) return DAILY_STEP;
  return (strips.get('import') ?? ([...strips.values()][0] as Strip)).step;
}

/** Where pieces disagree, the earlier in the list is taken. At least one of them must hold a figure. */
export function joinPieces(pieces: readonly Piece[]): { curve: Curve; notes: MeterNote[] } {
  refuseLongSpan(pieces);
  const notes: MeterNote[] = [];
  const { usable, balanced } = usablePieces(pieces, notes);
  const strips = new Map<Series, Merged>();
  for (const series of SERIES) {
    const merged = mergeSeries(usable.filter((piece) => piece.series === series));
    const strip = merged && trimmed(merged);
    if (strip) strips.set(series, { ...strip, partial: merged.partial });
  }

  const stepMinutes = stepOfCurve(strips);
  const drawn = strips.get('import');
  if (usable.some(({ series, step }) => series === 'import' && step < stepMinutes)) {
    notes.push({ code: 'coarsened', values: { minutes: stepMinutes } });
    const count = drawn ? drawn.partial + coarsen(drawn, stepMinutes).partial.filter(Boolean).length : 0;
    if (count > 0) notes.push({ code: 'partial-intervals', values: { count } });
  }

  const frame = emptyStrip(stepMinutes, [...strips.values()]);
  const curve: Curve = { startMs: slotStartMs(stepMinutes, frame.firstSlot), stepMinutes, import: frame.values };
  for (const [series, strip] of strips) {
    const { firstSlot, values } = atStep(strip, stepMinutes);
    const framed = new Float64Array(frame.values.length).fill(NaN);
    framed.set(values, firstSlot - frame.firstSlot);
    curve[series] = framed;
  }
  return { curve: balanced ? { ...curve, balanced } : curve, notes };
}
