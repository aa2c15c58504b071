import { fold } from './fold';

export const DAY_MINUTES = 1440;
/** 25:00, which ends the long autumn day where hours are counted through. */
export const LAST_LABEL_MINUTE = 1500;

/** A stamp's `mark` is its offset from UTC in minutes, or one of these. */
export const UNMARKED = 10_000;
export const MARKED_A = 10_001;
export const MARKED_B = 10_002;

export interface TimeOfDay {
  /** Since the midnight of the date as written: 1440 for `24:00`. */
  minute: number;
  mark: number;
  /** `last-minute` is `00:59` for the hour that ends at 01:00, and `range` is `00:00–01:00`. */
  form: 'absent' | 'clock' | 'last-minute' | 'range';
}

/** How a column of bare numbers tells the time: as fractions of a day, or by counting hours or quarter-hours. */
export type Counting = 'fraction' | 'hours' | 'quarters';

export const NO_TIME: TimeOfDay = { minute: 0, mark: UNMARKED, form: 'absent' };

const CLOCK = /^(\d\d?)([ab])?(?:[:.]?(\d\d)(?:[:.]?(\d\d)(?:[.,]\d+)?)?)? ?([ap]m\b|[ab*](?![a-z]))? ?(.*)$/;
const OFFSET = /^(?:utc|gmt)? ?([+-])(\d\d?)(?::?(\d\d))?(?: ?[[(].*| [a-z]+)?$/;
const RANGE = /^(\d\d?[ab]?(?::\d\d){0,2}[ab]?) ?(?:-|do|to) ?(?:\S{8,10} )?(\d\d?[ab]?(?::\d\d){0,2}[ab]?)$/;
/** A quarter or an hour, also with its last minute as the end or across a change of the clock; or a whole day. */
const RANGE_MINUTES = [15, 60, 14, 59, 75, 120, DAY_MINUTES - 45, 0, DAY_MINUTES - 1];

export function clockText(minute: number): string {
  return [Math.floor(minute / 60), minute % 60].map((part) => String(part).padStart(2, '0')).join(':');
}

function markOf(zone: string): number | undefined {
  if (zone === '') return UNMARKED;
  if (/^\(?(z|utc|gmt)\)?$/.test(zone)) return 0;
  if (/^\(?(cet|(czas\w* )?zim\w*)\)?$/.test(zone)) return 60;
  if (/^\(?(cest|(czas\w* )?letn\w*)\)?$/.test(zone)) return 120;
  const [, sign, hours, minutes = 0] = OFFSET.exec(zone) ?? [];
  const offset = 60 * Number(hours) + Number(minutes);
  return offset <= 14 * 60 ? (sign === '-' ? -offset : offset) : undefined;
}

function clockTime(text: string): TimeOfDay | undefined {
  const [, hours, infix, minutes = 0, seconds = 0, suffix, zone = ''] = CLOCK.exec(text) ?? [];
  const letter = infix ?? suffix;
  const mark = zone || !letter || letter.endsWith('m') ? markOf(zone) : letter === 'b' ? MARKED_B : MARKED_A;
  if (hours === undefined || mark === undefined || Number(minutes) > 59 || Number(seconds) > 59) return undefined;
  const hour = suffix?.endsWith('m') ? (Number(hours) % 12) + (suffix === 'pm' ? 12 : 0) : Number(hours);
  const written = 60 * hour + Number(minutes);
  const isLastMinute = (written + 1) % 15 === 0;
  const minute = isLastMinute ? written + 1 : written;
  return minute <= LAST_LABEL_MINUTE ? { minute, mark, form: isLastMinute ? 'last-minute' : 'clock' } : undefined;
}

/** A time, or a range of two, as it follows a date or stands alone. */
export function parseTime(spelling: string): TimeOfDay | undefined {
  const folded = fold(spelling);
  const text = folded.replace(/^(t(?=\d)|[,;-]? ?(godz\w*\.? ?)?)/, '');
  if (text === '') return NO_TIME;
  const [, from, to] = RANGE.exec(text) ?? [];
  // What follows the minus in `T00:00-05:00` or `00:00:00-05:00` is an offset.
  if (!from || !to || folded.startsWith('t') || from.split(':').length > to.split(':').length) return clockTime(text);
  const [start, end] = [clockTime(from), clockTime(to)];
  const fits = start && end && RANGE_MINUTES.includes((end.minute - start.minute + DAY_MINUTES) % DAY_MINUTES);
  return fits ? { ...start, form: 'range' } : undefined;
}

/** A cell that holds only a time, which may be a bare number. */
export function parseTimeCell(cell: string, counting: Counting): TimeOfDay | undefined {
  // A spreadsheet shows 24:00 as the first day of its calendar.
  if (/^(1900-01-01|0?1\D0?1\D1900) 0?0:00/.test(cell)) return { minute: DAY_MINUTES, mark: UNMARKED, form: 'clock' };
  const text = cell.replace(/^(h|q|godz\w*\.?|hour) ?(?=\d)/i, '');
  if (counting === 'hours' || !/^\d+([.,]\d+)?(e-\d+)?$/i.test(text)) return text === '' ? undefined : parseTime(text);
  const minute = Math.round(Number(text.replace(',', '.')) * (counting === 'quarters' ? 15 : DAY_MINUTES));
  return minute <= LAST_LABEL_MINUTE ? { minute, mark: UNMARKED, form: 'clock' } : undefined;
}
