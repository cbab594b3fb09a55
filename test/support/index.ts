import { afterAll } from '@jest/globals';
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { readTags, render, toDocument, toText } from '../../src/index.js';

export const STYLES = [
  'chicago-authordate',
  'chicago-notes',
  'apa',
  'ieee',
  'mla',
  'vancouver',
  'nature',
  'phys',
  'authoryear',
  'authortitle',
  'numeric',
  'alphabetic',
];
export const LANGUAGES = ['en-US', 'en-GB', 'de', 'fr', 'es', 'it', 'pt', 'nl', 'sv', 'da', 'nb', 'pl', 'cs', 'ru'];
export const SEED = 20261221;
export const BIN = resolve('bin/bibtag.js');

export const fixture = (name) => readFileSync(join('fixtures', name), 'utf8');
export const example = (name) => readFileSync(join('docs/examples', name));
export const SAMPLE = fixture('sample.bib');

/** In a PDF, the text of a dash is the names. */
export const UNDASHED = { options: { dashed: false } };

/** The text of each entry. */
export function list(source, options = {}) {
  const text = toText(toDocument(source, { heading: '', ...options }).document).trim();
  return text ? text.split('\n\n') : [];
}

export const messages = ({ diagnostics }) => diagnostics.map(({ message }) => message);

/** Every object in a tree that passes a test, in order. */
export function all(node, test) {
  if (typeof node !== 'object' || !node || ArrayBuffer.isView(node)) return [];
  return [...(test(node) ? [node] : []), ...Object.values(node).flatMap((child) => all(child, test))];
}

export const tagsOf = (root, type) => all(root, (node) => node.type === type && node.children);
export const textOf = (tag) =>
  typeof tag === 'string' ? tag.replaceAll('\u00ad', '').replaceAll('\u00a0', ' ') : tag.children.map(textOf).join('');
export const tagged = async (source, options = {}) => readTags((await render(source, options)).pdf);

const folders: string[] = [];
afterAll(() => folders.forEach((folder) => rmSync(folder, { recursive: true, force: true })));

export function folderWith(files = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'bibtag-'));
  folders.push(folder);
  for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), content as string);
  return folder;
}

export function run(cwd, args, options = {}) {
  return spawnSync(process.execPath, [BIN, ...args], { cwd, encoding: 'utf8', ...options });
}
