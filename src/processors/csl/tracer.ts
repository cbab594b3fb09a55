// citeproc returns strings. Its own hook for marking variables changes their punctuation and misnames substitutes, so
// we note where each node of its output comes from, and put marks around the nodes only when their text is final.
import type { Font } from '../../model/document/document.js';
import { changeFont, PLAIN } from '../../model/text/font.js';
import type { FontChange } from '../../model/text/rich-text.js';
import { citeproc, type Blob, type Engine, type NameOutput, type Queue, type CompiledElement } from './citeproc.js';

/** One of the locale's terms, as it is printed and in full. */
export interface Term {
  readonly key: string;
  readonly short: string;
  readonly long: string;
  /** The abbreviation's period also ends a sentence, as in "2nd ed. Kiel". */
  readonly endsSentence?: boolean;
}

/** What a stretch of text belongs to. `variable` and `name` are new objects at each printing, so `===` tells two printings apart. */
export interface Origin {
  readonly id?: string;
  readonly variable?: { readonly name: string };
  /** An empty object that all the text of one name shares. */
  readonly name?: object;
  readonly term?: Term;
  readonly isDash?: boolean;
  readonly isInMargin?: boolean;
}

export interface TracedText extends Origin {
  readonly text: string;
  readonly font: Font;
}

/** Marked text is OPEN, the mark's number, BEGIN, the text, CLOSE. These are noncharacters, which Unicode reserves for programs. */
const OPEN = '\ufdd0';
const BEGIN = '\ufdd1';
const CLOSE = '\ufdd2';
export const RESERVED = /[\ufdd0-\ufdef]/g;

const FONTS: readonly (readonly [attribute: string, value: string, change: FontChange])[] = [
  ['@font-style', 'italic', 'italic'],
  ['@font-style', 'oblique', 'italic'],
  ['@font-style', 'normal', 'upright'],
  ['@font-variant', 'small-caps', 'smallCaps'],
  ['@font-variant', 'normal', 'upright'],
  ['@font-weight', 'bold', 'bold'],
  ['@font-weight', 'normal', 'medium'],
  ['@vertical-align', 'sup', 'superscript'],
  ['@vertical-align', 'sub', 'subscript'],
];

export class Tracer {
  readonly #origins = new WeakMap<Blob, Origin>();
  #marks: (Origin | FontChange)[] = [];
  #leaves: Origin[] = [];
  #current: Origin = {};
  /** The short term that the running element has fetched, and may be about to print. */
  #fetched: Term | undefined;
  /** For each item, the variable of its first names. A dash for repeated names is tagged as that variable. */
  readonly #leads = new Map<string | undefined, Origin['variable']>();

  /** `adapt` is called for each of the objects with which the engine prints names. */
  constructor(
    readonly engine: Engine,
    readonly adapt: (names: NameOutput) => void,
  ) {
    for (const elements of [engine.citation.tokens, engine.bibliography.tokens, ...Object.values(engine.macros)])
      for (const element of elements) this.#watchElement(element);
    this.#watchQueue(engine.output);
    this.#watchQueue(engine.dateput);
    this.#watchNames();
    this.#watchTerms();
    this.#markOutput();
  }

  /** Calls the engine, and reads the marks in the strings that it returns. */
  trace(print: () => readonly string[]): TracedText[][] {
    this.#marks = [];
    this.#leaves = [];
    this.#leads.clear();
    return print().map((text) => this.#parse(text));
  }

  #parse(text: string): TracedText[] {
    const texts: TracedText[] = [];
    const open: Omit<TracedText, 'text'>[] = [{ font: PLAIN }];
    for (const [match, index] of text.matchAll(/\ufdd0(\d+)\ufdd1|\ufdd2|[^\ufdd0-\ufdd2]+/g)) {
      const top = open.at(-1) ?? { font: PLAIN };
      const mark = index === undefined ? undefined : this.#marks[Number(index)];
      if (mark)
        open.push(typeof mark === 'string' ? { ...top, font: changeFont(top.font, mark) } : { ...top, ...mark });
      else if (match === CLOSE) open.pop();
      else texts.push({ ...top, text: match });
    }
    return texts;
  }

