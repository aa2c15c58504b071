/** From chosen files to a site's meter data, or else to a refusal or a question. */
import type { Curve } from '../../../metering/curve';
import { sizeProblem } from '../../../metering/files/limits';
import type { MeterReading } from '../../../metering/files/report';
import { describeMeterProblem } from '../../../text/meter-problems.text';
import { reasonsOf, refuseFile } from '../../files/refuse-file';
import { dismissMessage, messageStore, showMessage, type Message } from '../../shell/messages';
import { queryClient } from '../../shell/query-client';
import { navigate } from '../../shell/route';
import { activeSiteOf, chooseSite } from '../../workspace/workspace';
import { putMeter, siteWithId } from '../meter-actions';
import { isMeterViewOpen, showMeterView } from '../meter-route';
import { announceReading } from './announce';
import { readInWorker } from './in-worker';
import { hasSameFiles, measuredCurveOf, meterDataOf, withFiles, withoutFiles, type Job } from './job';
import { Progress } from './Progress';
import { Question } from './Question';
import { attemptOf, attemptsByCurve, draftStore, READING_TOPIC, runningStore, type Draft } from './reading-state';
import { readingText } from './reading.text';
import { refusalsOf } from './refusals';

const READING_KEY = 'meter-reading';
/** Most files are read before a progress bar could be looked at. */
const PROGRESS_AFTER_MS = 250;

/** A correction is made in the preview, which then shows what is still wrong; anything else needs a message. */
export type Origin = 'anywhere' | 'preview';

let readingCount = 0;

function cancelReading(): void {
  runningStore.set(() => undefined);
  dismissMessage(READING_TOPIC);
  void queryClient.cancelQueries({ queryKey: [READING_KEY] });
}

export function discardDraft(): void {
  cancelReading();
  draftStore.set(() => undefined);
}

function showProgress({ sources }: Job): void {
  showMessage({
    topic: READING_TOPIC,
    tone: 'info',
    text: (language) => readingText[language].reading(sources.map(({ file }) => file.name)),
    body: <Progress />,
    action: { label: (language) => readingText[language].cancel, run: cancelReading },
  });
}

/** Gives nothing if it is cancelled, or if a later reading takes its place. */
async function readingOf(job: Job): Promise<MeterReading | undefined> {
  cancelReading();
  runningStore.set(() => ({ job, share: 0 }));
  const isRunning = (): boolean => runningStore.get()?.job === job;
  const timer = setTimeout(() => isRunning() && showProgress(job), PROGRESS_AFTER_MS);
  const options = {
    prefer: job.prefer,
    onto: job.earlier && measuredCurveOf(job.earlier),
    onProgress: (share: number) => isRunning() && runningStore.set(() => ({ job, share })),
  };
  try {
    return await queryClient.fetchQuery({
      queryKey: [READING_KEY, ++readingCount],
      queryFn: ({ signal }) => readInWorker(job.sources, { ...options, signal }),
      gcTime: 0,
    });
  } catch (error) {
    if (isRunning()) refuseFile(job.sources.at(-1)?.file.name ?? '', reasonsOf(error));
    return undefined;
  } finally {
    clearTimeout(timer);
    if (isRunning()) cancelReading();
  }
}

function accept(draft: Draft, curve: Curve): void {
  const site = siteWithId(draft.siteId) ?? activeSiteOf();
  const meter = meterDataOf(draft, curve);
  attemptsByCurve.set(curve, draft);
  draftStore.set(() => undefined);
  const undo = putMeter(site.id, meter);
  const isCorrection = hasSameFiles(draft.job, attemptOf(site.meter)?.job);
  announceReading(meter, site.meter && !isCorrection ? undo : undefined);
  if (site.id === activeSiteOf().id && !isMeterViewOpen()) navigate();
}

function wayOut({ siteId, job, reading: { files } }: Draft): Message['action'] {
  const refused = [...files.keys()].filter((index) => files[index]?.status === 'refused');
  if (refused.some((index) => files[index]?.table)) {
    const run = (): void => {
      if (siteWithId(siteId)) chooseSite(siteId);
      showMeterView();
    };
    return { label: (language) => readingText[language].mapByHand, run };
  }
  const rest = withoutFiles(job, refused);
  if (refused.length === 0 || rest.sources.length === 0) return undefined;
  if (hasSameFiles(rest, attemptOf(siteWithId(siteId)?.meter)?.job)) return undefined;
  return { label: (language) => readingText[language].readTheRest, run: () => void readJob(rest, siteId) };
}

function hold(draft: Draft, origin: Origin): void {
  const { files } = draft.reading;
  const refusals = refusalsOf(draft.reading);
  const canBeMended = refusals.length === 0 || files.some(({ status, table }) => status === 'refused' && table);
  draftStore.set(() => (canBeMended || origin === 'preview' ? draft : undefined));
  if (origin === 'preview') return;
  if (refusals.length > 0) {
    const culprit = files.find(({ status }) => status === 'refused') ?? files.at(-1);
    return refuseFile(culprit?.name ?? '', refusals, wayOut(draft));
  }
  showMessage({
    topic: READING_TOPIC,
    tone: 'warning',
    text: (language) => readingText[language].needsAnswer,
    body: (
      <Question
        key={readingCount}
        attempt={draft}
        onAnswer={(job) => void readJob(job, draft.siteId)}
        onDiscard={discardDraft}
        inMessage
      />
    ),
  });
}

export async function readJob(job: Job, siteId: string, origin: Origin = 'anywhere'): Promise<void> {
  for (const { file } of job.sources) {
    const problem = sizeProblem(file.size);
    if (problem) return refuseFile(file.name, [(language) => describeMeterProblem(problem, '', language)]);
  }
  const reading = await readingOf(job);
  if (!reading) return;
  const draft = { siteId, job, reading };
  if (reading.curve) accept(draft, reading.curve);
  else hold(draft, origin);
}

export function dismissRefusals(): void {
  messageStore.set((messages) => messages.filter(({ topic, tone }) => !topic.startsWith('file:') || tone !== 'error'));
}

/** The files become the data of the site in the form, in place of any that it has. */
export function openMeterFiles(files: readonly File[]): Promise<void> {
  return readJob(withFiles({ sources: [] }, files), activeSiteOf().id);
}

/** The files are joined to the data of the site in the form. */
export function addMeterFiles(files: readonly File[]): Promise<void> {
  const { id, meter } = activeSiteOf();
  dismissRefusals();
  return readJob(withFiles(attemptOf(meter)?.job ?? { sources: [], earlier: meter }, files), id);
}
