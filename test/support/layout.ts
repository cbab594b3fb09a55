import { expect } from '@jest/globals';
import { createFlow } from '../../src/layout/typeset.js';
import { buildTable } from '../../src/model/document/grid.js';
import { changeFont, PLAIN } from '../../src/model/text/font.js';
import { Report } from '../../src/support/diagnostics.js';

/** The font size of these helpers, so that an em is 10 points. */
export const EM = 10;

export const text = (content, more = {}) => ({ kind: 'text', text: content, ...more });
export const font = (...changes) => ({ font: changes.reduce(changeFont, PLAIN) });
export const paragraph = (content, more = {}) => ({ kind: 'paragraph', children: inlines(content), ...more });
export const inlines = (content) => [content].flat().map((node) => (typeof node === 'string' ? text(node) : node));

/** A column of text in the bundled fonts. */
export function column({ width = 300, height = 400, lang = 'en-US', ...options } = {}) {
  const report = new Report();
  const flow = createFlow({ fontSize: EM, systemFonts: false, ...options }, width, height, report);
  const root = { node: { kind: 'document', children: [] }, lang };
  const shape = (content) => flow.shape(inlines(content), root, flow.page);
  return {
    flow,
    root,
    report,
    shape,
    lines: (content, style = {}) => flow.lines(shape(content), { ...flow.page, ...style }),
    blocks: (...blocks) => [...flow.blocks(blocks, root, flow.page)],
  };
}

export const itemsOf = (content, options = {}) => column(options).shape(content).items;
export const widthOf = (content) => itemsOf(content).reduce((sum, { width, kerning }) => sum + width + kerning, 0);

/** The words of a line with their edges, in reading order and without the spaces. */
export function wordsOf({ marks }) {
  return marks
    .filter(({ kind }) => kind === 'text')
    .flatMap(({ words, x, y, size }) =>
      words.map(({ text, width }) => ({ text, left: x, right: (x += width * size), y, size })),
    )
    .filter((word) => word.text.trim());
}

/** The text of a line in reading order. A hyphen that the layout has added is shown as `=`. */
export const lineText = ({ marks }) =>
  marks
    .flatMap(({ words = [] }) => words.map((word) => word.text))
    .join('')
    .replaceAll('\u00ad', '=')
    .trim();

export const leftOf = (line) => Math.min(...wordsOf(line).map(({ left }) => left));
export const rightOf = (line) => Math.max(...wordsOf(line).map(({ right }) => right));

/** A table with the first row as its header. A cell is its text, or `{ content, ...more }`. */
export function table(rows, options = {}) {
  const cell = (given) =>
    typeof given === 'string' ? cell({ content: given }) : given && { ...given, content: [paragraph(given.content)] };
  return buildTable({ ...options, rows: rows.map((row) => row.map(cell)) }, 'table', new Report(), {});
}

export const near = (...numbers) => numbers.map((number) => expect.closeTo(number));
