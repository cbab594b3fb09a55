import { afterAll, expect, test } from '@jest/globals';
import { extract, render, toDocument } from '../../src/index.js';
import { browserPlatform } from '../../src/platform/browser/platform.js';
import { nodePlatform } from '../../src/platform/node/platform.js';
import { NotLoaded, usePlatform, whenLoaded } from '../../src/support/platform.js';
import { fixture } from '../support/index.js';
import { linesOf } from '../support/pdf.js';

const asked: string[] = [];
const platform = browserPlatform(
  async (name, path) => (asked.push(path), nodePlatform.asset(name, path)),
  async (name) => nodePlatform.hyphenationPatterns(name),
);
afterAll(() => usePlatform(nodePlatform));

test('without Node, a job loads what it needs, and gives the same pages and entries', async () => {
  usePlatform(platform);
  const source = fixture('sample.bib');
  expect(() => toDocument('@book{a, title={$\\sqrt{x}$}}')).toThrow(NotLoaded);
  const { pdf, diagnostics } = await render(source);
  const { text } = await extract(pdf);
  expect(asked).toContain('400Regular/NotoSerif_400Regular.ttf');
  expect(asked.join()).not.toContain('Arabic');

  usePlatform(nodePlatform);
  const onNode = await render(source);
  expect(diagnostics).toEqual(onNode.diagnostics);
  expect(await linesOf(pdf)).toEqual(await linesOf(onNode.pdf));
  expect(text).toBe((await extract(onNode.pdf)).text);
});

test('a synchronous function runs inside whenLoaded', async () => {
  usePlatform(platform);
  const { diagnostics } = await whenLoaded(() => toDocument('- {id: a, type: book, title: Reeds}'));
  expect(diagnostics).toEqual([]);
});

test.each([nodePlatform, platform])('a stream is not inflated past its limit', async ({ deflate, inflate }) => {
  const packed = await deflate(new Uint8Array(100_000), 4);
  expect(inflate(packed, 100_000)).toHaveLength(100_000);
  expect(() => inflate(packed, 1000)).toThrow();
});
