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

const TEXT = /[^\\{}$]+/y;
const MARKUP = /[\\{}$<&]/;
const BLANK_LINE = /\n[ \t]*\n\s*/;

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

  constructor(readonly expander = new FieldExpander()) {}

  /** @throws LimitError */
  interpret(source: string): RichText {
    if (!MARKUP.test(source) && !source.includes('\n\n')) {
      const text = applyLigatures(cleanText(source), '').trim();
      return text ? [text] : [];
    }
    this.#depth = 0;
    this.#lastCharacter = '';
    return tidy(this.#expandAndRun(this.expander.dialect ? source : htmlToTex(source)));
  }

  #expandAndRun(source: string): RichNode[] {
    const expansion = this.expander.expand(source);
    if (!expansion) return this.#run(source, {});
    const doubts = Array.from(expansion.problems, (problem): RichNode => ({ kind: 'doubtful', problem, children: [] }));
    return [...doubts, ...this.#run(expansion.source, {})];
  }

  #run(source: string, mode: Mode): RichNode[] {
    if (++this.#depth > LIMITS.nesting) throw new LimitError(`groups are nested more than ${LIMITS.nesting} deep`);
    const cursor = new Cursor(source, 0, this.expander.dialect !== undefined);
    const nodes: RichNode[] = [];
    while (!cursor.atEnd) {
      const result = this.#step(cursor, mode, nodes);
      if (typeof result === 'string') {
        nodes.push(result);
        this.#lastCharacter = result.at(-1) ?? this.#lastCharacter;
      } else for (const node of result) nodes.push(node);
    }
    this.#depth--;
    return nodes;
  }

  #step(cursor: Cursor, mode: Mode, nodes: RichNode[]): string | RichText {
    switch (cursor.next) {
      case '\\':
        return this.#command(cursor, mode, nodes);
      case '{': {
        const group = cursor.group();
        if (group.startsWith('\\')) return this.#run(group, { ...mode, unprotected: true });
        return this.#protect(group, mode);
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

  #protect(source: string, mode: Mode): RichText {
    const children = this.#run(source, mode);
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
    return interpretMath(formula, (text) => this.#expandAndRun(text));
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
      if (argument.trim()) given.push(...(given.length > 0 ? [' '] : []), ...this.#protect(argument, mode));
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
      run: (source, literal = mode.literal) => this.#run(source, { ...mode, literal }),
      argument: (literal = mode.literal) => this.#protect(cursor.argument(), { ...mode, literal }),
      math: (formula) => this.#math(formula),
      unskip: () => nodes.push(...trimEnd(nodes.splice(-2))),
    };
  }
}
