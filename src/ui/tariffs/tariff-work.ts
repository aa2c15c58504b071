/** What the user has typed in these views and not yet saved. It lives in the workspace, so it survives a reload. */
import type { RateUnit } from '../../tariff/rate-schema';
import type { Tariff } from '../../tariff/schema';
import type { Entry } from '../controls/entry';
import { useStore } from '../workspace/store';
import { workspaceStore } from '../workspace/workspace';

export interface Draft {
  id: string;
  /** It may fail the checks, and hold text that is no figure. */
  tariff: Tariff;
  /** What its changes are marked against. */
  source?: Tariff;
  /** Saving puts it in the place of `source`. */
  replacesSource?: boolean;
  /** The group that is open. */
  groupIndex: number;
}

export interface QuickDraft {
  operator: string;
  year: number;
  area: string;
  group: string;
  qualityByZone: boolean;
  fillDerived: boolean;
  /** By the name of the field. */
  rates: Partial<Record<string, { value: Entry; unit: RateUnit }>>;
}

export interface TariffWork {
  drafts?: readonly Draft[];
  /** Only what differs from the defaults, by the id of the tariff that it starts from. */
  quick?: Partial<Record<string, Partial<QuickDraft>>>;
  /** The form that starts an empty tariff. */
  start?: { operator?: string; year?: number; model?: string };
}

export function useTariffWork(): TariffWork {
  return useStore(workspaceStore).tariffWork ?? {};
}

export function changeWork(change: (work: TariffWork) => TariffWork): void {
  workspaceStore.set((workspace) => {
    const work = workspace.tariffWork ?? {};
    return { ...workspace, tariffWork: { ...work, ...change(work) } };
  });
}
