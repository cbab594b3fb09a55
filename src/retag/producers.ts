// How to get a tagged PDF, by what a file says of the program that made it.
import { informationOf, metadataOf } from '../pdf/edit/properties.js';
import type { Objects } from '../pdf/read/objects.js';

const SAVE_AS = 'use Save As in Word, and tick "Document structure tags for accessibility" in its options';

/** The first that fits counts. "Arbortext" and "iText" are no TeX, and Google Docs prints with Chromium's library. */
const ADVICE: readonly (readonly [RegExp, string])[] = [
  [/typst/i, 'compile it with Typst 0.14 or later, without --no-pdf-tags'],
  [/beamer/i, 'set the slides with a class that can write tags, such as ltx-talk, since beamer cannot'],
  [
    /\b(?:pdf|pdfe|lua|luahb|xe|mik|la|xela|lualat?|pdfla)?tex\b|dvipdfm|dvips/i,
    String.raw`put \DocumentMetadata{tagging=on, lang=en} before \documentclass, and compile it with a LaTeX of 2025 or later`,
  ],
  [/springer|elsevier|arbortext|3b2|wiley|\bxpp\b/i, 'ask its publisher for a tagged copy'],
  [/indesign/i, 'tick "Create Tagged PDF" when you export it from InDesign'],
  [/google/i, 'download it from Google Docs again, as a PDF or as a Word file, and do not print it'],
  [/skia|chrom/i, 'print it with Chromium 85 or later; in Puppeteer or Playwright, call page.pdf({ tagged: true })'],
  [/(?:libre|open)office/i, 'tick "Universal accessibility (PDF/UA)" under File, Export as PDF'],
  [/quartz.*\bword\b/i, 'use Save As in Word, and choose "Best for electronic distribution and accessibility"'],
  [/print to pdf/i, `${SAVE_AS}, since printing leaves the tags out`],
  [/\bword\b/i, SAVE_AS],
  [/weasyprint/i, 'give WeasyPrint --pdf-variant pdf/ua-1'],
  [/pdfkit|pdfmake/i, 'create the document with { tagged: true }, and add its structure'],
];

function makersOf(objects: Objects): string {
  const information = informationOf(objects);
  const named = metadataOf(objects).match(/(?<=(?:Producer|CreatorTool)(?:>|="))[^<"]*/g);
  return [objects.text(information, 'Producer'), objects.text(information, 'Creator'), ...(named ?? [])].join(' ');
}

export function adviceOnTagging(objects: Objects): string {
  const makers = makersOf(objects);
  return ADVICE.find(([pattern]) => pattern.test(makers))?.[1] ?? 'export it again as a tagged or accessible PDF';
}
