// The files that cannot be retagged, and what to do about each.
import { PdfDict, PdfStream, type Objects } from '../pdf/read/objects.js';
import { BibtagError } from '../support/diagnostics.js';

/** How tagging is switched on, by what the file says of the program that made it. */
const ADVICE: readonly (readonly [RegExp, string])[] = [
  [/typst/i, 'compile it with Typst 0.14 or later, without --no-pdf-tags'],
  [
    /tex|dvipdfm|dvips/i,
    String.raw`put \DocumentMetadata{tagging=on, lang=en} before \documentclass, and compile it with a LaTeX of 2025 or later`,
  ],
  [/skia|chrom/i, 'print it with Chromium 85 or later; in Puppeteer or Playwright, call page.pdf({ tagged: true })'],
  [/(?:libre|open)office/i, 'tick "Universal accessibility (PDF/UA)" under File, Export as PDF'],
  [/microsoft|word/i, 'use Save As, and tick "Document structure tags for accessibility" in its options'],
  [/weasyprint/i, 'give WeasyPrint --pdf-variant pdf/ua-1'],
  [/pdfkit|pdfmake/i, 'create the document with { tagged: true }, and add its structure'],
];

function makersOf(objects: Objects): string {
  const information = objects.dictionary(objects.pdf.context.info.trailer, 'Info');
  const metadata = objects.get(objects.catalog, 'Metadata');
  const named =
    metadata instanceof PdfStream
      ? objects.content(metadata).match(/(?<=(?:Producer|CreatorTool)(?:>|="))[^<"]*/g)
      : [];
  return [objects.text(information, 'Producer'), objects.text(information, 'Creator'), ...(named ?? [])].join(' ');
}

export function untaggedError(objects: Objects): BibtagError {
  const makers = makersOf(objects);
  const advice =
    ADVICE.find(([pattern]) => pattern.test(makers))?.[1] ?? 'export it again as a tagged or accessible PDF';
  return new BibtagError('input', `the PDF has no tags; ${advice}`);
}

/** `count` is the number of items that look like references. */
export function noEntryError(count: number): BibtagError {
  const found = count === 1 ? ', which has 1 reference' : count > 1 ? `, which has ${count} references` : '';
  return new BibtagError(
    'input',
    `no entry of the bibliography is found in a list in the PDF${found}; check that it is the one that the document cites`,
  );
}

export function checkIsUnsigned(objects: Objects): void {
  const seen = new Set<unknown>();
  const isSigned = (field: unknown): boolean => {
    if (!(field instanceof PdfDict) || seen.has(field)) return false;
    seen.add(field);
    if (objects.dictionary(field, 'V')?.has('ByteRange')) return true;
    return [...objects.list(field, 'Fields'), ...objects.list(field, 'Kids')].some((kid) =>
      isSigned(objects.resolve(kid)),
    );
  };
  // Each entry of the permissions is a signature. Some programs leave the dictionary behind when they remove those.
  const [permission] = objects.dictionary(objects.catalog, 'Perms') ?? [];
  if (permission || isSigned(objects.get(objects.catalog, 'AcroForm')))
    throw new BibtagError(
      'input',
      'the PDF is signed, and a change would break its signature; retag it before it is signed',
    );
}
