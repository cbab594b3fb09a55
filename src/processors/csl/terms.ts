// Which words of a printed reference are abbreviations, and of what. A term is known by its name. A word that a style has
// typed out, as in prefix="v. ", is known only by the variable that it labels: "v." is a volume before a volume, and
// nothing anywhere else, whatever "v." may be short for in the locale.
import { holdsNames } from '../../formats/csl/variables.js';
import { abbreviates } from '../../model/bib/journals.js';
import type { Engine } from './citeproc.js';
import { slice, textOfRuns, variablesIn, type PrintedVariable } from './fields.js';
import { cslTerms } from './locales.js';
import type { Term, TracedText } from './tracer.js';

/** The terms that can label a variable, where that is not just the term of its name. */
const LABELS: Readonly<Record<string, readonly string[] | undefined>> = {
  issue: ['issue', 'number'],
  number: ['number', 'issue'],
  volume: ['volume', 'number'],
  'collection-number': ['number', 'issue', 'volume'],
  'collection-title': ['collection'],
  'chapter-number': ['chapter'],
  'number-of-pages': ['page'],
  'number-of-volumes': ['volume'],
  'page-first': ['page'],
  'first-reference-note-number': ['note'],
  locator: ['page'],
};
/** Variables whose label may follow the value, as in "2nd ed." and "321 p.". The label of names always may. */
const MAY_TRAIL = /^(?:edition|page|volume|number-of-.*)$/;
/** Terms that stand for a missing variable, and so have none beside them. Not `no-publisher`: "o. V." may also lack an author. */
const STAND_INS = ['no date', 'no-place'];
/** Styles use these terms loosely: `issue` for the "no." of a report, and one `page` for the "p." of "321 p.". */
const LOOSE_TERMS = /^(?:issue|page|volume|number-of-.*)$/;

interface Abbreviation {
  readonly start: number;
  readonly end: number;
  readonly term: Term;
}

const lettersOf = (text: string): string =>
  text
    .normalize('NFKD')
    .toLowerCase()
    .replaceAll('°', 'o')
    .replace(/[^\p{L}§¶]/gu, '');

/** A style may give any words to either form of a term. "a cura di" is not short for "curatore", and "Hg." is no expansion. */
function isAbbreviation({ short, long }: Term): boolean {
  const letters = lettersOf(short);
  const fullLetters = lettersOf(long);
  if (!letters || !fullLetters || letters === fullLetters || long.includes('.')) return false;
  return /[.§¶]/.test(short) || abbreviates(letters, fullLetters);
}

/** The same text, with each abbreviation as one stretch that has its term, and no term on any other stretch. */
function withTerms(traced: readonly TracedText[], abbreviations: readonly Abbreviation[]): TracedText[] {
  const bare = traced.map((stretch) => ({ ...stretch, term: undefined }));
  const result: TracedText[] = [];
  let done = 0;
  for (const { start, end, term } of abbreviations.toSorted((a, b) => a.start - b.start)) {
    const stretches = slice(bare, start, end);
    if (start < done || !stretches[0]) continue;
    result.push(...slice(bare, done, start), { ...stretches[0], text: textOfRuns(stretches), term });
    done = end;
  }
  return [...result, ...slice(bare, done)];
}

export class Abbreviations {
  /** The long forms of the English terms, which citeproc falls back on where a locale lacks one. Empty for a list in English. */
  readonly #english: ReadonlySet<string>;

  constructor(
    readonly engine: Engine,
    readonly andOthers: string,
  ) {
    this.#english = new Set(engine.opt.lang.startsWith('en') ? [] : cslTerms('en-US').map(({ long }) => long));
  }

  /** Gives each abbreviation a stretch of its own, with its term. */
  expand(traced: readonly TracedText[]): TracedText[] {
    const text = textOfRuns(traced);
    const variables = variablesIn(traced);
    const found = [...this.#labelsIn(traced, variables, text), ...this.#termsIn(traced, text)];
    const sure = found.filter(
      (short) =>
        isAbbreviation(short.term) && !this.#isUntranslated(short.term) && !isBorrowedRole(short, variables, text),
    );
    return withTerms(
      traced,
      sure.map((short) => ({
        ...short,
        term: { ...short.term, endsSentence: endsSentence(short, sure, variables, text) },
      })),
    );
  }

  /** Portuguese "s. l." is not "no place". But French "vol." is "volume", which only looks English. */
  #isUntranslated({ short, long }: Term): boolean {
    return this.#english.has(long) && (long === 'number' || !abbreviates(lettersOf(short), lettersOf(long)));
  }

