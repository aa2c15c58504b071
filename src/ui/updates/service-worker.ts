/// <reference lib="webworker" />
/**
 * Keeps a whole release for use offline. Workbox's own worker deletes a release as soon as the next one takes over,
 * which breaks every tab that still runs it. This one keeps earlier releases until no tab is open.
 */
declare const self: ServiceWorkerGlobalScope & {
  /** The build lists the release's files here. One whose name holds a hash of its content has no revision. */
  __WB_MANIFEST: { url: string; revision: string | null }[];
};

const { scope } = self.registration;
const FILES = self.__WB_MANIFEST.map(({ url, revision }) => ({ url: new URL(url, scope).href, revision }));
const PAGE = `${scope}index.html`;

// Copies of the page under other paths of one host share its caches.
const PREFIX = `kalkulator-taryf ${scope} `;
// The page names its scripts by their hashes, so it changes whenever any of them does.
const RELEASE = PREFIX + FILES.find(({ url }) => url === PAGE)?.revision;

async function fetchFile({ url, revision }: (typeof FILES)[number]): Promise<Response> {
  const kept = revision ? undefined : await caches.match(url);
  if (kept) return kept;
  // The query gets past a proxy that still holds the previous release.
  const response = await fetch(revision ? `${url}?revision=${revision}` : url);
  // Some hosts answer with the page for a file that they lack.
  const isStandIn = url !== PAGE && response.headers.get('Content-Type')?.startsWith('text/html');
  if (!response.ok || isStandIn) throw new Error(`${url} is missing from the release`);
  // Some hosts redirect index.html to its folder, and a browser refuses a redirected answer to a navigation.
  return response.redirected ? new Response(response.body, response) : response;
}

async function keepRelease(): Promise<void> {
  const cache = await caches.open(RELEASE);
  await Promise.all(FILES.map(async (file) => cache.put(file.url, await fetchFile(file))));
}

async function dropUnusedReleases(openingTabId: string): Promise<void> {
  const [tabs, names] = await Promise.all([self.clients.matchAll(), caches.keys()]);
  const { installing, waiting } = self.registration;
  if (installing || waiting || tabs.some(({ id }) => id !== openingTabId)) return;
  const unused = names.filter((name) => name.startsWith(PREFIX) && name !== RELEASE);
  await Promise.all(unused.map((name) => caches.delete(name)));
}

async function answer(url: string, request: Request): Promise<Response> {
  const ofAnyRelease = url.startsWith(`${scope}assets/`);
  return (await caches.match(url, ofAnyRelease ? {} : { cacheName: RELEASE })) ?? fetch(request);
}

self.addEventListener('install', (event) => event.waitUntil(keepRelease()));
self.addEventListener('activate', (event) => event.waitUntil(self.clients.claim()));
// The page sends one message only: that the user has accepted this release.
self.addEventListener('message', (event) => event.waitUntil(self.skipWaiting()));

self.addEventListener('fetch', (event) => {
  const { request } = event;
  const [url = ''] = request.url.split(/[?#]/);
  if (request.method !== 'GET' || !url.startsWith(scope)) return;
  const isPage = url === scope || url === PAGE;
  event.respondWith(answer(isPage ? PAGE : url, request));
  if (isPage && request.mode === 'navigate') event.waitUntil(dropUnusedReleases(event.resultingClientId));
});

export {};
