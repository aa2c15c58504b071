import type { Group } from '../../tariff/group-schema';
import type { Tariff } from '../../tariff/schema';
import { withGroup } from '../form/model/transitions';
import { navigate } from '../shell/route';
import { chooseTariff } from '../workspace/choose-tariff';
import { activeSiteOf, changeForm } from '../workspace/workspace';

/** Moves the form's site to a bundled tariff, given by its id, or to an own one, and shows the calculator. */
export async function putInForm(choice: string | Tariff, group?: Group, area = group?.area): Promise<void> {
  await chooseTariff(choice);
  const id = typeof choice === 'string' ? choice : choice.about.id;
  // A tariff that did not load has been reported, and the form is as it was.
  if (activeSiteOf().form.tariff !== id) return;
  if (group) changeForm((form) => withGroup({ ...form, area: area ?? form.area }, group));
  navigate();
}
