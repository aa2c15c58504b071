import type { Decimal } from '../base/decimal';
import type { Demand, Usage } from './usage';

function scaledDemand(demand: Demand, factor: Decimal): Demand {
  if (demand.kind === 'maximum') return { ...demand, kW: demand.kW.times(factor) };
  return {
    ...demand,
    peaksAbove: (kW, limit) =>
      demand.peaksAbove(kW.div(factor), limit).map((peak) => ({ ...peak, kW: peak.kW.times(factor) })),
  };
}

/** The same period with its active energy and its demand multiplied. Reactive energy stays. */
export function scaledUsage(usage: Usage, energyFactor: Decimal, demandFactor: Decimal): Usage {
  return {
    ...usage,
    drawnKWh: usage.drawnKWh.times(energyFactor),
    kWh: (part) => usage.kWh(part).times(energyFactor),
    zoneKWh(table, zone, part, days) {
      const energy = usage.zoneKWh(table, zone, part, days);
      return energy && { ...energy, kWh: energy.kWh.times(energyFactor) };
    },
    capacityKWh: (part, period) =>
      usage.capacityKWh(part, period).map((energy) => ({ ...energy, kWh: energy.kWh.times(energyFactor) })),
    demand: usage.demand && scaledDemand(usage.demand, demandFactor),
  };
}
