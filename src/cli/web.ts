// Serves the web page, on this machine alone. All the work is done in the browser, so it only hands out files.
import { readdirSync, readFileSync } from 'node:fs';
import { createServer, type RequestListener } from 'node:http';
import type { AddressInfo } from 'node:net';
import { dirname, extname, join, sep } from 'node:path';
import { gzipSync } from 'node:zlib';
import { require } from '../platform/node/require.js';
import { print } from './files.js';
import { Arguments, describeFlags, HELP_FLAG, usageError } from './flags.js';
import { EXIT } from './terminal.js';

const LOOPBACK = '127.0.0.1';
const DEFAULT_PORT = 8125;
const WEB_FLAGS = {
  Options: {
    port: { value: 'NUMBER', help: `default: ${DEFAULT_PORT}, or any that is free` },
    folder: { help: 'print where the files of the page are, to host them yourself' },
    help: HELP_FLAG,
  },
} as const;
const TYPES: Readonly<Record<string, string | undefined>> = {
  '.html': 'text/html',
  '.css': 'text/css',
  '.js': 'text/javascript',
  '.txt': 'text/plain',
};

function filesOf(folder: string): RequestListener {
  const names = readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter((name) => TYPES[extname(name)]);
  const paths = new Map(names.map((name) => [`/${name.replaceAll(sep, '/')}`, join(folder, name)]));
  return ({ url = '', method, headers }, response) => {
    const path = paths.get(url.replace(/\?.*/, '').replace(/^\/$/, '/index.html'));
    if (method !== 'GET' && method !== 'HEAD') response.writeHead(405, { Allow: 'GET, HEAD' }).end();
    else if (path === undefined)
      response.writeHead(404, { 'Content-Type': 'text/plain' }).end('There is no such file.');
    else {
      const isPacked = /\bgzip\b/.test(headers['accept-encoding'] ?? '');
      response
        .writeHead(200, {
          'Content-Type': `${TYPES[extname(path)] ?? ''}; charset=utf-8`,
          // A worker takes its policy from here, and not from the page.
          'Content-Security-Policy': "default-src 'self' data: 'unsafe-inline' 'wasm-unsafe-eval'",
          'X-Content-Type-Options': 'nosniff',
          Vary: 'Accept-Encoding',
          ...(isPacked && { 'Content-Encoding': 'gzip' }),
        })
        .end(isPacked ? gzipSync(readFileSync(path)) : readFileSync(path));
    }
  };
}

export async function webCommand(words: readonly string[]): Promise<number> {
  const args = new Arguments<keyof typeof WEB_FLAGS.Options>(words, WEB_FLAGS);
  if (args.has('help'))
    return print(`bibtag web serves bibtag's web page on this machine.\n\n${describeFlags(WEB_FLAGS)}`);
  if (args.positionals.length > 0) throw usageError('bibtag web takes no files; drop them on the page');
  const folder = join(dirname(require.resolve('bibtag/package.json')), 'dist', 'web');
  if (args.has('folder')) return print(`${folder}\n`);
  const given = args.get('port');
  if (given !== undefined && !(/^\d+$/.test(given) && Number(given) <= 0xffff))
    throw usageError(`--port cannot be "${given}"; give a number up to 65535`);
  const server = createServer(filesOf(folder));
  await new Promise((resolve, reject) => {
    server.on('listening', () => {
      const { port } = server.address() as AddressInfo;
      print(`bibtag is at http://${LOOPBACK}:${port}/ until you press Ctrl+C\n`).catch(reject);
    });
    server.on('error', ({ code = '' }: NodeJS.ErrnoException) => {
      if (code === 'EADDRINUSE' && given === undefined) server.listen(0, LOOPBACK);
      else reject(usageError(`the port ${given ?? DEFAULT_PORT} cannot be used (${code}); give another with --port`));
    });
    server.on('close', resolve).listen(Number(given ?? DEFAULT_PORT), LOOPBACK);
  });
  return EXIT.done;
}
