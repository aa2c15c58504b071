import { describe, expect, test } from 'vitest';
import type { Charge } from '../bill';
import { linesOf, type Input } from './scenarios';

/** What the case shows, the scenario, and then every line that the charge should have. */
export type LineCase = [about: string, input: Input, ...lines: string[]];

export function testLines(title: string, charge: Charge, cases: LineCase[]): void {
  describe(title, () => {
    test.each(cases)('%s', (_about, input, ...lines) => {
      expect(linesOf(input, charge)).toEqual(lines);
    });
  });
}
