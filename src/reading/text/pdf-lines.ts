// Any PDF, tagged or not, as lines in the order of reading.
import { UNKNOWN_TEXT } from '../../pdf/read/encodings.js';
import { damagedError, describeDamage } from '../../pdf/read/errors.js';
import { GlyphReader, tooMuchTextError, type Glyph } from '../../pdf/read/glyphs.js';
import { Objects, PdfDict } from '../../pdf/read/objects.js';
import { readStructureTree } from '../../pdf/read/structure.js';
import { BibtagError, type Report } from '../../support/diagnostics.js';
import { blocksIn, type Blocks } from './blocks.js';
import { columnsOf } from './columns.js';
import { removeFurniture, type Page } from './furniture.js';
import { AddedHyphens } from './hyphens.js';
import type { DocumentLines, Line, TaggedBlock } from './line.js';
import { lineOf, pieceOf } from './pieces.js';
import { runsOf } from './runs.js';

/** A book of a thousand pages has a tenth as many. */
const MOST_PIECES = 1_000_000;
/** With a greater share of unknown characters, what is left is page numbers and stray marks. */
const MOST_UNKNOWN = 0.9;
const OCR = 'recognise its text first with an OCR program, such as OCRmyPDF';

/** The tags only help, so a file is read without them if they are missing or damaged. */
function readBlocks(objects: Objects): Blocks {
  const untagged = new Error();
  try {
    if (objects.catalog.has('StructTreeRoot')) return blocksIn(readStructureTree(objects, () => untagged));
  } catch (error) {
    if (error instanceof BibtagError) objects.damage ??= 'its tags cannot be read';
    else if (error !== untagged) throw error;
  }
  return new Map();
}

function readPages(objects: Objects, blocks: Blocks): Page[] {
  const reader = new GlyphReader(objects);
  const hyphens = new AddedHyphens();
  let count = 0;
  return objects.pages.map((page) => {
    if (!(page instanceof PdfDict)) {
      objects.damage ??= 'a page is missing';
      return { height: 0, pieces: [] };
    }
    const { glyphs, height } = reader.read(page);
    hyphens.soften(glyphs);
    const own = blocks.get(page);
    // A program that adds a watermark moves the page's content into a form, and leaves the tags as they are.
    const blockOf = ({ owner, marking }: Glyph): TaggedBlock | undefined =>
      (owner === page ? own : (blocks.get(owner) ?? own))?.get(marking.mcid);
    const runs = runsOf(glyphs);
    if ((count += runs.length) > MOST_PIECES) throw tooMuchTextError();
    return { height, pieces: runs.map((run) => pieceOf(run, blockOf)).filter(({ text }) => text) };
  });
}

function checkIsLegible(lines: readonly Line[], report: Report): void {
  const illegible = lines.filter(({ text }) => text.includes(UNKNOWN_TEXT));
  const [first] = illegible;
  if (!first) return;
  const lengthOf = (some: readonly Line[], ignored: RegExp): number =>
    some.reduce((sum, { text }) => sum + text.replace(ignored, '').length, 0);
  const unknown = lengthOf(illegible, /[^\ufffd]+/g);
  if (unknown > MOST_UNKNOWN * lengthOf(lines, / /g))
    throw new BibtagError(
      'input',
      `the fonts of the PDF do not say what text their glyphs stand for; ${OCR} with --force-ocr`,
    );
  const others = new Set(illegible.map(({ page }) => page)).size - 1;
  const pages = `page ${first.page}${others > 0 ? ` and ${others} more` : ''}`;
  report.warn(
    {},
    `${pages}: a font does not say what text some glyphs stand for, so they are read as "${UNKNOWN_TEXT}"`,
  );
}

/** `blocks` are those of the file's tags. */
export function linesOf(objects: Objects, blocks: Blocks): Line[] {
  const pages = readPages(objects, blocks);
  removeFurniture(pages);
  let column = 0;
  return pages.flatMap(({ pieces }, index) =>
    columnsOf(pieces).flatMap((bands) => {
      column++;
      return bands.map((band) => lineOf(band, index + 1, column));
    }),
  );
}

/** @throws BibtagError if the file has no text that can be read, needs a password or is too damaged. */
export async function readLines(bytes: Uint8Array, report: Report): Promise<DocumentLines> {
  const objects = await Objects.load(bytes);
  const lines = linesOf(objects, readBlocks(objects));
  const { pages } = objects;
  if (lines.length === 0 && (objects.damage ?? pages.length === 0))
    throw damagedError(objects.damage ?? 'it has no pages');
  if (lines.length === 0) throw new BibtagError('input', `the PDF has no text; if it is a scan, ${OCR}`);
  checkIsLegible(lines, report);
  const blank = pages.length - new Set(lines.map(({ page }) => page)).size;
  if (blank * 2 > pages.length)
    report.warn({}, `${blank} of the ${pages.length} pages have no text; if the PDF is a scan, ${OCR}`);
  if (objects.damage) report.warn({}, `${describeDamage(objects.damage)}, so references may be missing`);
  const lang = objects.text(objects.catalog, 'Lang')?.trim();
  return lang && /^[a-z]{2,3}(?:-[a-z\d]{1,8})*$/i.test(lang) ? { lines, lang } : { lines };
}
