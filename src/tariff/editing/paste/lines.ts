/** Cuts pasted text into lines of groups, labels, units and figures. */
import { folded } from '../../../base/folded';
import type { RateUnit } from '../../rate-schema';
import { LABELS, UNITS, type Label } from './labels';

type Meaning =
  | { kind: 'label'; label: Label }
  | { kind: 'unit'; unit: RateUnit }
  /** `dash` marks an empty cell. `odd` could change a figure's meaning: a footnote's mark, or an unknown unit. */
  | { kind: 'group' | 'figure' | 'dash' | 'word' | 'odd' };

/** `cell` counts the tabs before it. */
export type Token = Meaning & { text: string; cell: number };

export interface Line {
  /** From 1. */
  number: number;
  text: string;
  hasCells: boolean;
  tokens: Token[];
}

const GAP = /[ ()[\],:;"*]*/y;
const FIGURE = /(\d{1,3}( \d{3})+([.,]\d+)?|\d([\d.,]*\d)?)(?=,? |,?$|[;"[]|zl|pln)/y;
const WORD = /\/|[^ ([\],:;"/]+/y;
const ORDINAL = /^ *\d{1,2}(\.\d{1,2})*[.)](?=\s|$)/;
const ODD = /\p{N}|%|^(gr|[km](wh?|varh?))\)?$/u;

/** The symbols that the regulation gives groups, so that one that the tariff lacks still holds its column. */
const GROUP_SYMBOL = /^([abcg]\d\d[a-z]*|r)$/;

function matchAt(pattern: RegExp, text: string, position: number): string {
  pattern.lastIndex = position;
  return pattern.exec(text)?.[0] ?? '';
}

function tokenAt(text: string, position: number, groupIds: ReadonlySet<string>): Meaning & { text: string } {
  const word = matchAt(WORD, text, position);
  if (groupIds.has(word) || GROUP_SYMBOL.test(word)) return { kind: 'group', text: word };
  for (const [pattern, unit] of UNITS) {
    const found = matchAt(pattern, text, position);
    if (found) return { kind: 'unit', unit, text: found };
  }
  for (const [pattern, label] of LABELS) {
    const found = matchAt(pattern, text, position);
    if (found) return { kind: 'label', label, text: found };
  }
  const figure = matchAt(FIGURE, text, position);
  if (figure) return { kind: 'figure', text: figure };
  return { kind: /^[-–—x]$/.test(word) ? 'dash' : ODD.test(word) ? 'odd' : 'word', text: word };
}

function* tokensIn(text: string, cell: number, groupIds: ReadonlySet<string>): Generator<Token> {
  for (let position = matchAt(GAP, text, 0).length; position < text.length;) {
    const token = tokenAt(text, position, groupIds);
    yield { ...token, cell };
    position += token.text.length;
    position += matchAt(GAP, text, position).length;
  }
}

/** Without a row's number in front, and nothing of a row that numbers the columns. */
function withoutNumbering(tokens: Token[]): Token[] {
  if (tokens.length > 2 && tokens.every(({ text }, index) => text === String(index + 1))) return [];
  const [first, second] = tokens;
  const isOrdinal = /^\d{1,2}$/.test(first?.text ?? '') && /^(word|label|group)$/.test(second?.kind ?? '');
  return isOrdinal && !/^(zl|pln)$/.test(second?.text ?? '') ? tokens.slice(1) : tokens;
}

export function linesOf(pasted: string, groupIds: readonly string[]): Line[] {
  const ids = new Set(groupIds.map(folded));
  // A spreadsheet quotes a cell that has a line break in it.
  const whole = pasted.replace(/(?<=^|[\t\n])"[^"\t]*"(?=$|[\t\r\n])/g, (cell) => cell.replace(/[\r\n]+/g, ' '));
  const separator = whole.includes('\t') ? '\t' : ';';
  return whole
    .split(/\r\n?|\n/)
    .map((text, index) => {
      const plain = folded(text).replace(/[\u200b-\u200f\ufeff]/g, '');

      const cells = plain.replace(ORDINAL, '').split(separator);
      // One space may part thousands, but two part figures: such a gap becomes a mark that is skipped.
      const tokens = cells.flatMap((cell, at) => [
        ...tokensIn(cell.replace(/(?<=\d)\s{2,}(?=\d)/g, ' ; ').replace(/\s+/g, ' '), at, ids),
      ]);
      return { number: index + 1, text: text.trim(), hasCells: cells.length > 1, tokens: withoutNumbering(tokens) };
    })
    .filter(({ tokens }) => tokens.length > 0);
}

export function isUnits({ tokens }: Line): boolean {
  return tokens.every(({ kind }) => kind === 'unit');
}

export function tokensOf<Kind extends Token['kind']>(tokens: readonly Token[], kind: Kind): (Token & { kind: Kind })[] {
  return tokens.filter((token): token is Token & { kind: Kind } => token.kind === kind);
}
