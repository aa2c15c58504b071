import * as z from 'zod/mini';
import { journalKeys } from './journal';
import type { Change } from './ledger';
import { announce } from './other-tabs';
import { RECORD_VERSION } from './records';
import { reportConflict } from './storage-state';
import { quietly } from './web-storage';
import { writeChange } from './write-change';

const journalSchema = z.looseObject({
  version: z.literal(RECORD_VERSION),
  changes: z.array(
    z.looseObject({
      key: z.string(),
      writer: z.string(),
      position: z.number(),
      base: z.optional(z.string()),
      meterId: z.optional(z.string()),
      value: z.optional(z.unknown()),
    }),
  ),
});

/** Nothing for a journal that is damaged or newer. */
export function readJournal(text: string): Change[] | undefined {
  return journalSchema.safeParse(quietly(() => JSON.parse(text) as unknown)).data?.changes as Change[] | undefined;
}

/** A journal that cannot be read or written stays where it is. */
export async function replayJournals(): Promise<void> {
  for (const name of journalKeys()) {
    const changes = readJournal(localStorage.getItem(name) ?? '');
    if (!changes) continue;
    let isDone = true;
    for (const change of changes) {
      const outcome = await writeChange(change);
      isDone &&= outcome.kind !== 'newer';
      announce(change.key);
      if (outcome.kind === 'written' && outcome.copyKey) {
        announce(outcome.copyKey);
        reportConflict();
      }
    }
    if (isDone) localStorage.removeItem(name);
  }
}
