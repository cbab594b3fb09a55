// The library's messages are written for the command line. Here they are reworded for someone who has only the page.
// test/web/plain-words.test.ts searches the source for messages that this table lacks.

export const NOT_LOADED = 'a part of this page could not be loaded; check your connection, and try again';
const ADD_BIBLATEX = 'this page has only the built-in styles of biblatex';

/** Each pattern is replaced wherever it fits, in this order. */
const REWORDINGS: readonly (readonly [RegExp, string])[] = [
  // What Chromium, Firefox and Safari say of a script that cannot be fetched, or of too large a job.
  [/^[^]*(?:dynamically imported module|Importing a module script failed|install bibtag again)[^]*/, NOT_LOADED],
  [
    /^(?:Array buffer allocation failed|out of memory|Invalid (?:string|(?:typed )?array) length).*/i,
    'this is too large for the browser; close other tabs, or try a smaller file',
  ],

  // PDF files
  [
    /make it again, or repair it first, as with qpdf/,
    'download it again, or export it again from the program that made it',
  ],
  [
    /decrypt it first, as with qpdf --decrypt/,
    'export it again without a password or restrictions, or ask its author for such a copy',
  ],
  [
    /an OCR program, such as OCRmyPDF/,
    'a program for text recognition (OCR), such as that of your scanner or PDF editor',
  ],
  [/ with --force-ocr/, ''],
  [/; or have a machine tag it, with --autotag/, ''],
  [/, with "bibtag FILE\.pdf -o references\.html"/, ''],
  [/, without --no-pdf-tags/, ', with its tags switched on'],
  [/give WeasyPrint --pdf-variant pdf\/ua-1/, 'have WeasyPrint make it as PDF/UA-1'],
  [/; in Puppeteer or Playwright, call page\.pdf\(\{ tagged: true \}\)/, ''],
  [/create the document with \{ tagged: true \}, and add its structure/, 'ask whoever made it for a tagged copy'],
  [/bibtag parse reads references from their printed text/, 'its references can still be read from their printed text'],
  [/bibtag parse finds its fields/, 'mending the PDF finds its fields'],
  [/give it to bibtag as it is/, 'add it under "Make a list"'],

  // Fonts
  [
    /install Noto Serif CJK \(fonts-noto-cjk on Debian\)/,
    'add a font file (.ttf, .otf or .ttc), such as Noto Serif CJK',
  ],
  [
    /install the Noto font for its script/,
    'add a font file (.ttf, .otf or .ttc), such as the Noto font for its script',
  ],
  [/, or give a font that does/, ", as you add any other file; or download the HTML, which uses your device's fonts"],

  // Styles and LaTeX
  [/install biblatex to have (?:it|the document's)|install biblatex, or give --texmf/, ADD_BIBLATEX],
  [/install (?:it|the style), or put it beside the document/, 'add that file'],
  [/install it, or choose another language/, 'add that file, or choose another language'],
  [/is not installed, so/, 'is not on this page, so'],
  [/check its name, or give --texmf/, 'add that file'],
  [/give --style or the \.tex file to have another/, 'choose a style or add the .tex file to have another'],
  [/give a style to have another/, 'choose a style to have another'],
  [/give one, as in --style plain\.bst/, 'add one'],
  [/; --to bbl shows what it writes/, '; choose another style'],
  [/; give it with --heading/, ''],
  [/leave --\S+ out, or give the \.bib file alone/, 'remove it to choose your own'],
  [/, or in a program, loadBiblatexStyle/, ''],
  [/give the option resolve/, 'add that file too'],
  [/correct \\addbibresource, or give the file/, 'add that file, or correct \\addbibresource'],
  [/in a @preamble or a file of macros/, 'in a @preamble, or write its text in its place'],

  // Papers
  [/; pick one by its section/, ''],
  [/, or use wider paper/, ', or download the HTML'],
  [/write it out, or give --date/, 'write it out'],
  [/move it there, or give a resource path/, 'move it there, and correct the path'],
  [/save the file beside the input/, 'save the picture, add it, and write its name in place of the address'],
  [/give one Markdown or LaTeX file at a time/, 'there are several papers; remove all but one'],
  [/; give (the (?:\.bib )?file|that file) too/, '; add $1 too'],
];

/** A message of the library's or the browser's, with advice that can be followed without a terminal. */
export function inPlainWords(message: string): string {
  return REWORDINGS.reduce((text, [pattern, words]) => text.replace(pattern, words), message);
}
