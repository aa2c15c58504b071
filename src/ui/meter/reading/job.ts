/** What is to be read, and how the user's answers and corrections change that. */
import type { Curve } from '../../../metering/curve';
import type { Answer, MeterQuestion } from '../../../metering/files/faults';
import { withOverrides, type MeterOverrides } from '../../../metering/files/overrides';
import type { FileReport, MeterReading, Preference } from '../../../metering/files/report';
import type { MeterData } from '../../workspace/saved-site';
import type { MeterSourceFile } from './meter.worker';

export interface Job {
  sources: readonly MeterSourceFile[];
  /** Saved data that the files are joined to, since its own files are no longer at hand. */
  earlier?: MeterData;
  prefer?: Preference;
}

/** The reading's files are the job's sources, in the same order. */
export interface Attempt {
  job: Job;
  reading: MeterReading;
}

export function measuredCurveOf({ curve, unfilled }: MeterData): Curve {
  return unfilled ?? curve;
}

export function meterDataOf({ job: { earlier }, reading: { files, notes } }: Attempt, curve: Curve): MeterData {
  return {
    curve,
    fileNames: [...(earlier?.fileNames ?? []), ...files.map(({ name }) => name)],
    reports: [...(earlier?.reports ?? []), ...files],
    notes: [...(earlier?.notes ?? []).filter(({ code }) => !notes.some((note) => note.code === code)), ...notes],
  };
}

export function hasSameFiles({ sources }: Job, other: Job | undefined): boolean {
  return (
    sources.length === other?.sources.length && sources.every(({ file }, index) => file === other.sources[index]?.file)
  );
}

/** A conflict with an added file is a new question, whatever was answered before. */
export function withFiles({ sources, earlier }: Job, files: readonly File[]): Job {
  return { earlier, sources: [...sources, ...files.map((file) => ({ file }))] };
}

export function withoutFiles(job: Job, indexes: readonly number[]): Job {
  return { ...job, sources: job.sources.filter((_, index) => !indexes.includes(index)) };
}

/** With no `added`, those files go back to the reader's own guesses. */
export function corrected(job: Job, indexes: readonly number[], added?: MeterOverrides): Job {
  const sources = job.sources.map((source, index) =>
    indexes.includes(index) ? { ...source, overrides: added && withOverrides(source.overrides ?? {}, added) } : source,
  );
  return { ...job, sources };
}

function headersOf(report: FileReport | undefined): string {
  return JSON.stringify(report?.table?.columns.map(({ header }) => header));
}

/** The files with the same columns as one of them, itself included. */
export function filesLike({ files }: MeterReading, index: number): number[] {
  return [...files.keys()].filter((other) => headersOf(files[other]) === headersOf(files[index]));
}

export interface OpenQuestion {
  question: MeterQuestion;
  report: FileReport;
  /** The files that the answer is for. */
  indexes: number[];
}

/** A year of monthly files from one portal is asked about once. Only the order of supply points may differ among them. */
export function firstQuestionOf(reading: MeterReading): OpenQuestion | undefined {
  const index = reading.files.findIndex(({ status }) => status === 'question');
  const report = reading.files[index];
  if (report?.status !== 'question') return undefined;
  const { question } = report;
  const asksTheSame = (other: FileReport | undefined): boolean =>
    other?.status === 'question' &&
    other.question.code === question.code &&
    JSON.stringify(other.question.answers) === JSON.stringify(question.answers);
  const alike = filesLike(reading, index).filter((other) => asksTheSame(reading.files[other]));
  return { question, report, indexes: question.code === 'point' ? [index] : alike };
}

export function answered(job: Job, { indexes }: OpenQuestion, { overrides }: Answer): Job {
  return corrected(job, indexes, overrides);
}
