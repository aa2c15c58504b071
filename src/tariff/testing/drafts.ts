import { readFileSync } from 'node:fs';
import { InputError } from '../../base/problem';
import { setRate } from '../editing/edit-rates';
import type { Group } from '../group-schema';
import type { Rate } from '../rate-schema';
import type { Tariff } from '../schema';

/** A fresh copy of a bundled tariff, with whatever `change` does to it. */
export function draft(id: string, change: (tariff: Tariff) => unknown = () => {}): Tariff {
  const tariff = JSON.parse(readFileSync(new URL(`../../../tariffs/${id}.json`, import.meta.url), 'utf8'));
  change(tariff);
  return tariff;
}

export function indexOf(tariff: Tariff, id: string): number {
  return tariff.groups.findIndex((group) => group.id === id);
}

export function groupIn(tariff: Tariff, id: string): Group {
  return tariff.groups[indexOf(tariff, id)]!;
}

export function rateIn(tariff: Tariff, id: string, index: number): Rate {
  return groupIn(tariff, id).rates[index]!;
}

/** A group's figures in their order, such as `18430.00 64.46 null`. */
export function figuresOf(tariff: Tariff, id: string): string {
  return groupIn(tariff, id)
    .rates.map(({ value }) => String(value))
    .join(' ');
}

/** `field: code` for each problem that `run` is refused with. */
export function refusalsOf(run: () => unknown): string[] {
  try {
    run();
    return [];
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return error.problems.map(({ field, code }) => `${field}: ${code}`);
  }
}

/** Types figures into a group's rates, from the first on, as the editor does. */
export function typed(tariff: Tariff, id: string, figures: string): Tariff {
  const groupIndex = indexOf(tariff, id);
  return figures
    .split(' ')
    .reduce((sofar, value, rateIndex) => setRate(sofar, { groupIndex, rateIndex }, value), tariff);
}
