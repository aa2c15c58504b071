import { zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { seededRandom } from '../../base/seeded-random';
import { LANGUAGES } from '../../text/language';
import { describeConflict } from '../../text/meter-notes.text';
import { describeMeterProblem } from '../../text/meter-problems.text';
import { answerLabel, describeQuestion } from '../../text/meter-questions.text';
import { intervalsOf, LAYOUT_WRITERS, rowsOf, type LayoutWriter } from '../testing/layout-writers';
import { randomCurve } from '../testing/random-curve';
import { saveAsText, saveAsWorkbook, workbookParts } from '../testing/save-table';
import { withOverrides, type MeterOverrides } from './overrides';
import { readMeterFiles } from './read-meter-files';
import type { MeterReading } from './report';

const ROUNDS = 60;
const SCRAPS = [
  '"',
  ';',
  ',',
  '\n',
  '\0',
  '-',
  '9999',
  ':',
  'e99',
  '24:00',
  'Suma',
  '<',
  '</row>',
  '\t',
  '2A',
  '.',
].map((text) => new TextEncoder().encode(text));

function damaged(original: Uint8Array, random: () => number): Uint8Array {
  let bytes = [...original];
  const below = (limit: number) => Math.floor(random() * limit);
  for (let blows = 1 + below(4); blows > 0; blows--) {
    // The header decides everything else, so it is hit often.
    const at = below(random() < 0.3 ? Math.min(200, bytes.length) : bytes.length);
    const blow = [
      () => bytes.toSpliced(at, 1, below(256)),
      () => bytes.toSpliced(at, 1, 48 + below(10)),
      () => bytes.toSpliced(at, 1 + below(60)),
      () => bytes.toSpliced(at, 0, ...SCRAPS[below(SCRAPS.length)]!),
      () => bytes.toSpliced(below(bytes.length), 0, ...bytes.slice(at, at + below(300))),
      () => bytes.slice(0, at),
    ];
    bytes = blow[below(blow.length)]!();
  }
  return Uint8Array.from(bytes);
}

function sentencesOf({ files: [file], conflicts }: MeterReading): string[] {
  return LANGUAGES.flatMap((language) => {
    if (file!.status === 'refused') return describeMeterProblem(file!.problem, file!.name, language);
    if (file!.status === 'read') return conflicts.map((conflict) => describeConflict(conflict, [file!.name], language));
    const { question } = file!;
    return [
      describeQuestion(question, file!.name, language),
      ...question.answers.map((answer) => answerLabel(question, answer, language)),
    ];
  });
}

/** Answers whatever is asked, at random, until there is a sound curve or a reason why not. */
function expectAnOutcome(content: Uint8Array, random: () => number, overrides: MeterOverrides = {}, asked = 0): void {
  const reading = readMeterFiles([{ name: 'meter.csv', content, overrides }]);
  const { curve, files } = structuredClone(reading);
  if (curve) {
    const values = [curve.import, curve.export, curve.inductive, curve.capacitive].flatMap((series) => [
      ...(series ?? []),
    ]);
    expect(values.filter((value) => !Number.isNaN(value) && !(Number.isSafeInteger(value) && value >= 0))).toEqual([]);
    return;
  }
  const sentences = sentencesOf(reading);
  expect(sentences).not.toEqual([]);
  expect(sentences.join()).not.toMatch(/undefined|NaN|\[object/);
  if (files[0]!.status !== 'question') return;
  const { answers } = files[0]!.question;
  expect(asked).toBeLessThan(12);
  expectAnOutcome(
    content,
    random,
    withOverrides(overrides, answers[Math.floor(random() * answers.length)]!.overrides),
    asked + 1,
  );
}

describe.each(Object.entries(LAYOUT_WRITERS) as [string, LayoutWriter][])('%s', (_, writer) => {
  const tables = ['2025-03-29', '2025-10-25'].map((from) => {
    const curve = randomCurve({
      from,
      days: 2,
      stepMinutes: writer.steps.includes(60) ? 60 : 15,
      series: writer.series,
    });
    return rowsOf(writer.tables(intervalsOf(curve), curve.stepMinutes)[0]!);
  });

  test('damaged text gives a curve or a reason', () => {
    const random = seededRandom(1);
    for (let round = 0; round < ROUNDS; round++) {
      expectAnOutcome(
        damaged(saveAsText(tables[round % 2]!, writer.native === 'xlsx' ? {} : writer.native), random),
        random,
      );
    }
  });

  test('a workbook with damaged parts gives a curve or a reason', () => {
    const random = seededRandom(2);
    for (let round = 0; round < ROUNDS / 3; round++) {
      const parts = workbookParts({ Dane: tables[round % 2]! });
      const path = Object.keys(parts)[round % 2 ? 0 : Math.floor(random() * 5)]!;
      expectAnOutcome(zipSync({ ...parts, [path]: damaged(parts[path]!, random) }, { level: 0 }), random);
    }
  });

  test('a damaged archive is never read as other figures', () => {
    const random = seededRandom(3);
    const whole = saveAsWorkbook({ Dane: tables[0]! });
    const { curve } = readMeterFiles([{ name: '', content: whole }]);
    for (let round = 0; round < ROUNDS / 3; round++) {
      const reading = readMeterFiles([{ name: '', content: damaged(whole, random) }]);
      if (reading.curve) expect(reading.curve).toEqual(curve);
      else expect(sentencesOf(reading)).not.toEqual([]);
    }
  });
});
