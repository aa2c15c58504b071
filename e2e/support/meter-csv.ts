/** Quarter-hours from the start of 2026, stamped in UTC, with figures that do not compress. */
export function meterCsv(days: number, header = 'Data;Energia pobrana [kWh]'): string {
  const rows = Array.from({ length: days * 96 }, (_, index) => {
    const stamp = new Date(Date.UTC(2025, 11, 31, 23, 15 * index)).toISOString().replace('.000', '');
    return `${stamp};${(2 + Math.abs(Math.sin(index * index)) * 3).toFixed(3).replace('.', ',')}`;
  });
  return [header, ...rows].join('\n');
}
