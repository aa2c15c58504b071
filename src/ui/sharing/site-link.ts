/** What a link holds: the public scenario, and beside it what only the page knows. */
import * as z from 'zod/mini';
import { parseDocument } from '../../base/parse-document';
import type { Day } from '../../calendar/day';
import { LINK_VERSION, packLink, unpackLink } from '../../scenario/link';
import type { Tariff } from '../../tariff/schema';
import { siteOfScenario } from '../files/open-scenario';
import { scenarioOf } from '../form/model/to-scenario';
import { meterSchema } from '../storage/meter-schema';
import { fromPlainJson, toPlainJson } from '../storage/plain-json';
import type { MeterData, SavedSite } from '../workspace/saved-site';

/** Meter data may make a link this long, and no longer: mail and chat programs cut what is. */
export const MAX_LENGTH_WITH_METER = 16_000;
/** No curve that has more could fit, so it is not even packed. */
const MAX_INTERVALS = 40_000;

const contentSchema = z.strictObject({
  scenario: z.unknown(),
  meter: z.optional(meterSchema),
  entries: z.optional(z.record(z.string(), z.unknown())),
});

/** What was typed in the views beside the form. */
function entriesOf({ id, form, ownTariff, nationalRates, meter, example, ...entries }: Partial<SavedSite>): object {
  return entries;
}

/** Throws an `InputError` while the form has no scenario, and a `LinkError` if even that is too large. */
export async function linkOf(
  site: SavedSite,
  tariff: Tariff,
  today: Day,
): Promise<{ text: string; lacksMeter: boolean }> {
  const content = { scenario: scenarioOf(site, tariff, today), entries: toPlainJson(entriesOf(site)) };
  const meter = site.form.mode === 'meter' ? site.meter : undefined;
  if (meter && meter.curve.import.length <= MAX_INTERVALS) {
    // How the files were read is of no use to the receiver, and would take the curve's room.
    const { curve, unfilled, fileNames } = meter;
    const text = await packLink({ ...content, meter: toPlainJson({ curve, unfilled, fileNames }) }).catch(
      () => undefined,
    );
    if (text && text.length <= MAX_LENGTH_WITH_METER) return { text, lacksMeter: false };
  }
  return { text: await packLink(content), lacksMeter: !!meter };
}

/** Throws a `LinkError`, or an `InputError` that names each bad field. */
export async function siteOfLink(text: string): Promise<Omit<SavedSite, 'id'>> {
  const {
    scenario,
    meter,
    entries = {},
  } = parseDocument(contentSchema, fromPlainJson(await unpackLink(text)), LINK_VERSION);
  return { ...entriesOf(entries), ...(await siteOfScenario(scenario)), meter: meter as MeterData | undefined };
}
