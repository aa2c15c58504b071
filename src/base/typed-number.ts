import { decimal } from './decimal';

export type TypedNumber =
  | { kind: 'number'; value: string }
  | { kind: 'empty' }
  | { kind: 'invalid' }
  /** `1.234` is a thousand and more to one reader, and one and a bit to another. */
  | { kind: 'ambiguous'; whole: string; fraction: string };

const SCALED_UNITS: Record<string, [unit: string, factor: string]> = {
  mw: ['kw', '1000'],
  mwh: ['kwh', '1000'],
  mvarh: ['kvarh', '1000'],
  'zł/mwh': ['zł/kwh', '0.001'],
  'zł/kwh': ['zł/mwh', '1000'],
};

/** What a figure written in the unit `typed` must be multiplied by, if that unit suits the field. */
function factorOf(typed: string, expected: string): string | undefined {
  const unit = typed.replace(/^(pln|zl)/, 'zł');
  if (unit === '' || unit === expected || expected.startsWith(`${unit}/`)) return '1';
  const [target, factor] = (Object.hasOwn(SCALED_UNITS, unit) && SCALED_UNITS[unit]) || [];
  return target === expected ? factor : undefined;
}

/** Digits with a decimal point, or nothing if the marks make no number. */
function plainDigits(digits: string): string | undefined {
  if (/^\d*[.,]?\d*$/.test(digits)) return digits.replace(',', '.');
  const grouped = /^([1-9]\d{0,2}([ .,'])\d{3}(?:\2\d{3})*)(?:([.,])(\d*))?$/.exec(digits);
  if (!grouped || grouped[2] === grouped[3]) return undefined;
  return `${grouped[1]?.replace(/\D/g, '')}.${grouped[4] ?? ''}`;
}

/**
 * Reads a number as people type or paste it: `1 234,5`, `1234.5`, `12 kW`, `1,2 MWh`. Trailing zeros are kept.
 * One mark before three digits is a decimal mark if it is the language's own, and otherwise ambiguous.
 */
export function readTypedNumber(input: string, decimalMark: ',' | '.', unit = ''): TypedNumber {
  const text = input
    .replace(/[\u200b-\u200f\ufeff]/g, '')
    .replace(/\s+/g, ' ')
    .trim();
  if (text === '') return { kind: 'empty' };
  const parts = text.length > 60 ? null : /^([-−–+]?) ?([\d .,']*\d[.,]?) ?(\D*)$/.exec(text);
  const [, sign = '', digits = '', typedUnit = ''] = parts ?? [];
  const factor = factorOf(typedUnit.toLowerCase().replaceAll(' ', ''), unit.toLowerCase());
  const plain = plainDigits(digits);
  if (!plain || !factor) return { kind: 'invalid' };

  const finish = (figure: string): string => {
    const tidy = figure
      .replace(/\.$/, '')
      .replace(/^0+(?=\d)/, '')
      .replace(/^\./, '0.');
    return (sign && sign !== '+' ? '-' : '') + (factor === '1' ? tidy : decimal(tidy).times(factor).toFixed());
  };
  if (/^[1-9]\d{0,2}[.,]\d{3}$/.test(digits) && !digits.includes(decimalMark)) {
    return { kind: 'ambiguous', whole: finish(plain.replace('.', '')), fraction: finish(plain) };
  }
  return { kind: 'number', value: finish(plain) };
}
