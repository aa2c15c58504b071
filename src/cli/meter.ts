import { formatDay } from '../calendar/day';
import { meterTables } from '../exports/meter-tables';
import type { Curve } from '../metering/curve';
import { summaryOf, type SeriesTotals } from '../metering/curve-summary';
import type { FileReport } from '../metering/files/report';
import { flagHelp, Refusal, type Command } from './command';
import { FORMAT_HELP, FORMAT_OPTIONS, FORMAT_USAGE, printerOf } from './format';
import { METER_HELP, METER_OPTIONS, readMeter } from './read-meter';

function totalsJson(totals: SeriesTotals): object {
  return {
    importKWh: totals.import,
    exportKWh: totals.export,
    inductiveKvarh: totals.inductive,
    capacitiveKvarh: totals.capacitive,
  };
}

function curveJson(curve: Curve): object {
  const { stepMinutes, missingIntervals, span, totals, peakKW, months, gaps } = summaryOf(curve);
  return {
    stepMinutes,
    missingIntervals,
    filledIntervals: curve.filledIntervals,
    balanced: curve.balanced,
    from: formatDay(span.from),
    to: formatDay(span.to),
    totals: totalsJson(totals),
    peakKW,
    months: Object.fromEntries(months.map(({ month, totals: own }) => [month, totalsJson(own)])),
    gaps: gaps.map(({ fromMs, untilMs, intervals }) => ({
      start: new Date(fromMs).toISOString(),
      end: new Date(untilMs).toISOString(),
      intervals,
    })),
  };
}

function fileJson(report: FileReport): object {
  if (report.status !== 'read') return report;
  const { summary, ...understood } = report.understood;
  return { name: report.name, ...understood, totals: totalsJson(summary.totals), ...report.table };
}

export const meter: Command = {
  usage: `meter FILE... ${FORMAT_USAGE}`,
  summary: "Reads a meter's CSV, TSV or XLSX files into one curve, and adds it up by month.",
  details: `${FORMAT_HELP}\n${flagHelp('--preview', 'Adds what was understood of each file.')}\n\nEach of these replaces a guess, in all the files:\n${METER_HELP}`,
  options: { ...METER_OPTIONS, ...FORMAT_OPTIONS, preview: { type: 'boolean' } },
  files: [1, Infinity],
  async run(paths, flags) {
    const print = printerOf(flags);
    if (flags.preview && (flags.format ?? 'json') !== 'json') throw new Refusal('--preview: applies only to JSON.');
    const { curve, files } = await readMeter(paths, flags);
    return print({
      json: () => ({ ...curveJson(curve), files: flags.preview ? files.map(fileJson) : undefined }),
      tables: (language) => meterTables(curve, language),
    });
  },
};
