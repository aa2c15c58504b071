import { existsSync } from 'node:fs';
import { createServer, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { fileURLToPath } from 'node:url';
import sirv from 'sirv';
import { flagHelp, Refusal, type Command } from './command';

const HOST = '127.0.0.1';
// The browser keeps saved work and the offline copy by address, so the port stays the same from run to run, and is not
// one that other tools use. It spells TARF on a telephone.
const DEFAULT_PORT = 8273;

export function serveFolder(folder: string, port: number): Promise<Server> {
  // With `dev`, sirv looks at the folder on each request, so a new build can take the place of the one being served.
  const files = sirv(folder, {
    dev: true,
    etag: true,
    setHeaders: (response) => response.setHeader('X-Content-Type-Options', 'nosniff'),
  });
  const server = createServer((request, response) => {
    // The page needs no ranges, and sirv throws at one that ends before it starts.
    delete request.headers.range;
    if (request.method === 'GET' || request.method === 'HEAD') files(request, response);
    else response.writeHead(405, { Allow: 'GET, HEAD' }).end();
  });
  return new Promise((resolve, reject) => {
    server.once('error', reject).listen(port, HOST, () => resolve(server));
  });
}

export const serve: Command = {
  usage: 'serve [--port N]',
  summary: 'Serves the page on localhost and prints its address. "taryfy" alone does the same.',
  details: flagHelp(
    '--port N',
    `${DEFAULT_PORT} by default, or a free port if that one is taken. 0 picks a free port.`,
  ),
  options: { port: { type: 'string' } },
  files: [0, 0],
  async run(_files, { port: asked }) {
    if (asked !== undefined && !(/^\d{1,5}$/.test(String(asked)) && Number(asked) <= 65_535)) {
      throw new Refusal('--port: must be a whole number from 0 to 65535.');
    }
    const folder = fileURLToPath(new URL(/* @vite-ignore */ '../dist/', import.meta.url));
    if (!existsSync(`${folder}index.html`)) throw new Refusal('The page is not built: run "npm run build".');
    const server = await serveFolder(folder, Number(asked ?? DEFAULT_PORT)).catch((error: NodeJS.ErrnoException) => {
      if (asked !== undefined) throw new Refusal(`--port: ${String(asked)} cannot be used (${error.code}).`);
      process.stderr.write(
        `Port ${DEFAULT_PORT} is taken. Work saved under that address will not show under this one.\n`,
      );
      return serveFolder(folder, 0);
    });
    return `Kalkulator taryf: http://localhost:${(server.address() as AddressInfo).port}/\n`;
  },
};
