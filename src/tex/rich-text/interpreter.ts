import type { RichNode, RichText } from '../../model/text/rich-text.js';
import { LimitError, LIMITS } from '../../support/limits.js';
import { type TypesetterContext } from './typesetter.js';
import { COMMANDS } from './commands.js';
import { Cursor } from './cursor.js';
import { FieldExpander } from './field-expander.js';
import { htmlToTex } from './html.js';
import { applyLigatures, cleanText } from './ligatures.js';
import { interpretMath } from './math.js';
import { commonSymbol, otherSymbol } from './symbols.js';
import { tidy, trimEnd } from './tidy.js';
import type { Origins, TracedSource } from './traced-source.js';

const TEXT = /[^\\{}$]+/y;
const MARKUP = /[\\{}$<&]/;
const BLANK_LINE = /\n[ \t]*\n\s*/;
/** Two hyphens in these fields are no dash. */
const VERBATIM_FIELD = /^(?:url|doi|eprint)$/;

interface Mode {
  /** In typewriter type, two hyphens are two hyphens. */
  readonly literal?: boolean;
  /** By BibTeX's rule, a group that starts with a command does not protect its content. */
  readonly unprotected?: boolean;
}

/** Gives TeX its meaning as rich text. It expands nothing itself: a field with a macro goes through the expander first. */
export class Interpreter {
  #depth = 0;
  #lastCharacter = '';
  /** How many arguments have been typeset so far. */
  #arguments = 0;

  constructor(readonly expander = new FieldExpander()) {}

  /** With `origins`, the text of each field is in a `field` node. @throws LimitError */
  interpret(source: string, origins?: Origins): RichText {
    if (!origins && !MARKUP.test(source) && !source.includes('\n\n')) {
      const text = applyLigatures(cleanText(source), '').trim();
      return text ? [text] : [];
    }
    this.#depth = 0;
    this.#lastCharacter = '';
    return tidy(this.#expandAndRun({ text: this.expander.dialect ? source : htmlToTex(source), origins }));
  }

  #expandAndRun(given: TracedSource): RichNode[] {
    const { source = given, problems = [] } = this.expander.expand(given) ?? {};
    const nodes = this.#run(source.text, {}, source.origins);
    const doubts = Array.from(problems, (problem): RichNode => ({ kind: 'doubtful', problem, children: [] }));
    return doubts.length > 0 ? [...doubts, ...nodes] : nodes;
  }

  #run(source: string, mode: Mode, origins?: Origins): RichNode[] {
    if (++this.#depth > LIMITS.nesting) throw new LimitError(`groups are nested more than ${LIMITS.nesting} deep`);
    const cursor = new Cursor(source, 0, this.expander.dialect !== undefined, origins);
    const nodes: RichNode[] = [];
    while (!cursor.atEnd) {
      const result = origins ? this.#tracedStep(cursor, mode, nodes, origins) : this.#step(cursor, mode, nodes);
      if (typeof result === 'string') {
        nodes.push(result);
        this.#lastCharacter = result.at(-1) ?? this.#lastCharacter;
      } else for (const node of result) nodes.push(node);
    }
    this.#depth--;
    return nodes;
  }

  /**
   * Text ends where its origin changes. A command belongs to a field if all of it comes from there, as `\"o` may, or if it makes
   * something new of that one field, as `\url{…}` and `$…$` do. The arguments of any other have their own origins.
   */
  #tracedStep(cursor: Cursor, mode: Mode, nodes: RichNode[], origins: Origins): string | RichText {
    const start = cursor.index;
    let field = origins[start];
    let result: string | RichText;
    if (!'\\{}$'.includes(cursor.next)) {
      while (!cursor.atEnd && !'\\{}$'.includes(cursor.next) && origins[cursor.index] === field) cursor.index++;
      const literal = mode.literal === true || VERBATIM_FIELD.test(field ?? '');
      result = this.#text(cursor.source.slice(start, cursor.index), { ...mode, literal });
    } else {
      const before = this.#arguments;
      result = this.#step(cursor, mode, nodes);
      const all = new Set(origins.slice(start, cursor.index));
      if (this.#arguments === before) all.delete(undefined);
      [field] = all.size === 1 ? all : [];
    }
    if (field === undefined || result.length === 0) return result;
    if (typeof result === 'string') this.#lastCharacter = result.at(-1) ?? '';
    return [{ kind: 'field', name: field, children: [result].flat() }];
  }

