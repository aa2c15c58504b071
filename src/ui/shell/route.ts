import { useSyncExternalStore } from 'react';

/** A view lives in the fragment, as `#/tariffs/pge-2026`, so that any static host can serve it. */
export function hrefOf(...parts: string[]): string {
  return `#/${parts.map(encodeURIComponent).join('/')}`;
}

export function navigate(...parts: string[]): void {
  location.hash = hrefOf(...parts);
}

function subscribe(listener: () => void): () => void {
  window.addEventListener('hashchange', listener);
  return () => window.removeEventListener('hashchange', listener);
}

function partsOf(hash: string): string[] {
  try {
    return hash.startsWith('#/') ? hash.slice(2).split('/').map(decodeURIComponent) : [];
  } catch {
    return [];
  }
}

/** The view's name, then its parameters. */
export function useRoute(): string[] {
  return partsOf(useSyncExternalStore(subscribe, () => location.hash));
}
