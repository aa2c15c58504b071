/** The user's own tariffs. An id does not tell them apart, since a file or a scenario may bring any: their content does. */
import { memoByObject } from '../../base/memo';
import { ownId } from '../../tariff/editing/own-tariff';
import type { Tariff } from '../../tariff/schema';
import { workspaceStore } from './workspace';

function withSortedKeys(_: string, value: unknown): unknown {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return value;
  return Object.fromEntries(Object.entries(value).sort(([one], [other]) => (one < other ? -1 : 1)));
}

/** Without the id, which an import may have changed. */
const contentOf = memoByObject(({ $schema, about: { id, ...about }, ...rest }: Tariff): string =>
  JSON.stringify({ ...rest, about }, withSortedKeys),
);

export function isSameTariff(one: Tariff | undefined, other: Tariff): boolean {
  return one === other || (one?.about.id === other.about.id && contentOf(one) === contentOf(other));
}

function withFreeId(tariff: Tariff, others: readonly Tariff[]): Tariff {
  const takenIds = others.map(({ about }) => about.id);
  if (!takenIds.includes(tariff.about.id)) return tariff;
  return { ...tariff, about: { ...tariff.about, id: ownId(tariff.about.operator, takenIds) } };
}

/** Adds a tariff unless it is there already, and returns it as it is kept: under another id if its own is taken. */
export function keepTariff(tariff: Tariff): Tariff {
  const { ownTariffs } = workspaceStore.get();
  const twin = ownTariffs.find((other) => contentOf(other) === contentOf(tariff));
  if (twin) return twin;
  const kept = withFreeId(tariff, ownTariffs);
  workspaceStore.set((workspace) => ({ ...workspace, ownTariffs: [...ownTariffs, kept] }));
  return kept;
}

/** Saves an edited tariff in the list and in the sites that use it. One that only a site carried joins the list. */
export function replaceTariff(before: Tariff, after: Tariff): Tariff {
  const isListed = workspaceStore.get().ownTariffs.some((tariff) => isSameTariff(tariff, before));
  const saved = isListed ? after : keepTariff(after);
  workspaceStore.set((workspace) => ({
    ...workspace,
    ownTariffs: workspace.ownTariffs.map((tariff) => (isSameTariff(tariff, before) ? saved : tariff)),
    sites: workspace.sites.map((site) =>
      isSameTariff(site.ownTariff, before)
        ? { ...site, ownTariff: saved, form: { ...site.form, tariff: saved.about.id } }
        : site,
    ),
  }));
  return saved;
}

/** The sites that use it keep their copies. */
export function removeTariff(tariff: Tariff): void {
  workspaceStore.set((workspace) => ({
    ...workspace,
    ownTariffs: workspace.ownTariffs.filter((other) => !isSameTariff(other, tariff)),
  }));
}
