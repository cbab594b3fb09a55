import { expect, test } from '@jest/globals';
import { field } from '../../../../src/style-api.js';
import { printedItem, spell } from '../../../support/print.js';

test('an annotation has its paragraphs, with a table between them', () => {
  const annotation = String.raw`One \emph{more}.\par Two \begin{tabular}{l}cell\end{tabular} three`;
  const { blocks } = printedItem(field('title'), `title={T}, annotation={${annotation}}`, { annotations: true }).item
    .body;
  expect(blocks.map((block) => `${block.kind}: ${spell(block).trim()}`)).toEqual([
    'paragraph: One more.',
    'paragraph: Two',
    'table: cell',
    'paragraph: three',
  ]);
});
