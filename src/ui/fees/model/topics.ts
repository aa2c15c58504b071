/** What a customer looks for. Several topics may be one kind of request. */
import { connectionCase } from '../../../fees/connection-case';
import { feesOf } from '../../../fees/offer';
import type { FeeKind, FeeRequest } from '../../../fees/request';
import type { Tariff } from '../../../tariff/schema';

export const HEADINGS = ['connecting', 'services', 'credits', 'settling'] as const;
export type Heading = (typeof HEADINGS)[number];

/** In the order of the menu. A topic's name is its address. */
export const TOPICS = {
  connection: { fee: 'connection', heading: 'connecting' },
  'more-power': { fee: 'connection', heading: 'connecting' },
  rebuild: { fee: 'connection', heading: 'connecting' },
  reserve: { fee: 'connection', heading: 'connecting' },
  reconnection: { fee: 'reconnection', heading: 'services' },
  'meter-check': { fee: 'services', heading: 'services' },
  services: { fee: 'services', heading: 'services' },
  'outage-credit': { fee: 'outage-credit', heading: 'credits' },
  'voltage-credit': { fee: 'voltage-credit', heading: 'credits' },
  'service-credit': { fee: 'service-credit', heading: 'credits' },
  correction: { fee: 'correction', heading: 'settling' },
  'meter-damage': { fee: 'meter-damage', heading: 'settling' },
  'illegal-use': { fee: 'illegal-use', heading: 'settling' },
} as const satisfies Record<string, { fee: FeeKind; heading: Heading }>;

export type Topic = keyof typeof TOPICS;
export const TOPIC_NAMES = Object.keys(TOPICS) as Topic[];

export function topicsOf(tariff: Tariff): Topic[] {
  const fees = feesOf(tariff);
  return TOPIC_NAMES.filter((topic) =>
    topic === 'meter-check' ? tariff.fees?.services?.rows[topic] : fees.includes(TOPICS[topic].fee),
  );
}

export function topicOf(request: FeeRequest, { fees }: Tariff): Topic {
  if (request.fee !== 'connection' || !fees?.connection) return request.fee;
  const { work } = connectionCase(request, fees.connection);
  return work === 'new' ? 'connection' : work === 'rebuild-more-power' ? 'rebuild' : work;
}
