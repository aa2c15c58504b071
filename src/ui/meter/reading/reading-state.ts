/** What lasts only while the tab is open: the files themselves, and a reading that is not finished. */
import type { Curve } from '../../../metering/curve';
import type { MeterData } from '../../workspace/saved-site';
import { createStore } from '../../workspace/store';
import { measuredCurveOf, type Attempt, type Job } from './job';

/** The topic of the messages about a reading: each takes the place of the one before. */
export const READING_TOPIC = 'meter';

export const runningStore = createStore<{ job: Job; share: number } | undefined>(undefined);

/** An attempt that gave no curve. It waits for an answer or a correction, and until then changes nothing. */
export interface Draft extends Attempt {
  siteId: string;
}

export const draftStore = createStore<Draft | undefined>(undefined);

export const attemptsByCurve = new WeakMap<Curve, Attempt>();

export function attemptOf(meter: MeterData | undefined): Attempt | undefined {
  return meter && attemptsByCurve.get(measuredCurveOf(meter));
}
