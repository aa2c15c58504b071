import type { GroupPower, PowerAdvice } from '../../advice/power-advice';

/** False for a group whose every power is under the site's peak: it may be the cheapest, but only by overrunning. */
export function isAdvisable({ today }: PowerAdvice, { open, safe, cheapest }: GroupPower): boolean {
  return open || !!safe || today.kW.lt(cheapest.kW);
}

export function bestOf(advice: PowerAdvice): GroupPower | undefined {
  return advice.groups.find((option) => isAdvisable(advice, option));
}
