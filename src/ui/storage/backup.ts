/** All of the work, or some of its sites, as one JSON file. */
import * as z from 'zod/mini';
import { list } from '../../base/fields';
import { parseDocument } from '../../base/parse-document';
import { InputError } from '../../base/problem';
import { faultsIn } from '../../tariff/checks/faults';
import { nationalOverrideSchema } from '../../tariff/national-schema';
import { tariffSchema, type Tariff } from '../../tariff/schema';
import type { SavedSite } from '../workspace/saved-site';
import { BACKUP_FORMAT } from './backup-format';
import { meterSchema } from './meter-schema';
import { fromPlainJson, toPlainJson } from './plain-json';
import { savedSiteSchema, withWholeForm } from './site-schema';

const BACKUP_VERSION = 1;
export const MAX_BACKUP_SITES = 2000;

export interface Backup {
  sites: readonly Omit<SavedSite, 'id'>[];
  ownTariffs: readonly Tariff[];
  /** The workspace's other fields. */
  drafts: Readonly<Record<string, unknown>>;
}

const backupSchema = z.strictObject({
  format: z.literal(BACKUP_FORMAT),
  version: z.literal(BACKUP_VERSION),
  ownTariffs: z._default(list(tariffSchema, MAX_BACKUP_SITES), () => []),
  drafts: z._default(z.record(z.string(), z.unknown()), () => ({})),
  sites: list(
    z.looseObject({
      ...savedSiteSchema.shape,
      ownTariff: z.optional(tariffSchema),
      nationalRates: z.optional(z.array(nationalOverrideSchema)),
      meter: z.optional(meterSchema),
    }),
    MAX_BACKUP_SITES,
  ),
});

/** The file's text, a site at a time, so that whoever writes it can pause. */
export function* backupText({ sites, ownTariffs, drafts }: Backup): Generator<string> {
  const head = { format: BACKUP_FORMAT, version: BACKUP_VERSION, ownTariffs, drafts: toPlainJson(drafts) };
  yield `${JSON.stringify(head).slice(0, -1)},"sites":[`;
  for (const [index, site] of sites.entries()) {
    yield `${index > 0 ? ',' : ''}\n${JSON.stringify(toPlainJson({ ...site, id: undefined, example: undefined }))}`;
  }
  yield '\n]}\n';
}

/** Throws an `InputError` that names each bad field. */
export function readBackup(input: unknown): Backup {
  parseDocument(z.looseObject({}), input, BACKUP_VERSION);
  const { sites, ownTariffs, drafts } = parseDocument(backupSchema, fromPlainJson(input), BACKUP_VERSION);
  const faults = [
    ...ownTariffs.flatMap((tariff, index) => faultsIn(tariff, `ownTariffs[${index}].`)),
    ...sites.flatMap(({ ownTariff }, index) => (ownTariff ? faultsIn(ownTariff, `sites[${index}].ownTariff.`) : [])),
  ];
  if (faults.length > 0) throw new InputError(faults);
  return {
    sites: sites.map(({ id, example, ...site }) => withWholeForm(site as unknown as SavedSite)),
    ownTariffs,
    drafts,
  };
}
