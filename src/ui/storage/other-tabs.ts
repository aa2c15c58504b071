import { once } from '../../base/memo';
import { STORAGE_NAME } from './web-storage';

const channel = once(() => new BroadcastChannel(STORAGE_NAME));

/** Tells the other tabs which record to read again. */
export function announce(key: string): void {
  channel().postMessage(key);
}

export function onAnnouncement(listener: (key: string) => void): void {
  channel().addEventListener('message', ({ data }) => typeof data === 'string' && listener(data));
}
