/** A line's figures as a row, and how they line up with the heads of a table. */
import type { RateUnit } from '../../rate-schema';
import { merged, type Label } from './labels';
import { tokensOf, type Line, type Token } from './lines';

export interface Entry {
  /** None in a cell that is marked as empty. */
  figure?: string;
  unit?: RateUnit;
  cell: number;
}

export function labelOf(tokens: readonly Token[]): Label {
  return merged(...tokensOf(tokens, 'label').map(({ label }) => label));
}

/** A line's units stand either all before their figures or all after them. */
export function entriesOf({ tokens }: Line): Entry[] {
  const first = tokens.findIndex(({ kind }) => kind === 'figure');
  const lastWord = tokens.findLastIndex(({ kind }, index) => index < first && /^(label|word|group)$/.test(kind));
  const unitsLead = tokensOf(tokens.slice(0, first), 'unit').length > 0;
  return tokens.flatMap(({ kind, text, cell }, index) => {
    if (kind !== 'figure') return kind === 'dash' && index > lastWord ? { cell } : [];
    const near = unitsLead ? tokens.slice(0, index).reverse() : tokens.slice(index);
    return { figure: text, unit: tokensOf(near, 'unit')[0]?.unit, cell };
  });
}

export interface Head {
  /** Absent where the heads were parted by spaces. */
  cell?: number;
}

/**
 * Pairs each figure with its head, or gives nothing if that cannot be known. Text copied from a PDF loses its empty
 * cells, so `hasRate` says which heads should have a figure; it is `undefined` for a group that the tariff lacks.
 */
export function align<H extends Head>(
  line: Line,
  heads: readonly H[],
  hasRate: (head: H) => boolean | undefined,
): [H, Entry][] | undefined {
  const entries = entriesOf(line);
  const figures = entries.filter(({ figure }) => figure);
  const pair = (some: readonly Entry[], to: readonly (H | undefined)[]): [H, Entry][] =>
    some.flatMap((entry, index): [H, Entry][] => (entry.figure && to[index] ? [[to[index], entry]] : []));

  if (line.hasCells && heads.every(({ cell }) => cell !== undefined)) {
    const above = figures.map((entry) => heads.find(({ cell }) => cell === entry.cell));
    if (new Set(above).size === figures.length && above.every(Boolean)) return pair(figures, above);
    // A header that was copied without its corner cells stands to the left of its figures.
    return entries.length === heads.length ? pair(entries, heads) : undefined;
  }
  if (entries.length === heads.length) return pair(entries, heads);
  const sure = heads.filter((head) => hasRate(head));
  const possible = heads.filter((head) => hasRate(head) !== false);
  if (figures.length === possible.length) return pair(figures, possible);
  if (figures.length === sure.length) return pair(figures, sure);
  const sureLead = sure.length > 0 && sure.every((head, index) => head === possible[index]);
  return sureLead && figures.length > sure.length && figures.length < possible.length ? pair(figures, sure) : undefined;
}
