import { priceScenario } from '../../billing/price-scenario';
import { readScenario } from '../../scenario/read-scenario';
import { fetchBundledTariff } from '../calculation/tariff-query';
import { formOf } from '../form/model/from-scenario';
import type { SavedSite } from '../workspace/saved-site';
import { activeSiteOf, addSite } from '../workspace/workspace';

/** Throws an `InputError` for whatever the command would refuse. */
export async function siteOfScenario(input: unknown): Promise<Omit<SavedSite, 'id'>> {
  const scenario = readScenario(input);
  const { ownTariff, nationalRates, readings } = scenario;
  const tariff = ownTariff ?? (await fetchBundledTariff(scenario.tariff));
  if (readings?.length) priceScenario(scenario, tariff);
  return { form: formOf(scenario, tariff), ownTariff, nationalRates };
}

/** A scenario with no readings is meant for meter data, and takes that of the site in the form. */
export async function openScenario(input: unknown): Promise<void> {
  const site = await siteOfScenario(input);
  addSite({ ...site, meter: site.form.mode === 'meter' ? activeSiteOf().meter : undefined });
}
