import { dayOf, formatDay } from '../../../calendar/day';
import type { Choice } from '../overrides';
import { clockText, DAY_MINUTES, LAST_LABEL_MINUTE } from './times';

const EPOCHS = { 1900: dayOf(1899, 12, 30), 1904: dayOf(1904, 1, 1) };
const MAX_SERIAL = 100_000;

/** A spreadsheet's count of days as minutes since 1970 on the wall clock. */
export function serialMinutes(serial: number, system: Choice<'dateSystem'>): number {
  return Math.round(serial * DAY_MINUTES) + EPOCHS[system] * DAY_MINUTES;
}

/** A cell that is formatted as a date or a time, spelled out. */
export function serialText(serial: number, system: Choice<'dateSystem'>): string | undefined {
  if (!(serial >= 0 && serial < MAX_SERIAL)) return undefined;
  if (Math.round(serial * DAY_MINUTES) <= LAST_LABEL_MINUTE) return clockText(Math.round(serial * DAY_MINUTES));
  const minutes = serialMinutes(serial, system);
  const day = Math.floor(minutes / DAY_MINUTES);
  const minute = minutes - day * DAY_MINUTES;
  return minute === 0 ? formatDay(day) : `${formatDay(day)} ${clockText(minute)}`;
}
