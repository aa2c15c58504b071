import { existsSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { fileURLToPath } from 'node:url';
import sirv from 'sirv';
import { Refusal, type Command } from './command';

const HOST = '127.0.0.1';
// The browser keeps saved work by address, so the default port stays the same from run to run.
const DEFAULT_PORT = 4173;

function listen(folder: string, port: number): Promise<number> {
  // sirv lists the folder once and answers only from that list, so no path can lead outside it.
  const files = sirv(folder, {
    etag: true,
    setHeaders: (response) =>
      response.setHeader('X-Content-Type-Options', 'nosniff').setHeader('Cache-Control', 'no-cache'),
  });
  const server = createServer((request, response) => {
    if (request.method === 'GET' || request.method === 'HEAD') files(request, response);
    else response.writeHead(405, { Allow: 'GET, HEAD' }).end();
  });
  return new Promise((resolve, reject) => {
    server.once('error', reject).listen(port, HOST, () => resolve((server.address() as AddressInfo).port));
  });
}

export const serve: Command = {
  usage: 'serve [--port N]',
  summary: 'Serves the page on localhost and prints its address. "taryfy" alone does the same.',
  details: `  --port N   ${DEFAULT_PORT} by default, or a free port if that one is taken. 0 picks a free port.`,
  options: { port: { type: 'string' } },
  files: [0, 0],
  async run(_files, { port: asked }) {
    if (asked !== undefined && !(/^\d{1,5}$/.test(String(asked)) && Number(asked) <= 65_535)) {
      throw new Refusal('--port: must be a whole number from 0 to 65535.');
    }
    const folder = fileURLToPath(new URL(/* @vite-ignore */ '../dist/', import.meta.url));
    if (!existsSync(`${folder}index.html`)) throw new Refusal('The page is not built: run "npm run build".');
    const port = await listen(folder, Number(asked ?? DEFAULT_PORT)).catch((error: NodeJS.ErrnoException) => {
      if (asked === undefined) return listen(folder, 0);
      throw new Refusal(`--port: ${String(asked)} cannot be used (${error.code}).`);
    });
    return `Kalkulator taryf: http://localhost:${port}/\n`;
  },
};
