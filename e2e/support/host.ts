import { readdirSync, readFileSync, statSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname, join } from 'node:path';
import { test as base } from './page';

const SUB_PATH = '/firma/narzedzia/taryfy/';
const TYPES: Record<string, string> = {
  '.html': 'text/html',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.svg': 'image/svg+xml',
};

type Release = Map<string, Buffer>;

function builtRelease(): Release {
  const paths = readdirSync('dist', { recursive: true, encoding: 'utf8' }).map((path) => path.replaceAll('\\', '/'));
  const files = paths.filter((path) => statSync(join('dist', path)).isFile());
  return new Map(files.map((path) => [path, readFileSync(join('dist', path))]));
}

/** The worst case: every script and style has a new name, and the old ones are gone. */
function releaseAfter(release: Release): Release {
  const renamed = (text: string) =>
    text.replace(/(-[\w-]{8}\.)(js|css)\b/g, (name, hash, type) =>
      [...release.keys()].some((path) => path.startsWith('assets/') && path.endsWith(name))
        ? `${hash}next.${type}`
        : name,
    );
  const changed = (text: string) =>
    renamed(text).replaceAll('"revision":"', '"revision":"next').replace('<html', '<html data-release="next"');
  return new Map(
    [...release].map(([path, content]) => [
      renamed(path),
      /\.(html|js)$/.test(path) ? Buffer.from(changed(content.toString())) : content,
    ]),
  );
}

export interface Host {
  url: string;
  /** The paths that were asked for and not found. */
  missing: string[];
  /** Serves a next release, whose page has `data-release="next"`. It may lack some files, as in mid-upload. */
  deploy(lacking?: RegExp): void;
  goDown(): void;
}

/** The plainest static host: `dist/` under a sub-path, with no rewrite rule and no header but the type. */
export const test = base.extend<{ host: Host }>({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
  host: async ({}, use) => {
    let release = builtRelease();
    const missing: string[] = [];
    const server = createServer((request, response) => {
      const { pathname } = new URL(request.url!, 'http://localhost');
      const path = pathname.startsWith(SUB_PATH) ? pathname.slice(SUB_PATH.length) || 'index.html' : '';
      const content = release.get(path);
      if (!content) missing.push(pathname);
      const type = TYPES[extname(path)] ?? 'application/octet-stream';
      response.writeHead(content ? 200 : 404, { 'Content-Type': type }).end(content);
    });
    await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
    const goDown = () => server.close().closeAllConnections();
    await use({
      url: `http://localhost:${(server.address() as AddressInfo).port}${SUB_PATH}`,
      missing,
      deploy: (lacking) =>
        (release = new Map([...releaseAfter(builtRelease())].filter(([path]) => !lacking?.test(path)))),
      goDown,
    });
    goDown();
  },
  baseURL: ({ host }, use) => use(host.url),
});
