import { GENERAL_FLAGS, type Arguments } from '../flags.js';

export const RETAG_FLAGS = {
  Output: {
    output: { short: 'o', value: 'FILE', help: 'default: the name of the PDF, with -tagged added' },
    report: { value: 'FILE', help: 'what was done, for a person to check; ends in .html or .json; may be repeated' },
    'dry-run': { help: 'write no PDF' },
    'fields-only': { help: 'add no lists and no links, and tag only the entries of --bib' },
    abbreviations: { value: 'short|spoken', help: 'spoken makes every reader say "pages" for "pp."' },
  },
  'A PDF without tags': {
    autotag: { help: 'have OpenDataLoader PDF tag it first; needs that package, and Java' },
    'autotag-timeout': { value: 'SECONDS', help: 'how long the tagger may take (default: 300)' },
    title: { value: 'TEXT', help: "the document's title (default: the one that it declares or prints)" },
  },
  'Several PDFs': {
    'out-dir': { value: 'FOLDER', help: 'where they go, each with its report; --report names the overview' },
    jobs: { short: 'j', value: 'NUMBER', help: 'how many are retagged at once (default: one for each core)' },
  },
  Sources: {
    bib: { value: 'FILE', help: 'exact entries: a .bib, .bbl, .tex or .docx file, or an export; may be repeated' },
    lang: {
      short: 'l',
      value: 'TAG',
      help: "the language of the list, and with --autotag of the document (default: the PDF's)",
    },
    journals: { value: 'FILE', help: "the full names of abbreviated journals, in JabRef's format" },
    macros: { value: 'FILE', help: 'TeX macros that the fields use; may be repeated' },
    encoding: { value: 'NAME', help: 'of the entries, if it is not recognised' },
    texmf: { value: 'FOLDER', help: 'a TeX tree for a .tex file, or none' },
    'resource-path': { value: 'FOLDER', help: 'where the files that a .tex file names may be, besides its folder' },
  },
  General: GENERAL_FLAGS,
} as const;

type Groups = typeof RETAG_FLAGS;

export type RetagArguments = Arguments<{ [Group in keyof Groups]: keyof Groups[Group] }[keyof Groups]>;
