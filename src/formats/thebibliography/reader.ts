// Reads a `thebibliography`, as BibTeX writes it or as an author types it. It is TeX, and is run with its own definitions.
import type { Database, Entry } from '../../model/bib/entry.js';
import type { Citing, FormattedList } from '../../model/bib/formatted.js';
import { plainText, type RichText } from '../../model/text/rich-text.js';
import { quoted, type Position, type Report } from '../../support/diagnostics.js';
import { LimitError, LIMITS } from '../../support/limits.js';
import { stripComments, type FieldExpander } from '../../tex/rich-text/field-expander.js';
import { Interpreter } from '../../tex/rich-text/interpreter.js';
import { replaceInSource, type TracedSource } from '../../tex/rich-text/traced-source.js';
import { withinLimits } from '../guard.js';
import { assignKeys } from '../keys.js';
import { Locator } from '../locator.js';
import { THEBIBLIOGRAPHY_COMMANDS } from './commands.js';
import { citingIn, type Conventions } from './conventions.js';
import { divide, type ItemSource } from './items.js';
import { withMarkedFields } from './marked-fields.js';
import { packageDefinitions } from './packages.js';

const INPUT = /\\input\s*(?:\{([^{}]*)\}|\s([\w./-]+))|\\[^]|%.*/g;
const ENVIRONMENT = /\\begin\s*\{(?:mcite)?thebibliography\}\s*(?:\{(?:[^{}]|\{(?:[^{}]|\{[^{}]*\})*\})*\})?/;
const SECTION = /\\(?:chapter|(?:sub)*section|paragraph)\*?/g;
/** Stands for the label while its format is run. */
const LABEL = '\ue000';
/** The share of items that must follow the one before in the alphabet, for a list to pass as sorted. */
const SORTED = 0.8;

/** babel's German reads `"a` as "ä", and has shorthands for hyphens. */
const GERMAN_SHORTHAND = /\\(?:url|href|path)\s*\{[^{}]*\}|\\[^]|"([aouAOUsz=~|"`'-])/g;
const GERMAN: Partial<Record<string, string>> = { s: 'ß', z: 'ß', '=': '-', '~': '-', '`': '„', "'": '“' };

function withGermanShorthands(source: TracedSource): TracedSource {
  return replaceInSource(source, GERMAN_SHORTHAND, ([match, sign]) =>
    sign === undefined ? match : /[aou]/i.test(sign) ? `${sign}\u0308`.normalize() : (GERMAN[sign] ?? ''),
  );
}

/** TeX reads `^^e4` as the character with that code, and old styles write their accented letters so. */
function withoutCarets(source: TracedSource): TracedSource {
  return replaceInSource(source, /\^\^([c-f][\da-f])/g, ([, code = '']) => String.fromCharCode(parseInt(code, 16)));
}

function withInputs(source: TracedSource, input: Conventions['input'], warn: (message: string) => void): TracedSource {
  let left: number = LIMITS.nesting;
  const inline = (outer: TracedSource): TracedSource =>
    replaceInSource(outer, INPUT, ({ 0: match, 1: braced, 2: bare, index }) => {
      const name = (braced ?? bare)?.trim();
      // A field must not be able to read a file.
      if (name === undefined || outer.origins?.[index]) return match;
      const text = left-- > 0 ? input?.(name) : undefined;
      if (text === undefined) warn(`the file ${name} is not found, so what it adds to the list is missing`);
      return inline({ text: `${text?.replace(/^\\endinput[^]*/m, '') ?? ''}\n` }).text;
    });
  return source.text.includes('\\input') ? inline(source) : source;
}

/** With no word from a document, a list is cited by author and year if its labels allow that and it is sorted by them. */
function modeOf(items: readonly ItemSource[], { citing, printsAnyLabel, aroundLabel }: Conventions): Citing['mode'] {
  const wanted = citing?.mode;
  if (wanted && wanted !== 'authoryear') return wanted;
  const areLabelsPrinted = printsAnyLabel && aroundLabel !== false && !items.some(({ isPacked }) => isPacked);
  if (areLabelsPrinted || items.some(({ cited }) => !cited)) return 'numbers';
  if (wanted ?? aroundLabel === false) return 'authoryear';
  const names = items.map(
    ({ cited }) =>
      cited?.names
        .replace(/\\[a-zA-Z]+|[^\p{L}]/gu, '')
        .toLowerCase()
        .charAt(0) ?? '',
  );
  const inOrder = names.filter((initial, index) => initial >= (names[index - 1] ?? ''));
  return inOrder.length >= names.length * SORTED ? 'authoryear' : 'numbers';
}

