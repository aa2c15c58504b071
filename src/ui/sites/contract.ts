/** A site's contract: its operator, group and power. A meter file says nothing of them, so they are borrowed. */
import type { Use } from '../../scenario/schema';
import type { Tariff } from '../../tariff/schema';
import type { Entry } from '../controls/entry';
import { EMPTY_FORM, type FormValues } from '../form/model/form-values';
import { groupsInArea, situationOf } from '../form/model/situation';
import { withGroup, withTariff, withUse } from '../form/model/transitions';
import type { MeterData, SavedSite } from '../workspace/saved-site';

export function contractOf({ form, ownTariff, nationalRates }: SavedSite): Omit<SavedSite, 'id'> {
  const { tariff, area, group, use, site } = form;
  const { contractedKW, voltage, phases } = site;
  return {
    form: { ...EMPTY_FORM, tariff, area, group, use, site: { contractedKW, voltage, phases } },
    ownTariff,
    nationalRates,
  };
}

function signatureOf({ tariff, group, site }: FormValues): string {
  return JSON.stringify([tariff, group, site.contractedKW]);
}

export function siteOfMeter(name: string, meter: MeterData, model: SavedSite): Omit<SavedSite, 'id'> {
  const contract = contractOf(model);
  return {
    ...contract,
    form: { ...contract.form, name, mode: 'meter' },
    meter,
    borrowedContract: signatureOf(contract.form),
  };
}

/** The user has neither changed nor confirmed what the site was given. */
export function hasBorrowedContract({ form, borrowedContract }: SavedSite): boolean {
  return borrowedContract === signatureOf(form);
}

/** What is left out stays as each site has it. */
export interface ContractChange {
  name?: string;
  tariff?: { chosen: Tariff; own: boolean };
  area?: string;
  use?: Use;
  group?: string;
  contractedKW?: Entry;
}

/** `before` is the site's present tariff, if it could be loaded. */
export function withContract(site: SavedSite, before: Tariff | undefined, change: ContractChange): SavedSite {
  const { name = site.form.name, contractedKW = site.form.site.contractedKW } = change;
  const tariff = change.tariff?.chosen ?? before;
  let form: FormValues = { ...site.form, name, site: { ...site.form.site, contractedKW } };
  if (tariff) {
    if (change.tariff || change.area) form = withTariff(form, before, tariff, change.area);
    if (change.use) form = withUse(situationOf(form, tariff), change.use);
    const group = groupsInArea(tariff, form.area).find(({ id }) => id === change.group);
    if (group) form = withGroup(form, group);
  }
  const ownTariff = change.tariff ? (change.tariff.own ? tariff : undefined) : site.ownTariff;
  return { ...site, form, ownTariff, example: undefined, borrowedContract: undefined };
}
