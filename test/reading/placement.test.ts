import { expect, test } from '@jest/globals';
import { ContentReader } from '../../src/pdf/read/content.js';
import { Objects } from '../../src/pdf/read/objects.js';
import { readStructureTree } from '../../src/pdf/read/structure.js';
import { readPassage } from '../../src/reading/text/passage.js';
import { stretchesIn, stretchesOf } from '../../src/reading/text/placement.js';
import { foreignPdf } from '../support/foreign.js';

const COURIER = '/Subtype/Type1/BaseFont/Courier/Encoding/WinAnsiEncoding';

async function passageOf(child, forms) {
  const objects = await Objects.load(foreignPdf([['P', child]], { font: COURIER, forms }));
  const reader = new ContentReader(objects);
  return { reader, passage: readPassage(readStructureTree(objects).kids[0].kids[0], reader) };
}

const measures = ({ left, right, across, em }) => [left, right, across, em].map(Math.round);

test('a stretch ends at a gap, a raised letter or a new line', async () => {
  const { passage, reader } = await passageOf({
    paint: 'BT/F 10 Tf 100 500 Td [(ab)-500(cd)]TJ 4 Ts/F 5 Tf(1)Tj 0 Ts/F 10 Tf 0 -12 Td(ef)Tj ET',
  });
  const stretches = stretchesOf(passage, reader);
  expect(stretches.map((stretch) => [passage.text.slice(stretch.start, stretch.end), ...measures(stretch)])).toEqual([
    ['ab', 100, 112, 500, 10],
    ['cd', 117, 129, 500, 10],
    ['1', 129, 132, 504, 5],
    ['ef', 100, 112, 488, 10],
  ]);
  expect(stretches[0].isMonospaced).toBe(true);
});

test.each([
  ['in a string', { paint: 'BT/F 10 Tf 100 500 Td(abcd)Tj ET' }, [106, 118, 500, 10]],
  ['in a form that is moved and scaled', { paint: 'q 2 0 0 2 100 100 cm/X0 Do Q' }, [132, 156, 140, 20]],
  [
    'under replacement text',
    { paint: 'BT/F 10 Tf 100 500 Td(a)Tj/Span<</ActualText(bc)>>BDC(###)Tj EMC(d)Tj ET' },
    [106, 124, 500, 10],
  ],
])('some characters have their place %s', async (_, child, expected) => {
  const { passage, reader } = await passageOf(child, ['BT/F 10 Tf 10 20 Td(abcd)Tj ET']);
  expect(stretchesIn(passage.root, { start: 1, end: 3 }, reader).map(measures)).toEqual([expected]);
});
