/** The one pass over all the rows. It builds no string, date or object for an ordinary row. */
import type { Day, Span } from '../../../calendar/day';
import type { DateOrder } from '../cells/dates';
import { fold } from '../cells/fold';
import { NOT_A_NUMBER, NumberReader, sampleNumber, type DecimalMark } from '../cells/numbers';
import { spellingCache } from '../cells/spelling-cache';
import { stampReader, type StampReader } from '../cells/stamps';
import { DAY_MINUTES, parseTimeCell, UNMARKED, type TimeOfDay } from '../cells/times';
import { fail, Interruption, type MeterProblem } from '../faults';
import type { Plan, Source } from '../layout/plan';
import { isPower, WORDS } from '../layout/vocabulary';
import { MAX_SKIPPED_ROWS, MAX_VALUES, spanProblem } from '../limits';
import type { MeterOverrides } from '../overrides';
import { cellText, isBlank, isBlankRow, type Row } from '../table/sheet';
import { changeOn } from '../timeline/change-days';
import { holdsFigure, isTotalRow, problemOfUnstamped, refuseSplitNumber } from './other-rows';
import { Router } from './router';
import type { GrowingTrack } from './track';

const ROWS_PER_PROGRESS = 4096;

function statusOf(text: string): 'no-reading' | 'two-hours' | undefined {
  const percent = sampleNumber(text.replace('%', ''));
  if (percent === 200) return 'two-hours';
  return WORDS.noReading.test(fold(text)) ? 'no-reading' : undefined;
}

export class Scan {
  readonly router: Router;
  readonly numbers: NumberReader;
  /** How many figures have a stamp of each form. */
  readonly forms = { absent: 0, clock: 0, 'last-minute': 0, range: 0 };
  skippedRows = 0;
  /** A figure for both of the repeated hours was halved. */
  hourSplit = false;

  private readonly readStamp: StampReader;
  private readonly readTime: (text: string, start: number, end: number) => TimeOfDay | undefined;
  private readonly readStatus = spellingCache(statusOf);
  private readonly span: Span = { from: Infinity, to: -Infinity };
  private day?: Day;
  private count = 0;
  /** Holds if any more data follows. */
  private pending?: MeterProblem;

  constructor(
    private readonly plan: Plan,
    overrides: MeterOverrides,
    dateOrder: DateOrder,
    decimalMark: DecimalMark | undefined,
  ) {
    this.router = new Router(plan, overrides);
    this.numbers = new NumberReader(decimalMark);
    this.readStamp = stampReader(dateOrder, overrides.dateSystem ?? plan.sheet.dateSystem ?? 1900);
    this.readTime = spellingCache((cell) => parseTimeCell(cell, plan.time?.counting ?? 'fraction'));
  }

  run(onProgress: (share: number) => void): this {
    const { sheet, table } = this.plan;
    const header = sheet.separator === 'comma' ? table.header?.cells : undefined;
    const usedWidth = Math.max(
      ...this.plan.sources.flatMap(({ slots = [] }) => slots.map(({ column }) => column + 1)),
      0,
    );
    const namedWidth = Math.max(usedWidth, table.names.findLastIndex((name) => name !== '') + 1);
    let rows = 0;
    sheet.eachRow((row) => {
      if (++rows % ROWS_PER_PROGRESS === 0) onProgress(row.progress);
      if (row.number < table.firstRow || isBlankRow(row)) return true;
      const time = this.timeOf(row);
      if (!time) return true;
      if (header) refuseSplitNumber(row, header.length, namedWidth);
      this.readFigures(row, this.day as Day, time);
      return true;
    });
    return this;
  }

