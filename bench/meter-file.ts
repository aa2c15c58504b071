/** Reading quarter-hours from CSV and billing them: a year beside the barest parse, and ten years beside one. */
import { setTimeout } from 'node:timers/promises';
import type { Priced } from '../src/billing/bill';
import { priceScenario } from '../src/billing/price-scenario';
import { readMeterFiles } from '../src/metering/files/read-meter-files';
import { writeLayout } from '../src/metering/testing/layout-writers';
import { ms, type Row } from './row';
import { factoryCurve, loaded, YEAR } from './sites';
import { medianMs } from './timing';

const TARGET_TIMES = 4;
const YEARS = 10;
const LINE_FEED = 10;
const FEW_ROWS_BYTES = 10_000;
const SETTLING_MS = 200;

/** The one layout whose stamps `Date.parse` understands. */
function csvOf(years: number): Uint8Array {
  const [file] = writeLayout('plain, with offsets and no rows for gaps', factoryCurve(420, 15, years));
  if (!file) throw new Error('The layout gave no file.');
  return file.content;
}

/** The least that any reader must do. It checks nothing, and bills nothing. */
function bareParse(content: Uint8Array): number[][] {
  const rows = new TextDecoder().decode(content).trimEnd().split('\n').slice(1);
  return rows.map((row) => {
    const [stamp = '', value] = row.split(',');
    return [Date.parse(stamp), Number(value)];
  });
}

function liveBytes(): number {
  if (!globalThis.gc) throw new Error('Run node with --expose-gc.');
  // Array buffers are released only by the collection after the one that finds them dead.
  globalThis.gc();
  globalThis.gc();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

/** The most that is alive at any report of progress, or with the result in hand. */
function peakMB(work: (onProgress: () => void) => Priced): number {
  const before = liveBytes();
  let peak = before;
  const sample = (): void => void (peak = Math.max(peak, liveBytes()));
  const result = work(sample);
  sample();
  return result.bills.length > 0 ? (peak - before) / 1e6 : NaN;
}

export async function meterFile(): Promise<Row[]> {
  const site = { contractedKW: 400 };
  const [scenario, tariff] = await loaded({ tariff: 'pge-2026', group: 'B23', ratesAsOf: `${YEAR}-06-01`, site });
  const billed = (content: Uint8Array, onProgress?: () => void): Priced => {
    const { curve } = readMeterFiles([{ name: 'load.csv', content }], { onProgress });
    if (!curve) throw new Error('The file was not read.');
    return priceScenario(scenario, tariff, curve);
  };
  const [year, decade] = [csvOf(1), csvOf(YEARS)];
  if (bareParse(year).flat().some(Number.isNaN)) throw new Error('The bare parse does not understand the file.');

  // The first run fills the calendar's caches, which every later file shares.
  billed(decade);
  const memoryOf = async (content: Uint8Array): Promise<number> => {
    // What the last run left is not all released within its own task, and would raise this run's baseline.
    billed(year.slice(0, year.indexOf(LINE_FEED, FEW_ROWS_BYTES)));
    await setTimeout(SETTLING_MS);
    liveBytes();
    await setTimeout(SETTLING_MS);
    return peakMB((sample) => billed(content, sample));
  };
  const [yearMB, decadeMB] = [await memoryOf(year), await memoryOf(decade)];
  const [bareMs, yearMs, decadeMs] = await medianMs(
    () => bareParse(year),
    () => billed(year),
    () => billed(decade),
  );
  const growth = decade.length / year.length;
  const growthRow = (work: string, figures: string, times: number): Row => ({
    work,
    measured: `${figures}: ${times.toFixed(1)} times`,
    target: `at most ${growth.toFixed(1)} times`,
    met: times <= growth,
  });
  return [
    {
      work: 'A year of quarter-hours read from CSV and billed, beside a bare parse',
      measured: `${ms(yearMs)} against ${ms(bareMs)}: ${(yearMs / bareMs).toFixed(1)} times as long`,
      target: `at most ${TARGET_TIMES} times`,
      met: yearMs <= TARGET_TIMES * bareMs,
    },
    growthRow('Ten years beside one: time', `${ms(decadeMs)} against ${ms(yearMs)}`, decadeMs / yearMs),
    growthRow(
      'Ten years beside one: memory',
      `${decadeMB.toFixed(1)} MB against ${yearMB.toFixed(1)} MB`,
      decadeMB / yearMB,
    ),
  ];
}
