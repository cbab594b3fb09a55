// `num.names$` and `format.name$`: "Designing BibTeX Styles", section 5.4. BibTeX divides a name by stricter rules than biber
// does, and only these give its output, so `formats/bib/names.ts` cannot serve.
import type { Warn } from '../../../support/diagnostics.js';
import { endOfGroup, endOfLetters, isLetterCommand } from './text.js';
import { isLetter, isWhite, Traced } from './traced.js';

/** The names of a list, which "and" divides where it stands between spaces and outside braces. */
export function splitNames(list: string): [start: number, end: number][] {
  const names: [number, number][] = [];
  let start = 0;
  for (let index = 0; index < list.length;) {
    const isAnd = isWhite(list[index - 1]) && isWhite(list[index + 3]) && /^and$/i.test(list.slice(index, index + 3));
    if (isAnd) {
      names.push([start, index - 1]);
      start = index + 3;
    }
    index = list[index] === '{' ? endOfGroup(list, index) : index + 1;
  }
  return list ? [...names, [start, list.length]] : [];
}

interface Word {
  readonly text: string;
  /** What stands before it: a space, a hyphen, a tie or a comma. */
  readonly separator: string;
}

const isJoiner = (unit: string | undefined): boolean => unit === '-' || unit === '~';

/** Gives the words, and for each comma the number of words before it. */
function wordsOf(written: string, warn: Warn): { words: Word[]; commas: number[] } {
  let end = written.length;
  for (; isWhite(written[end - 1]) || isJoiner(written[end - 1]) || written[end - 1] === ','; end--)
    if (written[end - 1] === ',') warn(`the name "${written.trim()}" ends in a comma; remove it`);
  const words: { text: string; separator: string }[] = [];
  const commas: number[] = [];
  let separator: string | undefined = ' ';
  for (let index = 0; index < end;) {
    const unit = written.charAt(index);
    const next = unit === '{' ? endOfGroup(written, index) : index + 1;
    if (unit === ',' && commas.length === 2) {
      warn(`the name "${written.trim()}" has too many commas; put "and" between names`);
      separator ??= ' ';
    } else if (unit === ',') {
      commas.push(words.length);
      separator = unit;
    } else if (isWhite(unit) || isJoiner(unit)) separator ??= isWhite(unit) ? ' ' : unit;
    else {
      if (separator !== undefined) words.push({ text: '', separator });
      separator = undefined;
      const word = words.at(-1);
      if (word && unit !== '}') word.text += written.slice(index, next);
    }
    index = next;
  }
  return { words, commas };
}

/** Whether a word's first letter is small. A group is passed over, but a special character such as `{\"u}` is a letter. */
function isVon({ text }: Word): boolean {
  for (let index = 0; index < text.length; index++) {
    if (/[a-z]/i.test(text.charAt(index))) return text.charAt(index) >= 'a';
    if (text[index] !== '{') continue;
    const end = endOfGroup(text, index);
    if (text[index + 1] === '\\' && index + 3 < text.length) {
      const afterName = endOfLetters(text, index + 2);
      const name = text.slice(index + 2, afterName);
      return /^[^a-zA-Z]*[a-z]/.test(isLetterCommand(name) ? name : text.slice(afterName, end));
    }
    index = end - 1;
  }
  return false;
}

/** The words of the first name, the "von" part, the last name and the "Jr" part, by their letters in a format. */
type Parts = Readonly<Record<string, readonly Word[] | undefined>>;

function partsOf(written: string, warn: Warn): Parts {
  const { words, commas } = wordsOf(written, warn);
  const [lastEnd = words.length, juniorEnd = lastEnd] = commas;
  const mayBeVon = words.slice(0, Math.max(0, lastEnd - 1));
  let vonStart = commas.length > 0 ? 0 : mayBeVon.findIndex(isVon);
  let vonEnd = mayBeVon.findLastIndex(isVon) + 1;
  if (vonStart < 0) {
    // The last name of "Ida Yew-Ash" has two words.
    vonStart = mayBeVon.length;
    while (vonStart > 0 && words[vonStart]?.separator === '-') vonStart--;
    vonEnd = vonStart;
  }
  // If a name starts with a comma, BibTeX still prints what a format puts around the "von" part and the last name.
  const blank = commas[0] === 0 ? [{ text: '', separator: ' ' }] : undefined;
  return {
    f: commas.length > 0 ? words.slice(juniorEnd) : words.slice(0, vonStart),
    v: blank ?? words.slice(vonStart, vonEnd),
    l: blank ?? words.slice(vonEnd, lastEnd),
    j: words.slice(lastEnd, juniorEnd),
  };
}

