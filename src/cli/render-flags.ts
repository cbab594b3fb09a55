import { DEFAULT_LANGUAGE, LANGUAGES } from '../api/locales.js';
import { ABBREVIATION_MODES, type RenderOptions } from '../api/options.js';
import { GROUPINGS } from '../references/groups.js';
import { splitOptionList } from '../model/bib/options.js';
import { GRAPHIC_MODES } from '../model/document/graphic.js';
import { readFile, statOf } from '../platform/node/disk.js';
import { fromFontFile } from '../support/font-files.js';
import { readJournals, readMacros } from './files.js';
import { GENERAL_FLAGS, usageError, type Arguments } from './flags.js';

export const RENDER_FLAGS = {
  Output: {
    output: {
      short: 'o',
      value: 'FILE',
      help: 'ends in .pdf, .html, .txt, .json or .bbl, or is - (default: INPUT.pdf)',
    },
    to: { value: 'FORMAT', help: 'pdf, html, fragment, text, json or bbl, whatever the name ends in' },
    standard: { value: 'ua-1|ua-2', help: 'the part of PDF/UA (default: ua-1)' },
    pdfa: { help: 'conform to PDF/A too, for archives' },
    'attach-source': { help: 'embed the printed entries as a .bib file' },
    watch: { short: 'w', help: 'print again whenever an input changes' },
    date: { value: 'DATE', help: 'the date of creation (default: SOURCE_DATE_EPOCH, or none)' },
  },
  Style: {
    style: {
      short: 's',
      value: 'NAME|FILE',
      help: 'a built-in, a module, or a .csl, .bbx or .bst file (default: chicago-authordate)',
    },
    lang: { short: 'l', value: 'TAG', help: `${LANGUAGES.join(', ')} (default: ${DEFAULT_LANGUAGE})` },
    texmf: { value: 'FOLDER|none', help: "a TeX tree with the style's files (default: those that kpsewhich knows)" },
    locale: { value: 'FILE', help: 'a language of your own, as JSON or a module' },
    option: {
      value: 'KEY=VALUE',
      help: "one of biblatex's: maxnames, giveninits, dashed, doi, url, sorting…; or natbib's",
    },
    abbreviations: {
      value: 'short|long|spoken',
      help: 'long prints "pages" in full; spoken prints "pp.", and makes every reader say "pages"',
    },
    journals: { value: 'FILE', help: "the full names of abbreviated journals, in JabRef's format; may be repeated" },
    annotations: { help: "print each entry's annotation" },
    'group-by': { value: 'WHAT', help: 'subheadings by year, type or keyword' },
    layout: { value: 'list|table', help: 'a table sets labels and references side by side' },
    columns: { value: 'NAME,…', help: 'the columns of a table, as in year,author,title,doi' },
    shorthands: { help: "add a table of the entries' shorthands" },
    title: { value: 'TEXT', help: 'the title of the document, and the heading (default: References)' },
    heading: { value: 'TEXT', help: 'the heading, if it is not the title' },
    'heading-level': { value: '1-6', help: 'the level of the heading (default: 1)' },
  },
  Input: {
    bib: { value: 'FILE', help: 'a bibliography, as for a Markdown document; may be repeated' },
    cite: { value: 'KEY,…|FILE', help: 'list only these keys, or those cited in an .aux or .bcf file' },
    keyword: { value: 'WORD,…', help: 'list only entries with one of these keywords' },
    type: { value: 'TYPE,…', help: 'list only entries of these types' },
    group: { value: 'NAME,…', help: 'list only entries in these JabRef groups' },
    section: { value: 'NUMBER', help: 'print one list of a .bbl that has several' },
    macros: { value: 'FILE', help: 'TeX definitions that the fields use' },
    encoding: { value: 'NAME', help: 'the encoding of the inputs (default: detected)' },
  },
  Page: {
    paper: { value: 'SIZE', help: 'a4, letter, a5, 6x9in… (default: letter for en-US, else a4)' },
    margin: { value: 'LENGTH,…', help: 'one length, or top, right, bottom and left (default: 1in)' },
    font: { value: 'FILE|FAMILY', help: 'a font to use before the bundled ones; repeat it for each style' },
    'font-size': { value: 'LENGTH', help: 'the size of the text (default: 11pt)' },
    justify: { help: 'justify the lines' },
    'no-page-numbers': { help: 'leave the pages unnumbered' },
    'no-system-fonts': { help: 'use no installed font, so that every machine gives the same file' },
  },
  Graphics: {
    'resource-path': { value: 'FOLDER', help: "where images may be, besides the input's folder; may be repeated" },
    graphics: { value: 'MODE', help: 'how graphics without alt text are tagged: alt, artifact, text or off' },
    logo: { value: 'FILE', help: 'an image for the top of every page' },
    'show-bboxes': { help: 'draw the bounding box of each figure' },
  },
  General: { ...GENERAL_FLAGS, version: { short: 'v', help: 'show the version' } },
} as const;

