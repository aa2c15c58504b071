/** A real fast charger's year (DESL-EPFL/Level-3-EV-charging-dataset, MIT): month, kWh, kWh in the capacity hours, highest kW. */
export const STATION_MONTHS = [
  ['2022-07-01', '2022-07-31', '2258', '1187', '140'],
  ['2022-08-01', '2022-08-31', '1365', '1213', '123'],
  ['2022-09-01', '2022-09-30', '0', '0', '0'],
  ['2022-10-01', '2022-10-31', '7630', '5041', '165'],
  ['2022-11-01', '2022-11-30', '8402', '4728', '146'],
  ['2022-12-01', '2022-12-31', '365', '298', '127'],
  ['2023-01-01', '2023-01-31', '0', '0', '0'],
  ['2023-02-01', '2023-02-28', '2558', '1499', '116'],
  ['2023-03-01', '2023-03-31', '7488', '5577', '151'],
  ['2023-04-01', '2023-04-30', '5190', '2819', '130'],
  ['2023-05-01', '2023-05-31', '4595', '3297', '137'],
  ['2023-06-01', '2023-06-30', '6588', '4022', '159'],
];

export const STATION = {
  version: 1,
  tariff: 'blonie-pass-2025',
  group: 'B21em',
  ratesAsOf: '2025-06-01',
  site: { contractedKW: '170' },
  readings: STATION_MONTHS.map(([from, to, kWh, capacityHoursKWh, maxDemandKW]) => ({
    from,
    to,
    kWh,
    capacityHoursKWh,
    maxDemandKW,
  })),
};

export function monthsOf(year: number, reading: (index: number) => object): object[] {
  const day = (month: number, date: number) => new Date(Date.UTC(year, month, date)).toISOString().slice(0, 10);
  return Array.from({ length: 12 }, (_, index) => ({ from: day(index, 1), to: day(index + 1, 0), ...reading(index) }));
}

const FACTORY_PEAKS_KW = [310, 305, 290, 280, 270, 275, 352, 260, 285, 300, 315, 320];

/** Three zones, too much power and reactive energy. Its fixed rate is 20.39 zł a kW a month. */
export const FACTORY = {
  version: 1,
  tariff: 'pge-2026',
  group: 'B23',
  site: { contractedKW: 450, connectionKW: 600, capacityClass: 'K4' },
  readings: monthsOf(2026, (index) => ({
    kWh: { 'morning-peak': 22_000, 'afternoon-peak': 9000, rest: 44_000 },
    capacityHoursKWh: 50_000,
    maxDemandKW: FACTORY_PEAKS_KW[index],
    inductiveKvarh: 46_000,
    capacitiveKvarh: 300,
  })),
};

export const HOUSEHOLD = {
  version: 1,
  tariff: 'pge-2026',
  group: 'G11',
  site: { annualKWh: 3600 },
  readings: monthsOf(2026, () => ({ kWh: 300 })),
};