/** The text that is surely printed. */
const certainText = (text: RichText): string =>
  plainText(text.filter((node) => typeof node === 'string' || node.kind !== 'doubtful')).trim();

/** Runs TeX that belongs to no item, for its definitions. */
function runApart(source: string, tex: Interpreter, warn: (message: string) => void): void {
  const printed = /\S/.test(source) ? certainText(tex.interpret(source.replace(SECTION, ''))) : '';
  if (/\p{L}/u.test(printed)) warn(`text that belongs to no item is not printed: ${quoted(printed)}`);
}

/** Runs what stands before the first item, and then gives what a label has around it. */
function runHeader(
  header: string,
  tex: Interpreter,
  conventions: Conventions,
  warn: (message: string) => void,
): string[] {
  const [before, after] = conventions.aroundLabel || ['[', ']'];
  const label = conventions.aroundLabel === false ? '' : `${before}#1${after}`;
  // Styles define `\enquote` in case no package has, so ours must not be in their way.
  const quotes = conventions.hasCsquotes ? '' : String.raw`\let\enquote\relax`;
  tex.expander.define(String.raw`\def\@biblabel#1{${label}}\def\bibnumfmt{\@biblabel}${quotes}`, warn);
  try {
    runApart(stripComments({ text: `${header.replace(ENVIRONMENT, '')}\n` }).text, tex, warn);
    return certainText(tex.interpret(String.raw`\bibnumfmt{${LABEL}}`)).split(LABEL);
  } catch (error) {
    if (!(error instanceof LimitError)) throw error;
    warn(`the definitions are not read to their end: ${error.message}`);
    return [before, after];
  }
}

/** `start` is where the text stands. With origins, the text is what a `.bst` style has just written, and has no place. */
export function readThebibliography(
  given: TracedSource,
  start: Position,
  inherited: FieldExpander,
  report: Report,
  conventions: Conventions = {},
): Database {
  const warn = report.warn.bind(report, { position: start });
  const isTraced = given.origins !== undefined;
  const whole = withoutCarets(withInputs(given, conventions.input, warn));
  const { header, items } = divide(whole);
  const locator = new Locator(whole.text, start.file);
  const tex = new Interpreter(inherited.withDialect(THEBIBLIOGRAPHY_COMMANDS));
  const citing = citingIn(modeOf(items, conventions), conventions.citing);
  // With numbers, natbib leaves out the letter of "2004a".
  if (citing.mode !== 'authoryear' && items.some(({ isPacked }) => isPacked))
    tex.expander.define(String.raw`\def\natexlab#1{}`, warn);
  const [before = '', after] = runHeader(header, tex, conventions, warn);
  const hasLabels = citing.mode !== 'authoryear' && after !== undefined;
  const list: FormattedList = { citing, aroundLabel: hasLabels ? [before.trimStart(), after.trimEnd()] : undefined };
  const yearBrackets = conventions.citing?.mode ? citing : citingIn('authoryear');
  tex.expander.define(packageDefinitions(whole.text, yearBrackets, conventions.harvardAnd ?? '\\&'), warn);

  const isGerman = /german|austrian/.test(conventions.language ?? '');
  const interpret = (source: TracedSource): RichText => {
    const { text, origins } = isGerman ? withGermanShorthands(source) : source;
    return tex.interpret(text, origins);
  };
  const entries = items.flatMap(({ key, offset, label, cited, isPacked, body, after: between }, index) => {
    const { line = 1, column } = locator.at(offset);
    const subject = {
      key,
      position: isTraced ? start : { file: start.file, line: line + (start.line ?? 1) - 1, column },
    };
    // natbib numbers the items whose names and years it can read.
    const isCode = label && !isPacked && (!cited || conventions.printsAnyLabel);
    return withinLimits(subject, report, (): Entry => {
      const formatted = {
        list,
        ...(isCode && { label: interpret({ text: label }) }),
        ...(cited && { names: interpret({ text: cited.names }), year: interpret({ text: cited.year }) }),
        body: interpret(isTraced ? body : withMarkedFields(body.text)),
        ...(isTraced && { isTraced, follows: items[index - 1]?.key }),
      };
      runApart(between, tex, report.warnOnce.bind(report, subject));
      return { ...subject, type: 'misc', fields: new Map(), formatted };
    });
  });
  return { entries: assignKeys(entries, report), prepared: true };
}