type Groups = typeof RENDER_FLAGS;
export type RenderArguments = Arguments<{ [Group in keyof Groups]: keyof Groups[Group] }[keyof Groups]>;

function creationDate(args: RenderArguments): Date | undefined {
  const flag = args.get('date');
  const epoch = process.env.SOURCE_DATE_EPOCH;
  if (flag !== undefined) {
    if (!/^\d{4}-\d\d-\d\d/.test(flag)) throw usageError(`--date cannot be "${flag}"; give one such as 2026-05-26`);
    return new Date(flag);
  }
  if (epoch && !/^\d+$/.test(epoch))
    throw usageError(`SOURCE_DATE_EPOCH cannot be "${epoch}"; give seconds since 1970`);
  return epoch ? new Date(Number(epoch) * 1000) : undefined;
}

const isFontFile = (font: string): boolean => statOf(font) !== undefined || /[/\\]|\.(?:[ot]t[fc]|woff2?)$/i.test(font);

/** Everything but the style and the locale, which may have to be imported. */
export function renderOptions(args: RenderArguments): RenderOptions {
  const logo = args.get('logo');
  const cite = args.list('cite');
  if (cite?.length === 0) throw usageError('--cite needs at least one key');
  return {
    standard: args.choice('standard', ['ua-1', 'ua-2']),
    date: creationDate(args),
    pdfa: args.has('pdfa'),
    attachSource: args.has('attach-source'),
    layout: args.choice('layout', ['list', 'table']),
    columns: args.list('columns'),
    shorthands: args.has('shorthands'),
    graphics: args.choice('graphics', GRAPHIC_MODES),
    logo: logo === undefined ? undefined : { kind: 'image', source: readFile(logo), position: { file: logo } },
    showBBoxes: args.has('show-bboxes'),
    lang: args.get('lang'),
    options: Object.fromEntries(args.all('option').flatMap(splitOptionList)),
    abbreviations: args.choice('abbreviations', ABBREVIATION_MODES),
    journals: readJournals(args.all('journals')),
    annotations: args.has('annotations'),
    groupBy: args.choice('group-by', GROUPINGS),
    title: args.get('title'),
    heading: args.get('heading'),
    headingLevel: args.integer('heading-level'),
    cite,
    keywords: args.list('keyword'),
    types: args.list('type'),
    groups: args.list('group'),
    section: args.integer('section'),
    macros: readMacros(args.all('macros')),
    encoding: args.get('encoding'),
    paper: args.get('paper'),
    margin: args.get('margin'),
    fonts: args.all('font').map((font) => (isFontFile(font) ? fromFontFile(readFile(font), font) : font)),
    fontSize: args.get('font-size'),
    justify: args.has('justify'),
    pageNumbers: !args.has('no-page-numbers'),
    systemFonts: !args.has('no-system-fonts'),
  };
}
