import type { Tariff } from '../../tariff/schema';
import { newSiteId, type SavedSite } from '../workspace/saved-site';

export const MAX_NAME_LENGTH = 200;
const MAX_OPERATOR_LENGTH = 120;
const KEPT_ID_LENGTH = 24;

function marked(name: string, mark: string, maxLength: number): string {
  return `${name.slice(0, maxLength - mark.length - 3)} (${mark})`.trim();
}

export function copyOfSite(site: SavedSite, mark: string): SavedSite {
  const form = { ...site.form, name: marked(site.form.name, mark, MAX_NAME_LENGTH) };
  return { ...site, id: newSiteId(), example: undefined, form };
}

export function copyOfTariff(tariff: Tariff, mark: string): Tariff {
  const { id, operator } = tariff.about;
  const about = {
    ...tariff.about,
    id: `${id.slice(0, KEPT_ID_LENGTH)}-${newSiteId().slice(-5)}`,
    operator: marked(operator, mark, MAX_OPERATOR_LENGTH),
  };
  return { ...tariff, about };
}