  /** Also sets the day. Nothing for a row that holds no data. */
  private timeOf(row: Row): TimeOfDay | undefined {
    const { table, time: timeColumn } = this.plan;
    const { text, starts, ends } = row;
    let time: TimeOfDay | undefined;
    // Beside a column of times, a merged cell gives the date once for the whole day.
    if (!timeColumn || this.day === undefined || !isBlank(row, table.dateColumn)) {
      const at = table.dateColumn;
      const stamp = at < row.count ? this.readStamp(text, starts[at] as number, ends[at] as number) : undefined;
      if (!stamp) return this.skip(row, at);
      if (stamp.day !== this.day) this.startDay(stamp.day, row);
      time = stamp.time;
    }
    if (timeColumn) {
      const at = timeColumn.column;
      time = at < row.count ? this.readTime(text, starts[at] as number, ends[at] as number) : undefined;
      if (!time) return this.skip(row, at);
    }
    if (this.pending) throw new Interruption(this.pending);
    return time;
  }

  private countSkipped(row: Row): void {
    if (++this.skippedRows > MAX_SKIPPED_ROWS) fail('too-many-skipped', row.number);
  }

  private skip(row: Row, column: number): undefined {
    this.countSkipped(row);
    const problem = problemOfUnstamped(row, this.plan, column);
    this.pending ??= problem;
  }

  private startDay(day: Day, row: Row): void {
    this.day = day;
    const { span } = this;
    span.from = Math.min(span.from, day);
    span.to = Math.max(span.to, day);
    // The last stamp may be the midnight that closes the day before.
    const problem = span.to - span.from > 5000 ? spanProblem({ from: span.from, to: span.to - 1 }) : undefined;
    if (problem) throw new Interruption({ ...problem, row: row.number });
  }

  private readFigures(row: Row, day: Day, time: TimeOfDay): void {
    const { sources, roles } = this.plan;
    const isUnnamed = this.router.lacksKind(row) && (!holdsFigure(row, this.plan) || isTotalRow(row, this.plan));
    const isDayTotal =
      time.form === 'absent' &&
      this.forms.clock > 0 &&
      !sources[0]?.slots &&
      roles.length > 2 &&
      isTotalRow(row, this.plan);
    if (isUnnamed || isDayTotal) {
      this.countSkipped(row);
      return;
    }
    const route = this.router.routeOf(row);
    for (let index = 0; index < sources.length; index++) {
      const source = sources[index] as Source;
      const track = route[index];
      if (!track) continue;
      if (!source.slots) this.readFigure(row, source, track, day, time);
      else {
        const isAutumn = changeOn(day) === 'autumn';
        for (const slot of source.slots) {
          const value = this.numberAt(row, slot.column, source);
          if (isAutumn || !slot.autumnOnly) this.add(track, day, slot.time, value, row);
          else if (value)
            fail('bad-time', row.number, { value: this.plan.table.names[slot.column] || `#${slot.column + 1}` });
        }
      }
    }
  }

  private numberAt(row: Row, column: number, source: Source): number {
    const value = this.numbers.read(row, column, source.unitSuffix);
    return value === NOT_A_NUMBER
      ? fail('bad-number', row.number, { value: cellText(row, column, 40), column: column + 1 })
      : value;
  }

  private readFigure(row: Row, source: Source, track: GrowingTrack, day: Day, time: TimeOfDay): void {
    let value = this.numberAt(row, source.column, source);
    if (time.minute > DAY_MINUTES && changeOn(day) !== 'autumn') {
      if (value)
        fail('bad-time', row.number, {
          value: cellText(row, this.plan.time?.column ?? this.plan.table.dateColumn, 40),
        });
      return;
    }
    const at = source.statusColumn ?? row.count;
    const status =
      at < row.count ? this.readStatus(row.text, row.starts[at] as number, row.ends[at] as number) : undefined;
    if (status === 'no-reading' && value === 0) value = NaN;
    if (status === 'two-hours' && changeOn(day) === 'autumn' && time.mark === UNMARKED) {
      if (!isPower(track.identity.unit)) value /= 2;
      this.hourSplit = true;
      this.add(track, day, time, value, row);
    }
    this.add(track, day, time, value, row);
  }

  private add(track: GrowingTrack, day: Day, time: TimeOfDay, value: number, row: Row): void {
    if (++this.count > MAX_VALUES) fail('too-many-values', row.number);
    // Counted by name, which is several times quicker than by a computed key.
    if (time.form === 'clock') this.forms.clock++;
    else this.forms[time.form]++;
    track.add(day, time, value, row.number);
  }
}
