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
