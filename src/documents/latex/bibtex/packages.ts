// Which installed classes and packages matter to a document for BibTeX, and what is known of some that are not run.
import type { Citing } from '../../../model/bib/formatted.js';
import type { FileFinder } from '../../../processors/biblatex/file-loader.js';
import { filesLoadedBy, isOfBundle } from '../installed-classes.js';

/** What these do is written here, or in `formats/thebibliography`. */
const BUILT_IN =
  /^(?:natbib|chapterbib|multibib|bibunits|bibtopic|bibentry|mciteplus|cite|url|doi|revtex4.*)\.(?:sty|cls)$/;
/** These mention the list, but leave its text, labels and heading as LaTeX's standard classes have them. */
const IDLE =
  /^(?:notes2bib|overcite|hyperref|backref|tocbibind|babel|polyglossia|showkeys|article|report|book|letter|ext\w+|scr\w+|memoir|beamer\w*|ctex.*)\.(?:sty|cls)$/;
/** These only define the words that their styles print. */
const HAS_WORDS = /^(?:babelbib|bibgerm)\.sty$/;
const BEARS_ON_LISTS = /^[^%\n]*(?:\\bibliographystyle|\{natbib\}|\\@biblabel|\\?thebibliography|\\(?:ref|bib)name\b)/m;
const DEFINES_LIST =
  /^[^%\n]*(?:\\bibliographystyle\s*\{|\{natbib\}|\\@biblabel|\\(?:re)?newenvironment\*?\s*\{thebibliography|def\\thebibliography)/m;

export const isBuiltIn = (file: string): boolean => BUILT_IN.test(file);

/** Whether an installed file may name a style, load natbib or define the list, by itself or through a file of its bundle. */
export function bearsOnBibtex(find: FileFinder, name: string, seen = new Set<string>()): boolean {
  if (seen.has(name) || BUILT_IN.test(name) || IDLE.test(name)) return false;
  if (HAS_WORDS.test(name)) return true;
  seen.add(name);
  const source = find(name)?.text ?? '';
  if (!name.endsWith('.cls') && seen.size === 1) return source.includes('bib') && DEFINES_LIST.test(source);
  const isRelated = (file: string): boolean => file.endsWith('.cls') || isOfBundle(file, name);
  return (
    BEARS_ON_LISTS.test(source) ||
    filesLoadedBy(source).some(
      (file) => file.startsWith('revtex') || (isRelated(file) && bearsOnBibtex(find, file, seen)),
    )
  );
}

/** What loading a class or a package does. */
export interface Effects {
  /** The options with which it loads natbib. */
  readonly natbib?: readonly string[];
  /** Its lists are cited in this way, without natbib. */
  readonly mode?: Citing['mode'];
  /** The style, unless the document names one. */
  readonly style?: string;
  /** Entries that it writes and cites, to set the options of its own style. */
  readonly controls?: Readonly<Record<string, string>>;
  /** Files that it adds to the document's, if they are installed. */
  readonly bibliographies?: readonly string[];
  /** Keys that it cites. */
  readonly keys?: readonly string[];
  /** babel's name for the language that it sets. */
  readonly language?: string;
}

/** REVTeX's author's guide, sections IV.B and X. */
function revtex(version: string, options: readonly string[]): Effects {
  const has = (option: string): boolean => options.includes(option);
  const society = has('aip') ? 'aip' : 'aps';
  const isByYear = has('rmp') || has('author-year');
  const hasTitles = has('longbibliography') || (version === '4-2' && society === 'aps' && !has('nolongbibliography'));
  const name = society === 'aip' ? (isByYear ? 'aipauth' : 'aipnum') : isByYear ? 'apsrmp' : 'apsrev';
  const number = version.replace('-', '');
  const titles = hasTitles ? 'title="0"' : 'title=""';
  return {
    natbib: ['sort&compress', isByYear ? 'authoryear' : society === 'aip' ? 'super' : 'numbers'],
    style: version === '4' ? name : name + version,
    controls: {
      [`REVTEX${number}Control`]: has('noeprint') ? 'eprint="1"' : '',
      ...(society === 'aip' && { aip41Control: `pages="${Number(hasTitles)}",${titles}` }),
      ...(name === 'apsrev' &&
        (hasTitles || version === '4-2') && {
          [`apsrev${number}Control`]: `author="08",editor="1",pages="0",${titles},year="1"`,
        }),
    },
  };
}

export function effectsOf(name: string, options: readonly string[]): Effects {
  const version = /^revtex(4(?:-[12])?)$/.exec(name)?.[1];
  if (version) return revtex(version, options);
  if (name === 'abntex2cite') {
    const isByYear = options.includes('alf');
    return {
      mode: isByYear ? 'authoryear' : 'numbers',
      style: isByYear ? 'abntex2-alf' : 'abntex2-num',
      bibliographies: ['abntex2-options.bib'],
      keys: options.filter((option) => option.startsWith('abnt-')).map((option) => option.replace(/\s*=\s*/, '=')),
    };
  }
  if (name === 'apacite') return { mode: 'authoryear', style: 'apacite' };
  if (/^(?:harvard|chicago|achicago|apalike|authordate1-4|astron)$/.test(name)) return { mode: 'authoryear' };
  if (name.startsWith('ctex')) return options.includes('scheme=plain') ? {} : { language: 'chinese' };
  return name === 'polski' ? { language: 'polish' } : /^n?german$/.test(name) ? { language: name } : {};
}
