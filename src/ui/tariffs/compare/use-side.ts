import { useMemo } from 'react';
import { counterpartOf, priceSide, type Footing, type PricedSide, type Side } from '../../../advice/side-by-side';
import type { Prepared } from '../../../billing/prepare';
import { groupsOf } from '../../../tariff/groups';
import { today } from '../../shell/today';
import { useTariffOf, type Listed } from '../listed-tariffs';

/** A side as the address has it. What is empty follows the site. */
export type SideChoice = [key: string, area: string, group: string];

export interface ShownSide {
  listed: Listed;
  failed: boolean;
  /** Absent until the tariff has loaded. */
  side?: Side & PricedSide;
}

export function useSide(
  prepared: Prepared,
  listed: Listed,
  [, areaId, groupId]: SideChoice,
  footing: Footing,
): ShownSide {
  const { tariff: loaded, failed } = useTariffOf(listed);
  // The list's copy of an own tariff equals the site's, but is another object.
  const tariff = listed.inForm && prepared.tariff.about.id === listed.about.id ? prepared.tariff : loaded;
  const isOwn = !!listed.own;
  const side = useMemo(() => {
    if (!tariff) return undefined;
    const areas = tariff.areas?.map(({ id }) => id) ?? [];
    const area = areas.find((id) => id === (areaId || prepared.scenario.area)) ?? areas[0];
    const group = groupsOf(tariff, area).find(({ id }) => id === groupId) ?? counterpartOf(prepared, tariff, area);
    const chosen = { tariff, isOwn, area, group };
    return { ...chosen, ...priceSide(prepared, chosen, footing, today()) };
  }, [prepared, tariff, isOwn, areaId, groupId, footing]);
  return { listed, failed, side };
}
