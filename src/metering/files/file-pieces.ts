/** Places the sheets of one file on a known clock, and settles which of its supply points is meant. */
import { ask, fail, inSheet } from './faults';
import { conflictsAmong } from './join/conflicts';
import type { Piece } from './join/strip';
import { ALL_POINTS, type Clock, type MeterOverrides } from './overrides';
import type { SheetReading } from './read-sheet';
import { seriesOf, sumOf } from './timeline/pieces';
import { place, type PlacedStrip, type TimedTrack } from './timeline/place';
import { differences } from './timeline/registers';

function groupsOf<Item>(items: readonly Item[], keyOf: (item: Item) => unknown[]): [Item, ...Item[]][] {
  const groups = new Map<string, [Item, ...Item[]]>();
  for (const item of items) {
    const key = keyOf(item).join('\n');
    if (!groups.get(key)?.push(item)) groups.set(key, [item]);
  }
  return [...groups.values()];
}

/** Each part is one strip, or two where it conflicts with itself; so is their sum. */
function sumOfParts(parts: readonly (readonly PlacedStrip[])[], needsAll: boolean): PlacedStrip[] {
  const layers = Math.max(...parts.map((strips) => strips.length));
  return [0, -1].slice(0, layers).map((layer) =>
    sumOf(
      parts.flatMap((strips) => strips.at(layer) ?? []),
      needsAll,
    ),
  );
}

/** A point is named by its sheet and its place in it, never by its number in the file. */
function pointName({ plan, tracks }: SheetReading, { track }: TimedTrack): string {
  const hasSeveral = tracks.some((other) => other.track.point > 0);
  return [plan.sheet.name ?? [], hasSeveral ? track.point + 1 : []].flat().join(' #');
}

function sheetPieces(reading: SheetReading, clock: Clock, file: number, overrides: MeterOverrides): Piece[] {
  const groups = groupsOf(reading.tracks, ({ track, step }) => [
    track.point,
    track.channel,
    track.unit,
    step,
    track.part === '',
  ]);
  return groups.flatMap((tracks) => {
    const parts = tracks.map((timed) =>
      place(timed, clock).map((strip) => (overrides.figures === 'register' ? differences(strip) : strip)),
    );
    const origin = { file, sheet: reading.plan.sheet.name, point: pointName(reading, tracks[0]) };
    return sumOfParts(parts, false)
      .flatMap((strip) => seriesOf(strip, tracks[0].track.channel, overrides.negatives))
      .filter(({ values }) => !values.every(Number.isNaN))
      .map((strip) => ({ ...strip, ...origin }));
  });
}

function sumOfPoints(pieces: readonly Piece[]): Piece[] {
  return groupsOf(pieces, ({ series, balanced, step }) => [series, balanced, step]).flatMap((group) =>
    sumOfParts(
      groupsOf(group, ({ point }) => [point]),
      true,
    ).map((sum) => ({ ...group[0], ...sum, point: ALL_POINTS })),
  );
}

/** Sheets that agree wherever they meet are one meter's, such as a sheet a month. Others need the user's choice. */
export function piecesOf(
  sheets: readonly SheetReading[],
  clock: Clock,
  file: number,
  overrides: MeterOverrides,
): { pieces: Piece[]; points: string[] } {
  const all = sheets.flatMap((reading) =>
    inSheet(reading.plan.sheet.name, () => sheetPieces(reading, clock, file, overrides)),
  );
  const points = [...new Set(all.map(({ point }) => point))];
  const chosen = overrides.point;
  if (chosen === undefined && conflictsAmong(all, (one, other) => one.point !== other.point).length > 0) {
    const answers = [...points, ALL_POINTS].map((point) => ({ value: point, overrides: { point } }));
    ask({ code: 'point', values: { count: points.length }, answers });
  }
  let pieces = all;
  if (chosen !== undefined && points.includes(chosen)) pieces = all.filter(({ point }) => point === chosen);
  else if (chosen === ALL_POINTS) pieces = sumOfPoints(all);
  else if (chosen !== undefined && points.length > 1)
    fail('unknown-point', undefined, { value: chosen, options: points.join(', ') });
  if (pieces.every(({ values }) => values.every(Number.isNaN))) fail('no-values');
  return { pieces, points };
}
