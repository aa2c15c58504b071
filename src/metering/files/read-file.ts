import { summaryOf } from '../curve-summary';
import { UNMARKED } from './cells/times';
import { fail, inSheet, Interruption } from './faults';
import { piecesOf } from './file-pieces';
import { joinPieces } from './join/join';
import type { Piece } from './join/strip';
import { planOf, type Plan } from './layout/plan';
import { previewOf, rawPreviewOf } from './layout/table-preview';
import { openFile } from './open-file';
import type { Clock } from './overrides';
import { readSheet, type SheetReading } from './read-sheet';
import type { ChannelRead, FileReport, MeterFile, MeterNote, TablePreview, Understood } from './report';
import { clockOf, type Signs } from './timeline/clock';

/** A file's reading in two steps, between which the files of one meter pool what they show of its clock. */
export interface OpenFile {
  signs: Signs;
  finish(clockOfOtherFiles: Clock | undefined, index: number): FinishedFile;
}

export interface FinishedFile {
  report: FileReport;
  pieces: Piece[];
  joined?: ReturnType<typeof joinPieces>;
}

function interrupted(error: unknown, name: string, table: TablePreview | undefined): FinishedFile {
  if (!(error instanceof Interruption)) throw error;
  const { fault } = error;
  const outcome =
    'answers' in fault
      ? ({ status: 'question', question: fault } as const)
      : ({ status: 'refused', problem: fault } as const);
  return { report: { name, table, ...outcome }, pieces: [] };
}

/** Beside the data, a workbook often has a cover sheet, or one of monthly sums. */
function isSideSheet({ fault }: Interruption, { table }: Plan): boolean {
  return fault.code === 'unsupported-step' || fault.code === 'no-values' || table.rows.length < 3;
}

function readSheets(
  plans: readonly Plan[],
  { overrides = {} }: MeterFile,
  notes: MeterNote[],
  onProgress: (share: number) => void,
): SheetReading[] {
  const setAside: Interruption[] = [];
  const readings = plans.flatMap((plan, index) => {
    try {
      return inSheet(plan.sheet.name, () =>
        readSheet(plan, overrides, (share) => onProgress((index + share) / plans.length)),
      );
    } catch (error) {
      if (!(error instanceof Interruption) || !isSideSheet(error, plan)) throw error;
      setAside.push(error);
      notes.push({ code: 'sheet-skipped', values: { sheet: plan.sheet.name ?? '' } });
      return [];
    }
  });
  if (readings.length === 0) throw setAside[0];
  return readings;
}

function channelsOf(sheets: readonly SheetReading[]): ChannelRead[] {
  const channels = sheets.flatMap(({ tracks }) =>
    tracks.map(({ track: { channel, unit, unitBasis }, step }) => ({
      channel,
      unit,
      unitAssumed: unitBasis === 'assumed',
      stepMinutes: step,
    })),
  );
  return [...new Map(channels.map((channel) => [JSON.stringify(channel), channel])).values()];
}

function understand(
  sheets: readonly SheetReading[],
  signs: Signs,
  file: MeterFile,
  ofOtherFiles: Clock | undefined,
): Omit<Understood, 'points' | 'summary'> & { placedOn: Clock } {
  const [{ plan, labels, dateOrder, decimalMark }] = sheets as [SheetReading];
  const tracks = sheets.flatMap((sheet) => sheet.tracks);
  const needsClock = tracks.some(({ track, local }) => local && track.marks.some((mark) => mark >= UNMARKED));
  const given = file.overrides?.clock ?? (plan.inUtc ? 'utc' : needsClock ? undefined : 'local');
  const { clock, assumed } = given
    ? { clock: given, assumed: false }
    : clockOf(signs, ofOtherFiles, plan.layout.localClock === true);
  const notes: (MeterNote | false | undefined)[] = [
    !given && clock === 'winter' && { code: 'winter-clock' },
    sheets.some((sheet) => sheet.plan.layout.directionInName && sheet.scan.router.directionAssumed) && {
      code: 'direction-assumed',
    },
    sheets.some(({ scan }) => scan.hourSplit) && { code: 'hour-split' },
  ];
  return {
    layout: plan.layout.id,
    channels: channelsOf(sheets),
    kinds: [...new Map(sheets.flatMap(({ scan }) => [...scan.router.kinds]))].map(([text, role]) => ({ text, role })),
    labels,
    clock: !needsClock && tracks.some(({ local }) => local) ? 'offsets' : clock,
    clockAssumed: assumed,
    placedOn: clock,
    dateOrder,
    decimalMark,
    skippedRows: sheets.reduce((total, { scan }) => total + scan.skippedRows, 0),
    notes: notes.filter((note) => !!note),
  };
}

export function startFile(file: MeterFile, onProgress: (share: number) => void): OpenFile {
  const { name, content, overrides = {} } = file;
  let table: TablePreview | undefined;
  try {
    const opened = openFile(content, overrides);
    const found = opened.flatMap(({ sheet, table: its }) => (its ? planOf(sheet, its, name, overrides) : []));
    const isChosen = ({ sheet }: Plan): boolean => sheet.name === overrides.point?.replace(/ #\d+$/, '');
    const plans = found.some(isChosen) ? found.filter(isChosen) : found;
    const main = plans.find((plan) => plan.table.rows.length >= 3) ?? plans[0];
    const filled = opened.find(({ sample }) => sample.length > 0);
    table = main ? previewOf(main) : filled && rawPreviewOf(filled.sheet, filled.sample);
    if (!main) fail(filled ? 'no-table' : 'empty');

    const skipped: MeterNote[] = [];
    const sheets = readSheets(plans, file, skipped, onProgress);
    const signs = new Map(
      sheets.flatMap(({ tracks }) => tracks.flatMap(({ local }) => [...(local?.signs ?? [])])).reverse(),
    );
    table = previewOf((sheets[0] as SheetReading).plan);
    const finish: OpenFile['finish'] = (ofOtherFiles, index) => {
      try {
        const { placedOn, ...facts } = understand(sheets, signs, file, ofOtherFiles);
        const { pieces, points } = piecesOf(sheets, placedOn, index, overrides);
        const joined = joinPieces(pieces);
        const choices = plans.length < found.length ? found.map(({ sheet }) => sheet.name ?? '') : [];
        const allPoints = [...new Set([...choices, ...points])];
        const understood = {
          ...facts,
          notes: [...facts.notes, ...skipped],
          points: allPoints.length > 1 ? allPoints : [],
          summary: summaryOf(joined.curve),
        };
        return { report: { name, table, status: 'read', understood }, pieces, joined };
      } catch (error) {
        return interrupted(error, name, table);
      }
    };
    return { signs: overrides.clock ? new Map() : signs, finish };
  } catch (error) {
    const finished = interrupted(error, name, table);
    return { signs: new Map(), finish: () => finished };
  }
}
