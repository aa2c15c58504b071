import { createContext, use, useMemo, useState } from 'react';
import { checkTariff } from '../../../tariff/checks/check-tariff';
import type { Finding } from '../../../tariff/checks/finding';
import type { Group } from '../../../tariff/group-schema';
import type { Tariff } from '../../../tariff/schema';
import { useSettled } from '../../controls/use-settled';
import type { Draft } from '../tariff-work';
import { changeDraft } from './drafts';

const MAX_UNDO_STEPS = 100;

export interface Editing extends Draft {
  group: Group;
  /** As of the last pause in typing. */
  findings: readonly Finding[];
  /** The findings are about the tariff as it is now, so their places and fixes hold. */
  isChecked: boolean;
  /** Successive edits with the same `step`, such as the keys typed in one field, are undone together. */
  edit(change: (tariff: Tariff) => Tariff, step?: string): void;
  openGroup(groupIndex: number): void;
  undo?(): void;
}

export function useEditingOf(draft: Draft): Editing {
  const { id, tariff } = draft;
  const groupIndex = Math.min(draft.groupIndex, tariff.groups.length - 1);
  const [past, setPast] = useState<{ draft: Draft; step?: string }[]>([]);
  const settled = useSettled(tariff);
  const findings = useMemo(() => (settled ? checkTariff(settled) : []), [settled]);
  const last = past.at(-1);
  return {
    ...draft,
    groupIndex,
    group: tariff.groups[groupIndex] as Group,
    findings,
    isChecked: settled === tariff,
    edit(change, step) {
      if (!step || step !== last?.step) setPast([...past.slice(-MAX_UNDO_STEPS), { draft, step }]);
      changeDraft(id, (now) => ({ ...now, tariff: change(now.tariff) }));
    },
    openGroup: (index) => changeDraft(id, (now) => ({ ...now, groupIndex: index })),
    undo:
      last &&
      (() => {
        setPast(past.slice(0, -1).map((earlier) => ({ draft: earlier.draft })));
        changeDraft(id, () => last.draft);
      }),
  };
}

export const EditingContext = createContext<Editing | undefined>(undefined);

export function useEditing(): Editing {
  const editing = use(EditingContext);
  if (!editing) throw new Error('useEditing needs an EditingContext');
  return editing;
}
