import { askChoice } from '../faults';
import type { Choice } from '../overrides';
import type { DecimalMark, NumberReader } from './numbers';

const OTHER = { comma: 'point', point: 'comma' } as const;
/** The decimal mark that goes with a separator by custom. */
const CUSTOMARY: Partial<Record<Choice<'separator'>, DecimalMark>> = { semicolon: 'comma', comma: 'point' };

export interface MarkVerdict {
  mark?: DecimalMark;
  /** Cells such as `1,234` were read as fractions, but the other mark is the decimal one. */
  misread: boolean;
}

/**
 * Decides, once all cells are read, whether `1,234` is a fraction. It is, unless something speaks against it: the
 * other mark in use, whole hundreds beside it, or figures in watts, which seldom have fractions.
 */
export function judgeDecimalMark(
  numbers: NumberReader,
  inWatts: boolean,
  separator?: Choice<'separator'>,
): MarkVerdict {
  for (const mark of ['comma', 'point'] as const) {
    const { doubtful, decimal, thousands } = numbers[mark];
    if (!doubtful || (decimal && !thousands)) continue;
    if (thousands && !decimal) return { mark: OTHER[mark], misread: true };
    const isCustomary = separator !== undefined && CUSTOMARY[separator] === mark;
    const rival = numbers[OTHER[mark]];
    if (thousands || rival.decimal || numbers.hasHundreds || (inWatts && !isCustomary)) {
      askChoice('decimalMark', { row: doubtful.row, values: { value: doubtful.value } });
    }
  }
  const mark = (['comma', 'point'] as const).find((name) => numbers[name].decimal || numbers[name].doubtful);
  return { mark, misread: false };
}