  /** Typesets something that has just been read from a cursor. */
  #argument(cursor: Cursor, source: string, mode: Mode): RichNode[] {
    this.#arguments++;
    return this.#run(source, mode, cursor.originsOf(source));
  }

  #step(cursor: Cursor, mode: Mode, nodes: RichNode[]): string | RichText {
    switch (cursor.next) {
      case '\\':
        return this.#command(cursor, mode, nodes);
      case '{': {
        const group = cursor.group();
        if (group.startsWith('\\')) return this.#argument(cursor, group, { ...mode, unprotected: true });
        return this.#protect(cursor, group, mode);
      }
      case '}':
        cursor.index++;
        return [];
      case '$':
        return this.#dollar(cursor);
      default:
        return this.#text(cursor.take(TEXT)?.[0] ?? '', mode);
    }
  }

  #text(source: string, mode: Mode): string | RichText {
    const convert = (paragraph: string): string => {
      const text = cleanText(paragraph);
      return mode.literal ? text.replaceAll('~', '\u00a0') : applyLigatures(text, this.#lastCharacter);
    };
    if (!BLANK_LINE.test(source)) return convert(source);
    return source
      .split(BLANK_LINE)
      .flatMap((paragraph): RichText => [{ kind: 'paragraphBreak' }, convert(paragraph)])
      .slice(1);
  }

  #protect(cursor: Cursor, source: string, mode: Mode): RichText {
    const children = this.#argument(cursor, source, mode);
    return mode.unprotected ? children : [{ kind: 'protected', children }];
  }

  #dollar(cursor: Cursor): string | RichText {
    const delimiter = cursor.skip('$$') ? '$$' : (cursor.take(/\$/y)?.[0] ?? '');
    const start = cursor.index;
    const formula = cursor.until(delimiter);
    const isMoney =
      formula !== undefined &&
      /^\s?\d/.test(formula) &&
      /^\s?\d/.test(cursor.source.slice(cursor.index, cursor.index + 2)) &&
      !/[\\^_]/.test(formula);
    if (formula?.trim() && !isMoney) return this.#math(formula);
    cursor.index = start;
    return delimiter;
  }

  #math(formula: string): RichText {
    this.#lastCharacter = '$';
    return interpretMath(formula, (text) => this.#expandAndRun({ text }));
  }

  #command(cursor: Cursor, mode: Mode, nodes: RichNode[]): string | RichText {
    const name = cursor.command() ?? '';
    const afterName = cursor.index;
    if (/^[a-zA-Z]/.test(name)) cursor.skipSpaces();
    const typeset = this.expander.dialect?.get(name) ?? COMMANDS.get(name);
    const result = commonSymbol(name) ?? typeset?.(this.#context(cursor, mode, nodes)) ?? otherSymbol(name);
    if (result !== undefined) return result;
    cursor.index = afterName;
    return this.#unknown(name, cursor, mode);
  }

  #unknown(name: string, cursor: Cursor, mode: Mode): string | RichText {
    if (!/^[a-zA-Z]/.test(name)) return cleanText(name);
    const given: RichNode[] = [];
    if (cursor.next === '[' && /^\[[^\]]*\]\{/.test(cursor.source.slice(cursor.index, cursor.index + 200)))
      cursor.optional();
    while (cursor.next === '{') {
      const argument = cursor.group();
      if (argument.trim()) given.push(...(given.length > 0 ? [' '] : []), ...this.#protect(cursor, argument, mode));
    }
    const printed = given.length > 0 ? 'the text of its arguments' : 'its name';
    const problem = `\\${name} is not defined, so ${printed} is printed; define it in a @preamble or a file of macros`;
    return [
      { kind: 'doubtful', problem, children: given.length > 0 ? given : [{ kind: 'protected', children: [name] }] },
    ];
  }

  #context(cursor: Cursor, mode: Mode, nodes: RichNode[]): TypesetterContext {
    return {
      cursor,
      run: (source, literal = mode.literal) => this.#argument(cursor, source, { ...mode, literal }),
      argument: (literal = mode.literal) => this.#protect(cursor, cursor.argument(), { ...mode, literal }),
      math: (formula) => this.#math(formula),
      unskip: () => nodes.push(...trimEnd(nodes.splice(-2))),
    };
  }
}