  #termsIn(traced: readonly TracedText[], text: string): Abbreviation[] {
    let offset = 0;
    return traced.flatMap((stretch) => {
      const from = offset;
      offset += stretch.text.length;
      const term = stretch.term ?? this.#fixedPhrase(stretch);
      // Some styles put brackets or a colon into a term, and they are not part of the word.
      const word = term && /[\p{L}§¶](?:.*[\p{L}°§¶])?\.?/u.exec(stretch.text);
      if (!word) return [];
      const end = from + word.index + word[0].length;
      // Other styles strip a term's period, and give it back as a suffix.
      const getsPeriod = term.short.endsWith('.') && !word[0].endsWith('.') && text[end] === '.';
      return { start: from + word.index, end: getsPeriod ? end + 1 : end, term };
    });
  }

  /** The terms that are known by their text alone: "et al.", which citeproc fetches once for all names, and a typed "n.d.". */
  #fixedPhrase({ text, variable, name }: TracedText): Term | undefined {
    if (name ?? (variable && !holdsNames(variable.name))) return undefined;
    const letters = lettersOf(text);
    const is = (key: string, form?: string): boolean => letters === lettersOf(this.engine.getTerm(key, form) ?? '');
    if (variable && letters === 'etal') return { key: 'et-al', short: 'et al.', long: this.andOthers };
    if (!text.includes('.')) return undefined;
    if (variable)
      return is('et-al') || is('and others') ? { key: 'et-al', short: text, long: this.andOthers } : undefined;
    // English has "n.p." for both a place and a publisher.
    const key = is('no-publisher', 'short') ? undefined : STAND_INS.find((standIn) => is(standIn, 'short'));
    return key ? { key, short: text, long: this.engine.getTerm(key) ?? '' } : undefined;
  }

  /** The words between the variables that label the one before or after them. */
  #labelsIn(traced: readonly TracedText[], variables: readonly PrintedVariable[], text: string): Abbreviation[] {
    // The last letter of "s.v." or "s. n." is not a word.
    const words = text.matchAll(/(?<![\p{L}\p{M}.]|(?<!\p{L})\p{Ll}\.\s)\p{L}[\p{L}\p{M}°]*(?:\.º?)?/gu);
    return Array.from(words).flatMap(({ 0: word, index: start }) => {
      const end = start + word.length;
      if (variables.some((variable) => variable.start < end && start < variable.end)) return [];
      const printedTerm = slice(traced, start, end)[0]?.term;
      if (printedTerm && !LOOSE_TERMS.test(printedTerm.key)) return [];
      const next = variables.find((variable) => variable.start >= end);
      const previous = variables.findLast((variable) => variable.end <= start);
      const leads = next && /^:?\s*[«“„"]?\s*$/.test(text.slice(end, next.start));
      const trails = previous && mayTrail(previous, text.slice(previous.end, start));
      const asLead = leads ? this.#label(word, next, traced, true) : undefined;
      const asTrail = trails ? this.#label(word, previous, traced, false) : undefined;
      // In "2 ed. Bo Ash", nothing tells an edition from an editor.
      const term = asLead && asTrail && asLead.key !== asTrail.key ? undefined : (asLead ?? asTrail);
      return term ? { start, end, term } : [];
    });
  }

  #label(word: string, printed: PrintedVariable, traced: readonly TracedText[], leads: boolean): Term | undefined {
    const { name } = printed.variable;
    const keys = (LABELS[name] ?? [name]).filter(
      (key) => !this.#isUntranslated({ key, short: word, long: this.engine.getTerm(key) ?? '' }),
    );
    const letters = lettersOf(word);
    const isShortFor = (key: string, form: string, plural: number): boolean =>
      lettersOf(this.engine.getTerm(key, form, plural) ?? '') === letters;
    const termOf = (key: string, form: string, plural: number): Term => ({
      key,
      short: word.includes('.') ? word : (this.engine.getTerm(key, 'short', plural) ?? word),
      long: this.engine.getTerm(key, form, plural) ?? '',
    });
    if (holdsNames(name) && leads && isShortFor(name, 'verb-short', 0)) return termOf(name, 'verb', 0);
    const count = isPlural(printed, traced) ? 1 : 0;
    for (const key of keys) {
      if (isShortFor(key, 'short', 0)) return termOf(key, 'long', count);
      if (isShortFor(key, 'short', 1)) return termOf(key, 'long', 1);
    }
    // Where the locale has "vol.", a style may prefer "v.".
    if (holdsNames(name) || !word.endsWith('.')) return undefined;
    return keys.map((key) => termOf(key, 'long', count)).find(({ long }) => lettersOf(long).startsWith(letters));
  }
}

/** Between a number and its label there is at most an ordinal's ending; after names, a comma or a bracket. */
function mayTrail({ variable }: PrintedVariable, between: string): boolean {
  return holdsNames(variable.name)
    ? /^,?\s*[([]?$/.test(between)
    : MAY_TRAIL.test(variable.name) && /^[^\s,;:]{0,3}\s?$/.test(between);
}

/** French styles print "(dir.)" after editors with the term for a film's director. */
function isBorrowedRole(
  { start, end, term }: Abbreviation,
  variables: readonly PrintedVariable[],
  text: string,
): boolean {
  const editors = variables.findLast((variable) => variable.end <= start);
  if (editors?.variable.name !== 'editor' || term.key === 'editor' || !holdsNames(term.key)) return false;
  return /^\s*\($/.test(text.slice(editors.end, start)) && text[end] === ')';
}

/** Whether a label's period is a full stop too, since citeproc prints one for both. In "3rd ed. 4 vols. Kiel", both periods are. */
function endsSentence(
  { start, end, term }: Abbreviation,
  all: readonly Abbreviation[],
  variables: readonly PrintedVariable[],
  text: string,
): boolean {
  const value = variables.findLast((variable) => variable.start < start);
  if (!value || text[end - 1] !== '.' || value.end > end) return false;
  const { name } = value.variable;
  const isItsLabel = term.key === name || LABELS[name]?.includes(term.key) === true;
  if (!isItsLabel || !mayTrail(value, text.slice(value.end, start))) return false;
  return /^\s[^\s(\p{Ll}]/u.test(text.slice(end)) || (text[end] === ' ' && all.some((next) => next.start === end + 1));
}

function isPlural({ variable, start, end }: PrintedVariable, traced: readonly TracedText[]): boolean {
  const value = slice(traced, start, end);
  if (holdsNames(variable.name)) return new Set(value.flatMap(({ name }) => name ?? [])).size > 1;
  if (variable.name.startsWith('number-of-')) return textOfRuns(value) !== '1';
  return /^(?:page|locator|volume|issue)$/.test(variable.name) && /\d\s?[-–,&]\s?\p{L}?\d/u.test(textOfRuns(value));
}
