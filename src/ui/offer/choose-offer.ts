import { groupsToOffer, offered, powersToOffer, type OfferedPower } from '../../advice/offered';
import { MAX_MARGIN_PERCENT } from '../../advice/power-advice';
import { isOpen } from '../../advice/power-options';
import type { Decimal } from '../../base/decimal';
import type { Group } from '../../tariff/group-schema';
import { attempt, figureOf } from '../advice/attempt';
import type { Calculation } from '../calculation/calculate';
import type { Entry } from '../controls/entry';
import type { OfferEntries } from './offer-entries';
import { isWorthTaking, type Offer } from './offer-words';

export interface OfferChoice {
  offer: Offer;
  groups: Group[];
  group?: Group;
  /** In kW, besides today's. */
  powers: Partial<Record<OfferedPower, number>>;
  power: OfferedPower;
}

function choiceOf(
  calculation: Calculation,
  groups: Group[],
  group: Group | undefined,
  wanted?: OfferedPower,
  marginPercent?: Decimal,
): OfferChoice {
  const { prepared, comparison } = calculation;
  if (!group) return { offer: { calculation }, groups, powers: {}, power: 'today' };
  const powers = powersToOffer(prepared, comparison, group, marginPercent);
  const isPossible = (power?: OfferedPower): boolean =>
    power === 'today' ? isOpen(comparison, group) : !!power && !!powers[power];
  const usual: OfferedPower[] = group === prepared.group ? ['safe', 'today'] : ['today', 'safe'];
  const power = [wanted, ...usual].find(isPossible) ?? 'cheapest';
  return {
    offer: { calculation, proposal: offered(prepared, comparison, group, powers[power]) },
    groups,
    group,
    powers,
    power,
  };
}

/**
 * By default the cheapest group. Where that is the site's own and no safe power improves on it, the sheet shows why
 * to stay, against the next group. The margin is the one typed among the savings.
 */
export function chooseOffer(calculation: Calculation, entries: OfferEntries, margin?: Entry): OfferChoice {
  const { prepared, comparison } = calculation;
  const groups = groupsToOffer(prepared, comparison);
  const marginPercent = attempt(() => figureOf(margin, 'marginPercent', 0)).result?.clampedTo(0, MAX_MARGIN_PERCENT);
  const chosen = groups.find(({ id }) => id === entries.group);
  const choice = choiceOf(calculation, groups, chosen ?? groups[0], entries.power, marginPercent);
  const offersNothing = !chosen && choice.group === prepared.group && !isWorthTaking(choice.offer);
  return offersNothing && groups[1] ? choiceOf(calculation, groups, groups[1], entries.power, marginPercent) : choice;
}
