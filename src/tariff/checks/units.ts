import { decimal, placesOf, type Decimal } from '../../base/decimal';
import type { Group } from '../group-schema';
import { isHousehold, isUnmetered } from '../groups';
import type { RatedCharge, RateUnit } from '../rate-schema';

const BY_ENERGY: readonly RateUnit[] = ['zł/kWh', 'zł/MWh'];
const BY_POWER: readonly RateUnit[] = ['zł/kW/month', 'zł/MW/month'];
const KILO_UNITS: Partial<Record<RateUnit, RateUnit>> = { 'zł/MWh': 'zł/kWh', 'zł/MW/month': 'zł/kW/month' };

/** The units that the engine can price a charge in. Overruns are priced at the fixed rate, so that needs a kW. */
export function unitsFor(charge: RatedCharge, group: Group): readonly RateUnit[] {
  if (charge === 'subscription') return ['zł/month'];
  if (charge !== 'network-fixed' && charge !== 'transition') return BY_ENERGY;
  if (isHousehold(group)) return ['zł/month', ...BY_POWER];
  return isUnmetered(group) ? [...BY_POWER, 'zł/month'] : BY_POWER;
}

/** `zł/kWh` for `zł/MWh`; a unit that has no MW in it stays. */
export function kiloUnitOf(unit: RateUnit): RateUnit {
  return KILO_UNITS[unit] ?? unit;
}

/** Between a kilo-unit and its mega-unit. */
export function converted(value: string, from: RateUnit, to: RateUnit): Decimal {
  const scaleOf = (unit: RateUnit): number => (unit in KILO_UNITS ? 1000 : 1);
  return decimal(value).times(scaleOf(to)).div(scaleOf(from));
}

/** The places of a figure as a tariff would print it: one that a user types may lack its trailing zeros. */
export function printedPlaces(value: string, unit: RateUnit): number {
  return Math.max(placesOf(value), unit === 'zł/kWh' ? 4 : 2);
}
