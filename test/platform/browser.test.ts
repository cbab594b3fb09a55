// The build for browsers needs nothing of one, so it runs here too. e2e/ has the tests in a real browser.
import { expect, test } from '@jest/globals';
import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { PACKAGE_NAMES } from '../../build/parts.js';
import { browserPlatform } from '../../src/platform/browser/platform.js';
import { nodePlatform } from '../../src/platform/node/platform.js';

const script = (body) =>
  execFileSync(
    process.execPath,
    [
      '--input-type=module',
      '-e',
      `import * as web from './dist/web/bibtag.js'; import * as node from './dist/index.js'; ${body}`,
    ],
    { encoding: 'utf8' },
  );

test('every package that is loaded on demand has a part', () => {
  const sources = readdirSync('src', { recursive: true }).filter((name) => name.endsWith('.ts'));
  const names = sources.flatMap((name) => readFileSync(`src/${name}`, 'utf8').match(/(?<=lazyPackage\(')[^']+/g) ?? []);
  expect(PACKAGE_NAMES).toEqual(expect.arrayContaining(names));
});

test('a synchronous function runs inside whenLoaded, and says so outside', () => {
  expect(
    script(`const job = () => web.toText(web.toDocument('- {id: a, type: book, title: Reeds}', { heading: '' }).document);
      try { job(); } catch ({ message }) { console.log(message); }
      console.log(await web.whenLoaded(job));`),
  ).toMatch(/call this inside whenLoaded\(\)\nReeds/);
});

test('a job that catches the error for a missing package is started again all the same', () => {
  expect(
    script(`const job = () => web.toDocument('@book{a, title={$x^2+1$}}', { heading: '' });
      try { job(); } catch ({ message }) { console.log(message); }
      const { document, diagnostics } = await web.whenLoaded(job);
      console.log(web.toText(document) === node.toText(node.toDocument('@book{a, title={$x^2+1$}}', { heading: '' }).document), diagnostics);`),
  ).toBe('temml is not loaded yet; call this inside whenLoaded()\ntrue []\n');
});

test('a stream that needs a font after its first bytes goes on where it was', () => {
  expect(
    script(`import { generate } from './bench/generate.js';
      const { document } = node.toDocument(generate(2500) + '@book{z, author={Zyx}, title={שלום}, year=2000}');
      const chunks = [];
      for await (const chunk of web.streamPdf(document)) chunks.push(chunk);
      const { pdf } = await web.toPdf(document);
      console.log(chunks.length > 1, Buffer.concat(chunks).equals(pdf));`),
  ).toBe('true true\n');
});

test.each([nodePlatform, browserPlatform({})])(
  'a stream is not inflated past its limit',
  async ({ deflate, inflate }) => {
    const packed = await deflate(new Uint8Array(100_000), 4);
    expect(inflate(packed, 100_000)).toHaveLength(100_000);
    expect(() => inflate(packed, 1000)).toThrow();
  },
);
