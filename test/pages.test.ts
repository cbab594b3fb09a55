import { describe, expect, test } from '@jest/globals';
import { readFileSync, writeFileSync } from 'node:fs';
import { PNG } from 'pngjs';
import { toDocument, typeset, writePdf } from '../src/index.js';
import { canRender, rendered } from './support/pixels.js';

const DPI = 144;
/** Renderers place and smooth glyphs differently within a pixel, so squares of this many pixels are compared. */
const SQUARE = 10;
/** For the mean gray of a square, of 255. Poppler's other renderer, Cairo, differs by about 30, and a moved line by over 50. */
const TOLERANCE = 42;

const ENGLISH = `
  @article{a, author={Ash, Bo and Elm, Eli R.}, date={2004-05}, journal={Pond Letters}, volume=12, pages={101--118},
    title={Photosynthesis and the Characteristically Unpredictable Distribution of \\emph{Lemna}}, doi={10.1000/pond.12}}
  @book{b, author={Ash, Bo and Elm, Eli R.}, date=2006, publisher={Heron}, location={Ely},
    title={Understanding Environmental Transformations: An Interdisciplinary Introduction to $x^2$}}`;
const RIGHT_TO_LEFT = `
  @book{a, author={כהן, דוד}, title={צפרדעים וביצות בארץ ישראל בשנים האחרונות}, publisher={אנפה}, date=1999}
  @book{b, author={حسن, علي}, title={كتاب الضفادع والمستنقعات}, publisher={دار النهر}, date=2001}
  @book{c, author={Ash, Bo}, title={A Reader's Guide to ספר הביצה and Its Sources}, date=2004}`;

const PAGES = [
  ['justified', ENGLISH, { justify: true }],
  ['right-to-left', RIGHT_TO_LEFT, { style: 'numeric', options: { sorting: 'none' } }],
  ['table', ENGLISH, { columns: ['year', 'author', 'title'], fontSize: 9 }],
];

function layOut(source, options) {
  const all = { paper: '8x8cm', margin: '4mm 4mm 9mm', fontSize: 10, systemFonts: false, ...options };
  return typeset(toDocument(source, all).document, all).layout;
}

const imageOf = async (layout) => rendered((await writePdf(layout)).pdf, DPI);

/** The greatest difference in mean gray between two images, over squares at every position. */
function difference(one, other) {
  const { width, height } = one;
  expect([other.width, other.height]).toEqual([width, height]);
  const delta = Int16Array.from({ length: width * height }, (_, pixel) => one.data[pixel * 4] - other.data[pixel * 4]);
  let greatest = 0;
  for (let top = 0; top + SQUARE <= height; top++) {
    for (let left = 0; left + SQUARE <= width; left++) {
      let sum = 0;
      for (let y = top; y < top + SQUARE; y++) for (let x = left; x < left + SQUARE; x++) sum += delta[y * width + x];
      greatest = Math.max(greatest, sum, -sum);
    }
  }
  return greatest / SQUARE ** 2;
}

(canRender ? describe : describe.skip)('a rendered page', () => {
  test.each(PAGES)('looks like fixtures/pages/%s.png', async (name, source, options) => {
    const [path, image] = [`fixtures/pages/${name}.png`, await imageOf(layOut(source, options))];
    if (process.env.UPDATE_PAGES) writeFileSync(path, PNG.sync.write(image, { colorType: 0 }));
    expect(difference(image, PNG.sync.read(readFileSync(path)))).toBeLessThan(TOLERANCE);
  });

  test.each([
    ['down', 0, 2],
    ['to the right', 2, 0],
  ])('does not if one line is moved 2 points %s', async (_, right, down) => {
    const layout = layOut(ENGLISH, { justify: true });
    const [page] = layout.pages;
    const line = page.rows[3];
    const rows = page.rows.with(3, { ...line, left: line.left + right, top: line.top + down });
    const moved = await imageOf({ ...layout, pages: [{ ...page, rows }] });
    expect(difference(moved, await imageOf(layout))).toBeGreaterThan(TOLERANCE);
  });
});
