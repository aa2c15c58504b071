import { intervalStartMs, type Curve, type Series } from '../curve';
import type { MeterOverrides } from '../files/overrides';
import { readMeterFiles } from '../files/read-meter-files';
import type { MeterReading } from '../files/report';
import { timeText } from './save-table';

export function readLines(lines: readonly string[], overrides?: MeterOverrides, name = 'meter.csv'): MeterReading {
  return readMeterFiles([{ name, content: lines.join('\n'), overrides }]);
}

/** What stopped the first file that was not read. */
export function faultOf({ files, problem }: MeterReading) {
  const stopped = files.find((file) => file.status !== 'read');
  return stopped ? (stopped.status === 'question' ? stopped.question : stopped.problem) : problem;
}

export function curveFrom(reading: MeterReading): Curve {
  if (!reading.curve) throw new Error(`No curve: ${JSON.stringify(faultOf(reading) ?? reading.conflicts)}`);
  return reading.curve;
}

/** A curve as a test states it: its start in UTC, its step, and each series in kWh. */
export function outline(reading: MeterReading) {
  const curve = curveFrom(reading);
  const kWh = (series: Series) => curve[series] && Array.from(curve[series], (value) => value / 1e6);
  return {
    start: new Date(intervalStartMs(curve, 0)).toISOString().slice(0, 16),
    step: curve.stepMinutes,
    import: kWh('import'),
    export: kWh('export'),
    inductive: kWh('inductive'),
    capacitive: kWh('capacitive'),
  };
}

/** Lines such as `2025-01-15 00:00;1`, from the minute `first` on. */
export function stampedLines(
  date: string,
  values: readonly (string | number)[],
  { first = 0, step = 60, separator = ';' } = {},
): string[] {
  return values.map((value, index) => `${date} ${timeText(first + index * step)}${separator}${value}`);
}
