/** Stretches of one series, and the changes of step between them. */
import { HOUR_MS } from '../../../calendar/day';
import { warsawDayOf, warsawMidnightMs } from '../../../calendar/warsaw-time';
import { DAILY_STEP, type Series, type StepMinutes } from '../../curve';

/** Slots count intervals from 1970: days by the Warsaw calendar, and shorter ones by UTC. */
export interface Strip {
  step: StepMinutes;
  firstSlot: number;
  /** Whole milliwatt-hours; NaN is a gap. */
  values: Float64Array;
}

/** A strip as one file gives it. */
export interface Piece extends Strip {
  series: Series;
  balanced: boolean;
  /** The row of each value. */
  rows: Int32Array;
  file: number;
  sheet?: string;
  /** One of the file's supply points. */
  point: string;
}

export function slotStartMs(step: StepMinutes, slot: number): number {
  return step === DAILY_STEP ? warsawMidnightMs(slot) : slot * step * 60_000;
}

export function slotAt(step: StepMinutes, instantMs: number): number {
  return step === DAILY_STEP ? warsawDayOf(instantMs) : Math.floor(instantMs / (step * 60_000));
}

export function hoursIn(step: StepMinutes, slot: number): number {
  return (slotStartMs(step, slot + 1) - slotStartMs(step, slot)) / HOUR_MS;
}

export function valueAt({ firstSlot, values }: Strip, slot: number): number {
  return values[slot - firstSlot] ?? NaN;
}

export function endSlot({ firstSlot, values }: Strip): number {
  return firstSlot + values.length;
}

/** All gaps, over the time that the given strips cover. */
export function emptyStrip(step: StepMinutes, over: readonly Strip[]): Strip {
  const firstSlot = slotAt(step, Math.min(...over.map((strip) => slotStartMs(strip.step, strip.firstSlot))));
  const lastSlot = slotAt(step, Math.max(...over.map((strip) => slotStartMs(strip.step, endSlot(strip)))) - 1);
  return { step, firstSlot, values: new Float64Array(lastSlot - firstSlot + 1).fill(NaN) };
}

/** Strips of one step laid over one another. Where several have a value, the earliest in the list gives it. */
export function overlay(strips: readonly Strip[]): Strip {
  const [top] = strips as [Strip];
  if (strips.length === 1) return top;
  const result = emptyStrip(top.step, strips);
  for (const { firstSlot, values } of strips.toReversed()) {
    const shift = firstSlot - result.firstSlot;
    for (let index = 0; index < values.length; index++) {
      if (!Number.isNaN(values[index])) result.values[index + shift] = values[index] as number;
    }
  }
  return result;
}

export interface Coarsened extends Strip {
  /** 1 where some of the finer intervals had a value and others were gaps. */
  partial: Uint8Array;
}

export function coarsen(strip: Strip, step: StepMinutes): Coarsened {
  if (strip.step === step) return { ...strip, partial: new Uint8Array(strip.values.length) };
  const result = emptyStrip(step, [strip]);
  const partial = new Uint8Array(result.values.length);
  let slot = slotAt(strip.step, slotStartMs(step, result.firstSlot));
  for (let index = 0; index < partial.length; index++) {
    let [total, known, gaps] = [0, 0, 0];
    for (const end = slotAt(strip.step, slotStartMs(step, result.firstSlot + index + 1)); slot < end; slot++) {
      const value = valueAt(strip, slot);
      if (Number.isNaN(value)) gaps++;
      else [total, known] = [total + value, known + 1];
    }
    if (known > 0) [result.values[index], partial[index]] = [total, Number(gaps > 0)];
  }
  return { ...result, partial };
}

/** Shares each value out evenly, to the last milliwatt-hour. */
export function spread(strip: Strip, step: StepMinutes): Strip {
  const result = emptyStrip(step, [strip]);
  let slot = result.firstSlot;
  strip.values.forEach((value, index) => {
    const end = slotAt(step, slotStartMs(strip.step, strip.firstSlot + index + 1));
    for (let left = value; slot < end; slot++)
      left -= result.values[slot - result.firstSlot] = Math.round(left / (end - slot));
  });
  return result;
}

export function atStep(strip: Strip, step: StepMinutes): Strip {
  return strip.step === step ? strip : strip.step < step ? coarsen(strip, step) : spread(strip, step);
}

/** Without the gaps at its ends; nothing if it is all gaps. */
export function trimmed(strip: Strip): Strip | undefined {
  const from = strip.values.findIndex((value) => !Number.isNaN(value));
  const to = strip.values.findLastIndex((value) => !Number.isNaN(value));
  return from < 0
    ? undefined
    : { step: strip.step, firstSlot: strip.firstSlot + from, values: strip.values.subarray(from, to + 1) };
}