  #note(blob: Blob | false | undefined, origin: Origin): void {
    if (blob && typeof blob === 'object') this.#origins.set(blob, { ...origin, ...this.#origins.get(blob) });
  }

  #watchElement(element: CompiledElement): void {
    const name = element.variables_real?.[0];
    const printsVariable = name !== undefined && ['text', 'number', 'date'].includes(element.name);
    const { END, SINGLETON } = citeproc();
    element.execs.unshift((_, item) => {
      this.#fetched = undefined;
      if (printsVariable && element.tokentype !== END) this.#current = { id: item.id, variable: { name } };
      else if (!this.#current.variable) this.#current = { id: item.id };
    });
    if ((printsVariable && element.tokentype === SINGLETON) || (element.name === 'date' && element.tokentype === END))
      element.execs.push((_, item) => {
        this.#current = { id: item.id };
      });
  }

  #watchQueue(queue: Queue): void {
    const append = queue.append.bind(queue);
    queue.append = (...values) => {
      if (!append(...values)) return false;
      if (!this.#isFinal) return true;
      const [content] = values;
      const level = queue.current.value();
      const blob = (Array.isArray(level) ? level : (level?.blobs as Blob[] | undefined))?.at(-1);
      const isNumber = typeof content === 'object' && blob?.num !== undefined;
      const { id, variable } = this.#current;
      // citeproc holds the letter of 2004a as a number, and all other parts of a date as text.
      if (isNumber && variable?.name === 'issued') this.#note(blob, { id, variable: { name: 'year-suffix' } });
      else if (isNumber || typeof content !== 'object')
        this.#note(blob, { ...this.#current, ...this.#termIn(content) });
      return true;
    };
  }

  #termIn(content: unknown): Pick<Origin, 'term'> {
    const simplify = (text: string): string => text.toLowerCase().replaceAll('.', '');
    const term = this.#fetched;
    if (!term || typeof content !== 'string' || simplify(content) !== simplify(term.short)) return {};
    this.#fetched = undefined;
    return { term };
  }

  #watchTerms(): void {
    const getTerm = this.engine.getTerm.bind(this.engine);
    this.engine.getTerm = (key, form, plural, ...rest) => {
      const text = getTerm(key, form, plural, ...rest);
      const isShort = typeof text === 'string' && /^(?:short|verb-short|symbol)$/.test(form ?? '');
      // citeproc fetches the label of each number that it prints, and volume "V" is not the term "v.".
      const isInValue = this.#current.variable !== undefined && !key.startsWith('month-');
      if (isShort && !isInValue)
        this.#fetched = {
          key,
          short: text,
          long: getTerm(key, form === 'verb-short' ? 'verb' : 'long', plural) ?? text,
        };
      return text;
    };
  }

  /** citeproc makes a new `nameOutput` as it goes, so a setter wraps each one. */
  #watchNames(): void {
    let current: NameOutput | undefined;
    const set = (names: NameOutput): void => {
      current = names;
      if (Object.hasOwn(names, '_applyLabels')) return;
      this.adapt(names);
      const applyLabels = names._applyLabels.bind(names);
      names._applyLabels = (blob, name) => {
        const { id } = this.#current;
        const variable = { name };
        if (this.#isFinal && !this.#leads.has(id)) this.#leads.set(id, variable);
        this.#note(blob, { id, variable });
        return applyLabels(blob, name);
      };
      for (const method of ['_renderPersonalName', '_renderInstitutionName'] as const) {
        const render = names[method].bind(names);
        names[method] = (...values) => {
          // An editor called Ed is not the term "ed.".
          this.#fetched = undefined;
          const blob = render(...values);
          this.#note(blob, { name: {} });
          return blob;
        };
      }
    };
    Object.defineProperty(this.engine, 'nameOutput', { get: () => current, set });
  }

  /** citeproc also prints for sort keys and to find ambiguous citations. That text is never marked. */
  get #isFinal(): boolean {
    return !this.engine.tmp.just_looking && !this.engine.tmp.suppress_decorations;
  }

  #wrap(mark: Origin | FontChange, text = ''): string {
    return text && `${OPEN}${this.#marks.push(mark) - 1}${BEGIN}${text}${CLOSE}`;
  }

  #markOutput(): void {
    const { output, fun } = this.engine;
    for (const [attribute, value, change] of FONTS)
      (fun.decorate[attribute] ??= {})[value] = (_, text) => this.#wrap(change, text);
    fun.decorate['@origin'] = { true: (_, text, index) => this.#wrap(this.#leaves[Number(index)] ?? {}, text) };
    (fun.decorate['@display'] ??= {})['left-margin'] = (_, text) =>
      `${this.#wrap({ isInMargin: true }, text)}${/ \ufdd2*$/.test(text ?? '') ? '' : ' '}`;

    const dash = this.engine.bibliography.opt['subsequent-author-substitute'];
    const markLeaves = (blob: Blob, inherited: Origin): void => {
      const origin = { ...inherited, ...this.#origins.get(blob) };
      if (typeof blob.blobs !== 'string') {
        for (const child of Array.isArray(blob.blobs) ? blob.blobs : []) markLeaves(child, origin);
        return;
      }
      const isDash = blob.blobs === dash && !this.#origins.has(blob);
      const { id } = this.#current;
      const leaf = isDash ? { id, variable: this.#leads.get(id), ...origin, isDash } : origin;
      // citeproc reuses blobs such as "and" in many entries, so the origin from an earlier entry is removed.
      const others = blob.decorations.filter(([name]) => name !== '@origin');
      blob.decorations = [['@origin', 'true', String(this.#leaves.push(leaf) - 1)], ...others];
    };
    const toString = output.string.bind(output);
    output.string = (state, blobs, parent) => {
      if (blobs === output.queue && this.#isFinal) for (const blob of blobs) markLeaves(blob, {});
      return toString(state, blobs, parent);
    };
  }
}
