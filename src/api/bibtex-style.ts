// A `.bst` file as a style.
import type { LatexDocument } from '../documents/latex/document.js';
import { lookOfList } from '../documents/latex/bibtex/environment.js';
import { decode } from '../formats/decode.js';
import { toSource, type Source } from '../formats/read.js';
import type { Conventions } from '../formats/thebibliography/conventions.js';
import { Natbib, NATBIB_OPTIONS } from '../formats/thebibliography/natbib.js';
import type { OptionValues } from '../model/bib/options.js';
import { bstProcessor, type BstSettings } from '../processors/bibtex/bst-processor.js';
import { BstStyle } from '../processors/bibtex/style.js';
import type { StyleProcessor } from '../processors/processor.js';
import { checkChoice } from '../support/checks.js';
import type { TexResolver } from '../support/resolver.js';
import { babelName, openDocument } from './biblatex-style.js';
import { lexiconFor } from './lexicons.js';
import { cslLocale } from './locales.js';
import type { LoadedStyle } from './options.js';
import { asStyle } from './processors.js';
import { compileStyle } from './styles.js';

export interface BibtexStyleOptions {
  /** Gives the package that the style is made for, such as `apacite.sty`. Without it, built-in definitions serve. */
  readonly texFiles?: TexResolver;
  /** The language of that package's words, as a BCP 47 tag or babel's name. */
  readonly lang?: string;
  /** natbib's options, such as `{ numbers: true, round: true }`. */
  readonly options?: OptionValues;
  /** TeX source that follows `\usepackage{natbib}`. */
  readonly preamble?: string;
}

const BASE = { extends: 'numeric', options: { sorting: 'none' } } as const;

/** Styles whose labels allow citations by author and year, though their journals cite by number. */
const NUMBERED = /^(?:apsrev|aipnum|ACM-Reference|elsarticle-num|IEEEtran|achemso|biochem|angew|rsc|unsrt)/;
const PACKAGES: readonly (readonly [styles: RegExp, name: string])[] = [
  [/^apac(?:ite|ann)/, 'apacite'],
  [/^bab/, 'babelbib'],
  [/^(?:ger|bgteu)/, 'bibgerm'],
  [/^(?:jurabib|jureco|jurunsrt|jox)$/, 'jurabib'],
];

const nameOf = (path: string): string => path.replace(/^.*[/\\]|\.bst$/gi, '');

/** Where no package says how works are cited, the style's name may. */
export function withModeOfStyle(conventions: Conventions, style: string): Conventions {
  const isGuessed = conventions.citing?.mode === undefined && NUMBERED.test(nameOf(style));
  return isGuessed ? { ...conventions, citing: { ...conventions.citing, mode: 'numbers' } } : conventions;
}

export function processorOfBst(style: BstStyle, settings: BstSettings): StyleProcessor {
  return { ...bstProcessor(compileStyle(BASE), lexiconFor, style, settings), otherLocale: cslLocale };
}

function natbibOptions(options: OptionValues = {}): string[] {
  for (const name of Object.keys(options)) checkChoice('the option of a .bst style', name, NATBIB_OPTIONS);
  return Object.keys(options).filter((name) => String(options[name]) !== 'false');
}

/** A document that has loaded the style's package and read the preamble. */
function documentWith(packages: string, { texFiles, lang, preamble = '' }: BibtexStyleOptions): LatexDocument {
  const { document } = openDocument(texFiles, undefined, true);
  const text = `\\usepackage[${babelName(lang ?? 'english')}]{babel}${packages}${preamble}\n\\begin{document}`;
  document.run({ path: '<macros>', text });
  return document;
}

/** Loads a `.bst` file from its text or bytes. The result is the option `style` of `render` and the other functions. */
export function loadBibtexStyle(source: string | Uint8Array | Source, given: BibtexStyleOptions = {}): LoadedStyle {
  const style = new BstStyle(toSource(source));
  const name = nameOf(style.program.file);
  const natbib = new Natbib();
  natbib.setOptions(natbibOptions(given.options));
  const sorts = style.program.commands.some((command) => command.name === 'sort');
  const needed = PACKAGES.find(([styles]) => styles.test(name))?.[1];
  const hasPackage = needed !== undefined && given.texFiles?.(`${needed}.sty`) !== undefined;
  const packages = `\\usepackage{natbib}${hasPackage ? `\\usepackage{${needed}}` : ''}`;
  // Most styles need no package, and setting a document up would be a tenth of a short job.
  const document = hasPackage || given.preamble ? documentWith(packages, given) : undefined;
  const conventions: Conventions = {
    citing: { ...(!sorts && { mode: 'numbers' }), ...natbib.settings, ...document?.bibtex?.natbib?.settings },
    aroundLabel: document && lookOfList(document.session).aroundLabel,
    input: (file) => inputFrom(given.texFiles, file),
  };
  const settings = {
    isExact: false,
    conventions: withModeOfStyle(conventions, name),
    documentMacros: document?.macros,
  };
  return asStyle(processorOfBst(style, settings));
}

function inputFrom(texFiles: TexResolver | undefined, name: string): string | undefined {
  const file = /^[\w.-]+$/.test(name) ? (texFiles?.(`${name}.tex`) ?? texFiles?.(name)) : undefined;
  return file && decode(file.content, file.name);
}
