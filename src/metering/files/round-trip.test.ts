import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { DAILY_STEP, SERIES, type Curve } from '../curve';
import {
  intervalsOf,
  LAYOUT_WRITERS,
  rowsOf,
  writeLayout,
  type LayoutWriter,
  type WriterName,
} from '../testing/layout-writers';
import { randomCurve } from '../testing/random-curve';
import { curveFrom } from '../testing/read-lines';
import { DATE_SPELLINGS, saveAsText, saveAsWorkbook, type TextStyle } from '../testing/save-table';
import { readMeterFiles } from './read-meter-files';
import type { MeterReading } from './report';

const NUM_RUNS = 24;

/** Both changes of the clock, a leap day, a new year, and plain days of summer and winter. */
const STARTS = [
  '2024-03-29',
  '2025-03-30',
  '2024-10-26',
  '2025-10-26',
  '2024-02-27',
  '2025-12-30',
  '2025-07-14',
  '2026-01-12',
];

const textStyles: fc.Arbitrary<TextStyle> = fc
  .record({
    separator: fc.constantFrom(';', ',', '\t', '|'),
    decimalMark: fc.constantFrom(',', '.'),
    grouping: fc.constantFrom('', ' ', '\u00a0'),
    dates: fc.constantFrom('serial', ...(Object.keys(DATE_SPELLINGS) as (keyof typeof DATE_SPELLINGS)[])),
    seconds: fc.boolean(),
    quoteAll: fc.boolean(),
    upperCase: fc.boolean(),
    lineEnd: fc.constantFrom('\n', '\r\n', '\r'),
    encoding: fc.constantFrom('utf-8', 'utf-8-bom', 'utf-16le', 'utf-16be', 'windows-1250', 'iso-8859-2'),
  })
  .map(({ grouping, ...style }) => ({ ...style, thousandsMark: grouping }));

const workbookStyles = fc.record({
  dateSystem: fc.constantFrom(1900, 1904),
  inlineStrings: fc.boolean(),
  unformatted: fc.boolean(),
});

/** Names the first interval that differs, and is far quicker on a year than comparing the arrays whole. */
function expectCurve(reading: MeterReading, expected: Curve): void {
  const actual = curveFrom(reading);
  const withLengths = (curve: Curve) => ({
    ...curve,
    ...Object.fromEntries(SERIES.map((name) => [name, curve[name]?.length])),
  });
  expect(withLengths(actual)).toEqual(withLengths(expected));
  for (const name of SERIES) {
    const index = expected[name]?.findIndex((value, at) => !Object.is(value, actual[name]![at])) ?? -1;
    expect(actual[name]?.[index], `${name}[${index}]`).toBe(expected[name]?.[index]);
  }
}

describe.each(Object.entries(LAYOUT_WRITERS) as [WriterName, LayoutWriter][])('%s', (name, writer) => {
  const recipes = fc.record({
    from: fc.constantFrom(...STARTS),
    days: fc.integer({ min: 3, max: 5 }),
    stepMinutes: fc.constantFrom(...writer.steps),
    series: fc.constant(writer.series),
    seed: fc.nat(),
  });
  const marks = writer.balanced ? { balanced: true } : {};

  test('ten months with gaps, as they are exported, are read back whole', () => {
    const curve = randomCurve({
      from: '2024-02-01',
      days: 304,
      stepMinutes: writer.steps[0]!,
      series: writer.series,
      gapChance: 0.001,
    });
    const reading = readMeterFiles(writeLayout(name, curve));
    expectCurve(reading, { ...curve, ...marks });
    expect(reading.files[0]).toMatchObject({ understood: { layout: writer.layout } });
  });

  test('any way of saving it, in either order, gives the same curve', () => {
    const property = fc.property(
      recipes,
      fc.oneof(textStyles, textStyles, workbookStyles),
      fc.boolean(),
      (recipe, style, newestFirst) => {
        const curve = randomCurve(recipe);
        const files = writer.tables(intervalsOf(curve), curve.stepMinutes).map((table) => {
          const rows = rowsOf({ ...table, body: newestFirst ? table.body.toReversed() : table.body });
          return {
            name: table.name,
            content: 'dateSystem' in style ? saveAsWorkbook({ Dane: rows }, style) : saveAsText(rows, style),
          };
        });
        expectCurve(readMeterFiles(files), { ...curve, ...marks });
      },
    );
    fc.assert(property, { seed: 3, numRuns: NUM_RUNS });
  });

  test('a meter on winter time is read so when told, and unasked if its data has the spring change', () => {
    const property = fc.property(recipes, (recipe) => {
      fc.pre(recipe.stepMinutes !== DAILY_STEP);
      const curve = randomCurve({ ...recipe, winterClock: true });
      const overrides = recipe.from.includes('-03-') ? {} : ({ clock: 'winter' } as const);
      const files = writer
        .tables(intervalsOf(curve, true), curve.stepMinutes)
        .map((table) => ({ name: table.name, content: saveAsText(rowsOf(table)), overrides }));
      expectCurve(readMeterFiles(files), { ...curve, ...marks });
    });
    fc.assert(property, { seed: 4, numRuns: NUM_RUNS / 4 });
  });
});