function initialOf({ text }: Word): string {
  for (let index = 0; index < text.length; index++) {
    if (text[index] === '{' && text[index + 1] === '\\') return text.slice(index, endOfGroup(text, index));
    if (isLetter(text[index])) return /^[^]\uffff*/u.exec(text.slice(index))?.[0] ?? '';
  }
  return '';
}

/** A group of a format, such as `{, ff}` or `{f{.}~}`. */
interface Group {
  readonly before: string;
  /** `f` for the initials of the first name, `ff` for its words, or nothing. */
  readonly letters: string;
  readonly between?: string;
  readonly after: string;
}

/** `source` is what stands between the group's braces. A group with wrong letters is left out. */
function parseGroup(source: string): Group | undefined {
  const nextLetter = (from: number): number => {
    let index = from;
    while (index < source.length && !isLetter(source[index]))
      index = source[index] === '{' ? endOfGroup(source, index) : index + 1;
    return index;
  };
  const start = nextLetter(0);
  const letters = /^([fvlj])\1?/i.exec(source.slice(start))?.[0].toLowerCase() ?? '';
  const end = start + letters.length;
  if (nextLetter(end) < source.length) return undefined;
  const afterBetween = source[end] === '{' ? endOfGroup(source, end) : end;
  const between = afterBetween > end ? source.slice(end + 1, afterBetween - 1) : undefined;
  return { before: source.slice(0, start), letters, between, after: source.slice(afterBetween) };
}

const SHORTEST_UNTIED = 3;

class NameWriter {
  text = '';
  /** Where the name starts and ends. What the format puts around it is the style's. */
  start: number | undefined;
  end = 0;
  #groupStart = 0;
  /** BibTeX keeps this from one measurement to the next, so a special character after an open brace counts as several. */
  #depth = 0;

  add(text: string, isOfName = false): void {
    if (isOfName && text) this.start ??= this.text.length;
    this.text += text;
    if (isOfName && text) this.end = this.text.length;
  }

  group({ before, letters, between, after }: Group, words: readonly Word[]): void {
    this.#groupStart = this.text.length;
    this.add(before);
    words.forEach((word, index) => {
      if (index > 0) this.add(between ?? this.#usualBetween(word, letters, index === words.length - 1));
      this.add(letters.length > 1 ? word.text : initialOf(word), true);
    });
    // The period of an initial is part of the name.
    const period = letters.length === 1 && after.startsWith('.') ? '.' : '';
    this.add(period, true);
    this.add(after.slice(period.length));
    if (!this.text.endsWith('~')) return;
    // One tie at the end is a space if the part is long enough. Two are a tie that stays.
    this.text = this.text.slice(0, -1);
    if (!this.text.endsWith('~')) this.add(this.#isLong() ? ' ' : '~');
  }

  #usualBetween({ separator }: Word, letters: string, isLast: boolean): string {
    if (letters.length === 1) this.add('.');
    if (isJoiner(separator)) return separator;
    return isLast || !this.#isLong() ? '~' : ' ';
  }

  /** Braces count as characters here. */
  #isLong(): boolean {
    const { text } = this;
    let count = 0;
    for (let index = this.#groupStart; index < text.length && count < SHORTEST_UNTIED; count++) {
      const unit = text[index++];
      if (unit === '}') this.#depth--;
      else if (unit === '{' && ++this.#depth === 1 && text[index] === '\\') {
        index = endOfGroup(text, index - 1);
        this.#depth = 0;
      }
    }
    return count >= SHORTEST_UNTIED;
  }
}

/** Prints one name in a format such as `{f.~}{vv~}{ll}{, jj}`. */
export function formatName(name: Traced, format: string, warn: Warn): Traced {
  const parts = partsOf(name.text, warn);
  const writer = new NameWriter();
  for (let index = 0; index < format.length;) {
    const end = format[index] === '{' ? endOfGroup(format, index) : index + 1;
    const group = format[index] === '{' ? parseGroup(format.slice(index + 1, end - 1)) : undefined;
    const words = parts[group?.letters.charAt(0) ?? ''];
    if (format[index] !== '{') writer.add(format[index] === '}' ? '' : format.charAt(index));
    else if (!group) warn(`the format "${format}" has a letter that names no part of a name`);
    else if (words?.length !== 0) writer.group(group, words ?? []);
    index = end;
  }
  const { text, start = 0, end } = writer;
  const origin = name.originAt(name.origins.search(/[^\0]/));
  return new Traced(text.slice(0, start))
    .concat(Traced.from(text.slice(start, end), origin))
    .concat(new Traced(text.slice(end)));
}
