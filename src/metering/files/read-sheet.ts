/** Reads one sheet as far as it can be read alone: everything but its clock, which other files may settle. */
import { DAILY_STEP, type StepMinutes } from '../curve';
import { dateOrderOf } from './cells/date-order';
import { writtenDate, type DateOrder } from './cells/dates';
import { judgeDecimalMark } from './cells/decimal-mark';
import type { DecimalMark } from './cells/numbers';
import { dateFirst } from './cells/stamps';
import { ask, askChoice, fail } from './faults';
import { mayCountHours, type Plan } from './layout/plan';
import { RANKS } from './layout/vocabulary';
import type { Labels, MeterOverrides, Unit } from './overrides';
import { Scan } from './rows/scan';
import type { Track } from './rows/track';
import { labelsFor, type Stepped } from './timeline/labels';
import { readOnLocalClock } from './timeline/local-clock';
import { closeDays, oldestFirst } from './timeline/order';
import { isBalanced } from './timeline/pieces';
import type { TimedTrack } from './timeline/place';
import { looksLikeRegister } from './timeline/registers';
import { refuseBillingPeriod, splitByStep, stepOf } from './timeline/step';

export interface SheetReading {
  plan: Plan;
  scan: Scan;
  tracks: TimedTrack[];
  labels: Labels;
  dateOrder?: DateOrder;
  decimalMark?: DecimalMark;
}

function openDateOrder({ sheet, table, time, sources }: Plan): DateOrder | undefined {
  const isOpen = table.rows.some(({ cells }) => {
    const date = writtenDate(dateFirst(cells[table.dateColumn] ?? ''));
    return date && !date.order;
  });
  const hasTimes = !!time || !!sources[0]?.slots || table.rows.some(({ stamp }) => stamp.time.minute > 0);
  return isOpen ? dateOrderOf(sheet, table.dateColumn, table.firstRow, hasTimes) : undefined;
}

function scanned(
  plan: Plan,
  overrides: MeterOverrides,
  order: DateOrder,
  onProgress: (share: number) => void,
): { scan: Scan; decimalMark?: DecimalMark } {
  const scanWith = (mark: DecimalMark | undefined): Scan => new Scan(plan, overrides, order, mark).run(onProgress);
  const scan = scanWith(overrides.decimalMark);
  if (overrides.decimalMark) return { scan, decimalMark: overrides.decimalMark };
  const inWatts = [...scan.router.tracks.values()].some(({ identity }) => identity.unit.startsWith('W'));
  const { mark, misread } = judgeDecimalMark(scan.numbers, inWatts, plan.sheet.separator);
  return { scan: misread ? scanWith(mark) : scan, decimalMark: mark };
}

/** Those with figures, less the ones that only restate others: balances beside raw import, and vaguer names. */
function wantedTracks(all: readonly Track[]): Track[] {
  const tracks = all.filter(({ values }) => values.some((value) => !Number.isNaN(value)));
  return tracks.filter((track) => {
    const others = tracks.filter(({ point }) => point === track.point);
    const has = (channel: string): boolean => others.some((other) => other.channel === channel);
    if (isBalanced(track.channel) && has('import')) return false;
    if (track.channel === 'balance' && has('balanced-import')) return false;
    const isReactive = track.channel === 'inductive' || track.channel === 'capacitive';
    return !others.some(
      ({ channel, rank }) => channel === track.channel && rank > track.rank && (isReactive || track.rank < RANKS.named),
    );
  });
}

function steppedTracks(tracks: readonly Track[], { forms }: Scan, given?: StepMinutes): Stepped[] {
  const hasTimes = forms.clock + forms.range + forms['last-minute'] > 0;
  const steps = tracks.map((track) => given ?? stepOf(track));
  return tracks.map((track, index) => {
    const ofChannel = steps.find((step, other) => step && tracks[other]?.channel === track.channel);
    const step =
      steps[index] ??
      ofChannel ??
      steps.find(Boolean) ??
      (hasTimes ? askChoice('stepMinutes', { row: track.rows[0] }) : DAILY_STEP);
    return { track, step };
  });
}

function askAboutFigures({ track, step }: Stepped, overrides: MeterOverrides): void {
  if (!overrides.figures && looksLikeRegister(track)) askChoice('figures', { row: track.rows[0] });
  if (track.unitBasis === 'doubtful' && step !== 60)
    askChoice('unit', { values: { value: track.unit } }, [`${track.unit}h` as Unit, track.unit]);
}

export function readSheet(plan: Plan, overrides: MeterOverrides, onProgress: (share: number) => void): SheetReading {
  if (plan.question) ask(plan.question);
  if (plan.sources.length === 0) fail('no-values');
  refuseBillingPeriod(plan);
  const dateOrder = overrides.dateOrder ?? openDateOrder(plan);
  const { scan, decimalMark } = scanned(plan, overrides, dateOrder ?? 'dmy', onProgress);
  const tracks = wantedTracks([...scan.router.tracks.values()].map((track) => track.finished())).map((asFiled) => {
    const { track, isOrdered } = oldestFirst(asFiled);
    if (isOrdered && scan.forms.clock > 0)
      closeDays(track, plan.layout.sameDateMidnight === true && overrides.labels !== 'start');
    return track;
  });
  if (tracks.length === 0) fail('no-values');

  const stepped = steppedTracks(tracks, scan, overrides.stepMinutes);
  for (const track of stepped) askAboutFigures(track, overrides);

  const [dailyLabels, labels] = labelsFor(stepped, scan, plan, overrides);
  const timedTracks = stepped.flatMap(({ track: whole, step: finest }): TimedTrack[] => {
    if (finest === DAILY_STEP) return [{ track: whole, step: finest, labels: dailyLabels }];
    const parts: [Track, StepMinutes][] = overrides.stepMinutes
      ? [[whole, finest]]
      : splitByStep(whole, finest, labels);
    return parts.map(([track, step]) => ({
      track,
      step,
      labels,
      local: readOnLocalClock(track, step, labels, mayCountHours(plan)),
    }));
  });
  return { plan, scan, tracks: timedTracks, labels, dateOrder, decimalMark };
}
