/** Gives each column of a table its role, from its name and its cells. */
import { fold } from '../cells/fold';
import { NOT_A_NUMBER, sampleNumber } from '../cells/numbers';
import type { MeterQuestion } from '../faults';
import { CHANNELS, type Channel, type ColumnRole, type MeterOverrides } from '../overrides';
import { columnCells, mostly, type Table } from './find-table';
import { isPower, meaningOf, RANKS, unitOf, WORDS, type Meaning } from './vocabulary';

interface Candidate extends Meaning {
  column: number;
  name: string;
}

export function isChannel(role: ColumnRole | undefined): role is Channel {
  return CHANNELS.some((channel) => channel === role);
}

/** A supply point's or a payer's number, also as a spreadsheet has rounded it. */
export function isIdentifier(cell: string): boolean {
  return /(^|[^\d.,])\d{10}|^\d[.,]\d+e\+[1-9]\d$/i.test(cell);
}

function isText(cell: string): boolean {
  return sampleNumber(cell) === NOT_A_NUMBER;
}

function labelRoleOf(name: string, cells: readonly string[], isWide: boolean): ColumnRole | undefined {
  if (WORDS.status.test(name)) return 'ignore';
  if (WORDS.zoneColumn.test(name)) return 'zone';
  if (WORDS.point.test(name) && !unitOf(name)) return 'point';
  if (WORDS.kind.test(name)) return 'kind';
  if (mostly(cells, isIdentifier)) return isWide && !/platni/.test(name) ? 'point' : 'ignore';
  if (!mostly(cells, isText)) return undefined;
  const texts = [...new Set(cells)].map(fold);
  if (mostly(texts, (text) => !/^\d+[.,]?\d* ?\D*$/.test(text) && !!(meaningOf(text)?.channel ?? unitOf(text))))
    return 'kind';
  // A column that is named as energy stays one, so that what is wrong with its cells is reported.
  if (meaningOf(name)?.channel && mostly(cells, (cell) => /\d/.test(cell)) && !WORDS.time.test(name)) return undefined;
  return mostly(texts, (text) => WORDS.zone.test(text) && /^(stref|zone|[ts][1-4]$)/.test(text)) ? 'zone' : 'ignore';
}

/** A name's own meaning, which the group name above it may narrow. */
function candidateOf(table: Table, column: number): Candidate | undefined {
  const name = fold(table.names[column] ?? '');
  const own = meaningOf(name);
  if (!own) return undefined;
  const group = fold(table.groups[column] ?? '');
  const isNarrowed = own.rank < RANKS.named || /biern|reactive|bilans/.test(group);
  const meaning = (isNarrowed ? meaningOf(`${group} ${name}`) : undefined) ?? own;
  const isEmpty = !columnCells(table, column).some((cell) => Number.isFinite(sampleNumber(cell)));
  const isUnknown = meaning.rank === RANKS.unknown;
  const isOther = isUnknown ? isEmpty || WORDS.time.test(name) : isEmpty && name === '';
  return isOther ? undefined : { ...meaning, column, name };
}

function preferring(candidates: Candidate[], test: (candidate: Candidate) => boolean): Candidate[] {
  return candidates.some(test) ? candidates.filter(test) : candidates;
}

function isSumOf(table: Table, total: Candidate, parts: readonly Candidate[]): boolean {
  return table.rows.every(({ cells }) => {
    const figure = ({ column }: Candidate): number => sampleNumber(cells[column] ?? '') || 0;
    return Math.abs(parts.reduce((rest, part) => rest - figure(part), figure(total))) < 0.002;
  });
}

/** Of the columns that could hold one channel: the one that does, or its zones. Nothing if that cannot be told. */
function chosen(table: Table, all: Candidate[]): Candidate[] | undefined {
  let left = preferring(all, ({ rank }) => rank > RANKS.unknown);
  left = preferring(left, ({ name }) => !WORDS.register.test(name));
  const topRank = Math.max(...left.map(({ rank }) => rank));
  left = left.filter(({ rank }) => rank === topRank);
  left = preferring(left, ({ name }) => !isPower(unitOf(name) ?? (WORDS.power.test(name) ? 'kW' : 'kWh')));
  const zones = left.filter(({ name }) => WORDS.zone.test(name) && !WORDS.total.test(name));
  let wholes = left.filter((candidate) => !zones.includes(candidate));
  if (zones.length > 0) wholes = wholes.filter(({ column }) => columnCells(table, column).length > 0);
  if (wholes.length === 0) return zones;
  wholes = preferring(wholes, ({ column }) => columnCells(table, column).length > 0);
  const isTotal = (whole: Candidate): boolean => WORDS.total.test(whole.name) && zones.length > 0;
  wholes = preferring(wholes, isTotal);
  const [whole] = wholes;
  return whole && wholes.length === 1 && (isTotal(whole) || zones.length < 2 || isSumOf(table, whole, zones))
    ? wholes
    : undefined;
}

function columnQuestion(table: Table, role: ColumnRole, candidates: readonly Candidate[]): MeterQuestion {
  const answers = candidates.map(({ column }) => ({
    value: column + 1,
    name: table.names[column],
    overrides: { columns: { [column + 1]: role } },
  }));
  return { code: 'column', row: table.header?.number, values: { role }, answers };
}

/** `taken` holds the roles of the date, the time and the slots. The question is about columns still left open. */
export function rolesOf(
  table: Table,
  taken: ReadonlyMap<number, ColumnRole>,
  overrides: MeterOverrides,
): { roles: ColumnRole[]; question?: MeterQuestion } {
  const isWide = [...taken.values()].includes('value');
  const roles = table.names.map(
    (name, column) =>
      overrides.columns?.[column + 1] ??
      taken.get(column) ??
      labelRoleOf(fold(name), columnCells(table, column), isWide),
  );
  const hasKinds = roles.includes('kind');
  const given = new Set(roles);
  const byRole = new Map<ColumnRole, Candidate[]>();
  for (const column of isWide ? [] : roles.keys()) {
    const candidate = roles[column] ? undefined : candidateOf(table, column);
    if (!candidate) continue;
    // Figures that are not named compete with those of import, and beside a `kind` column both take its meaning.
    const role =
      (candidate.channel ?? 'import') === 'import' ? (hasKinds ? 'value' : 'import') : (candidate.channel as Channel);
    byRole.set(role, [...(byRole.get(role) ?? []), candidate]);
  }

  let question: MeterQuestion | undefined;
  const hasNamed = (role: ColumnRole): boolean => given.has(role) || byRole.has(role);
  for (const [role, candidates] of byRole) {
    const isMain = role === 'import' || role === 'value';
    if (given.has(role) || (isMain && given.has('value'))) continue;
    const isUnnamed = isMain && candidates.every(({ channel }) => !channel);
    if (isUnnamed && !hasKinds && (hasNamed('balanced-import') || hasNamed('balance'))) continue;
    // A column of unknown name is the import only where no other has anything to do with energy.
    const hasRivals =
      byRole.size > 1 ||
      [...given].some(isChannel) ||
      table.names.some((name, column) => column !== table.dateColumn && unitOf(fold(name)));
    const isStray = hasRivals && candidates.every(({ rank }) => rank === RANKS.unknown);
    if (isStray && candidates.every(({ name }) => name === '')) continue;
    const columns = isStray ? undefined : chosen(table, candidates);
    if (!columns) question ??= columnQuestion(table, role, candidates);
    for (const { column, channel } of columns ?? []) roles[column] = channel && role !== 'value' ? role : 'value';
  }
  return { roles: roles.map((role) => role ?? 'ignore'), question };
}
