import { toDocument } from '../../src/index.js';
import { all } from './index.js';

/** The text of some nodes, in which a space that no line may end at is shown as `~`. */
export const spell = (nodes) =>
  all(nodes, ({ kind }) => kind === 'text')
    .map(({ text }) => text)
    .join('')
    .replace(/[\u00a0\u202f]/g, '~');

/** The first list item of a style whose driver is the content and nothing else. */
export function printedItem(content, fields, { style = {}, others = '', ...options } = {}) {
  const own = { drivers: { default: content }, punctuation: { end: '' }, ...style };
  const { document, diagnostics } = toDocument(`@book{key, ${fields}} ${others}`, {
    style: own,
    cite: ['key'],
    ...options,
  });
  return { item: all(document, ({ kind }) => kind === 'listItem')[0], diagnostics };
}

export const print = (content, fields = 'title={T}', options = {}) => spell(printedItem(content, fields, options).item);
