// Bundles of the packed package, which $PACKAGE names the folder of an installation of. Each must give what Node gives.
/* global window */
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { copyFileSync, existsSync, readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join, resolve } from 'node:path';
import { test } from 'node:test';
import * as esbuild from 'esbuild';
import * as vite from 'vite';
import { launch, temporaryFolder } from './support.js';

const root = process.env.PACKAGE;
const inRoot = (name, content) => (writeFileSync(join(root, name), content), join(root, name));
const node = (cwd, ...args) => execFileSync(process.execPath, args, { cwd, encoding: 'utf8' });

copyFileSync('e2e/jobs.js', join(root, 'jobs.mjs'));
const server = inRoot('server.mjs', `import { runJobs } from './jobs.mjs'; runJobs().then(console.log);`);
const expected = JSON.parse(node(root, server));

test('Node itself meets no fault in the jobs', () => {
  assert.deepEqual(expected[0], []);
  assert.match(JSON.stringify(expected), /Quadratwurzel.*Тростник.*Mere/);
});

for (const format of ['esm', 'cjs'])
  test(`one file in ${format} runs where nothing is installed`, async () => {
    const folder = temporaryFolder();
    const outfile = join(folder, format === 'esm' ? 'out.mjs' : 'out.cjs');
    const { warnings } = await esbuild.build({
      entryPoints: [server],
      bundle: true,
      platform: 'node',
      format,
      outfile,
    });
    assert.deepEqual([warnings, JSON.parse(node(folder, outfile))], [[], expected]);
  });

inRoot(
  'worker.mjs',
  `import { runJobs } from './jobs.mjs'; runJobs().then(postMessage, (error) => postMessage(JSON.stringify(error.stack)));`,
);
const main = (worker) => `import { runJobs } from './jobs.mjs';
  const worker = new Worker(new URL('./${worker}', import.meta.url), { type: 'module' });
  window.results = Promise.all([runJobs(), new Promise((done) => (worker.onmessage = ({ data }) => done(data)))]);`;
const page = (script) =>
  `<!doctype html><link rel="icon" href="data:,"><script type="module" src="./${script}"></script>`;

const BUNDLERS = {
  async Vite(outDir) {
    inRoot('main.mjs', main('worker.mjs'));
    inRoot('index.html', page('main.mjs'));
    await vite.build({ root, logLevel: 'error', worker: { format: 'es' }, build: { outDir } });
  },
  async esbuild(outdir) {
    const entryPoints = [inRoot('main.mjs', main('worker.js')), join(root, 'worker.mjs')];
    await esbuild.build({ entryPoints, bundle: true, format: 'esm', splitting: true, outdir });
    writeFileSync(join(outdir, 'index.html'), page('main.js'));
  },
};

for (const [name, bundle] of Object.entries(BUNDLERS))
  test(
    `${name}'s bundle runs in a page and in a worker, and fetches only what it needs`,
    { timeout: 120_000 },
    async (context) => {
      const folder = temporaryFolder();
      await bundle(folder);
      const files = createServer(({ url }, response) => {
        const path = join(folder, url === '/' ? 'index.html' : url);
        if (!existsSync(path)) response.writeHead(404).end();
        else response.setHeader('Content-Type', url === '/' ? 'text/html' : 'text/javascript').end(readFileSync(path));
      }).listen(0, '127.0.0.1');
      const [browser] = await Promise.all([launch(), once(files, 'listening')]);
      context.after(() => (files.close(), browser.close()));
      const [tab, origin, requests] = [await browser.newPage(), `http://127.0.0.1:${files.address().port}/`, []];
      tab.context().on('request', (request) => requests.push(request.url()));
      await tab.goto(origin);
      assert.deepEqual(
        (await tab.evaluate(() => window.results)).map((text) => JSON.parse(text)),
        [expected, expected],
      );
      assert.deepEqual(
        requests.filter((url) => !url.startsWith(origin) || /700Bold_Italic|patterns-ru|mathmaps-it/.test(url)),
        [],
      );
    },
  );

test('types resolve from CommonJS and ESM, and a PDF is the body of a Response', () => {
  const source = `import { render } from 'bibtag'; import { field } from 'bibtag/style'; import { Citations } from 'bibtag/pdfkit';
    export const used = [field, Citations]; export const answer = async () => new Response((await render('')).pdf);`;
  const files = [inRoot('use.cts', source), inRoot('use.mts', source)];
  node(
    root,
    resolve('node_modules/typescript/bin/tsc'),
    '--strict',
    '--noEmit',
    '--module',
    'node16',
    '--target',
    'es2023',
    ...files,
  );
  assert.equal(node(root, '-p', `typeof require('bibtag').render`), 'function\n');
});
