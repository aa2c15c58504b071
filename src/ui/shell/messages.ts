import type { ReactNode } from 'react';
import type { Language } from '../../text/language';
import { createStore } from '../workspace/store';

/** Words that follow a change of language. */
export type Words = (language: Language) => string;

export interface Message {
  /** A later message on the same topic replaces this one. */
  topic: string;
  /** `good` goes away by itself unless it has an action; the others stay until they are closed. */
  tone: 'good' | 'info' | 'warning' | 'error';
  text: Words;
  details?: readonly Words[];
  /** Controls of its own, where one action is not enough. */
  body?: ReactNode;
  action?: { label: Words; run(): void };
}

export const messageStore = createStore<readonly Message[]>([]);

const SHOWN_MS = 6000;

export function dismissMessage(topic: string): void {
  messageStore.set((messages) => messages.filter((message) => message.topic !== topic));
}

export function showMessage(message: Message): void {
  messageStore.set((messages) => [...messages.filter(({ topic }) => topic !== message.topic), message]);
  if (message.tone === 'good' && !message.action) {
    setTimeout(() => messageStore.set((messages) => messages.filter((other) => other !== message)), SHOWN_MS);
  }
}
