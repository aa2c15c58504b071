import { memoByValue } from '../../../base/memo';
import type { Day } from '../../../calendar/day';
import { CHOICES, type Choice } from '../overrides';
import { dayWritten, isKnownDay, writtenDate, type DateOrder } from './dates';
import { serialMinutes } from './serial-dates';
import { spellingCache, standsAt } from './spelling-cache';
import { DAY_MINUTES, NO_TIME, parseTime, UNMARKED, type TimeOfDay } from './times';

export interface Stamp {
  day: Day;
  time: TimeOfDay;
}

/** Reads a stretch of text as a date with or without a time. The stamp is reused by the next call. */
export type StampReader = (text: string, start: number, end: number) => Stamp | undefined;

const MAX_STAMP_LENGTH = 80;
const TIME_FIRST = /^(\d\d?:\d\d(?::\d\d)?),? (.+)$/;

export const SERIAL_DATE = /^\d{5}([.,]\d+)?$/;

const timeAt = memoByValue((minute: number): TimeOfDay =>
  minute ? { minute, mark: UNMARKED, form: 'clock' } : NO_TIME,
);

/** `00:15 01.02.2025` with its date in front. */
export function dateFirst(cell: string): string {
  return cell.replace(TIME_FIRST, '$2 $1');
}

export function stampReader(order: DateOrder, system: Choice<'dateSystem'>): StampReader {
  const stamp: Stamp = { day: 0, time: NO_TIME };
  const readTime = spellingCache(parseTime);
  const stamped = (day: Day | undefined, time: TimeOfDay | undefined): Stamp | undefined => {
    if (day === undefined || !time) return undefined;
    stamp.day = day;
    stamp.time = time;
    return stamp;
  };
  let lastDate = '';
  let lastDay: Day | undefined;

  const readAnew = (cell: string): Stamp | undefined => {
    if (SERIAL_DATE.test(cell)) {
      const minutes = serialMinutes(Number(cell.replace(',', '.')), system);
      const day = Math.floor(minutes / DAY_MINUTES);
      return isKnownDay(day) ? stamped(day, timeAt(minutes % DAY_MINUTES)) : undefined;
    }
    const text = dateFirst(cell);
    const date = writtenDate(text);
    if (!date) return undefined;
    [lastDate, lastDay] = [date.text, dayWritten(date, order)];
    return stamped(lastDay, readTime(text, lastDate.length, text.length));
  };

  return (text, start, end) => {
    if (end - start > MAX_STAMP_LENGTH) return undefined;
    const dateEnd = start + lastDate.length;
    if (lastDay !== undefined && dateEnd <= end && standsAt(lastDate, text, start)) {
      // A digit here would make `2025-1-1` the start of `2025-1-10`.
      const next = dateEnd < end ? text.charCodeAt(dateEnd) : 0;
      if (next < 48 || next > 57) return stamped(lastDay, readTime(text, dateEnd, end));
    }
    return readAnew(text.slice(start, end));
  };
}

/** For telling columns apart, before the order of day and month is known. */
export function lenientStampReader(system: Choice<'dateSystem'>): (cell: string) => Stamp | undefined {
  const readers = CHOICES.dateOrder.map((order) => stampReader(order, system));
  return (cell) => {
    if (cell.length < 5 || !/\d{5}|\d[-./\s]\d+[-./\s]\d|\p{L}.*\d|\d\p{L}/u.test(cell)) return undefined;
    for (const read of readers) {
      const stamp = read(cell, 0, cell.length);
      if (stamp) return { ...stamp };
    }
    return undefined;
  };
}
