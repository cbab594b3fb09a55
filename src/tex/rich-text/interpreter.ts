import type { RichNode, RichText } from '../../model/text/rich-text.js';
import { Growth, LimitError, LIMITS } from '../../support/limits.js';
import { type Typesetter, type TypesetterContext } from './typesetter.js';
import { COMMANDS } from './commands.js';
import { Cursor } from './cursor.js';
import { htmlToTex } from './html.js';
import { applyLigatures, cleanText } from './ligatures.js';
import { expand, isDefiner, readDefinition, type Macro, type Macros } from './macros.js';
import { interpretMath } from './math.js';
import { packWith } from './packs/index.js';
import { commonSymbol, otherSymbol } from './symbols.js';
import { tidy, trimEnd } from './tidy.js';

const TEXT = /[^\\{}$]+/y;
const MARKUP = /[\\{}$<&]/;
const BLANK_LINE = /\n[ \t]*\n\s*/;

/** Packages define these in ways that only TeX can run, or to gain an effect that we give them anyway. */
const NEVER_REDEFINED = new Set(['noopsort', 'url', 'href', 'path', 'TeX', 'LaTeX', 'cprime', 'cdprime']);

/** Each call of a macro copies the rest of its field. This bounds that work for a whole input. */
const MOST_COPIED = 256 * 1024 * 1024;

interface Mode {
  /** In typewriter type, two hyphens are two hyphens. */
  readonly literal?: boolean;
  /** By BibTeX's rule, a group that starts with a command does not protect its content. */
  readonly unprotected?: boolean;
}

/** Gives TeX its meaning as rich text. One serves all the fields of an input, and knows that input's macros. */
export class Interpreter {
  #calls = 0;
  #depth = 0;
  /** The characters that macros have added to the current field. */
  #added = 0;
  #copied = 0;
  readonly #growth = new Growth();
  #lastCharacter = '';
  #localMacros: Macros | undefined;

  /** `dialect` holds commands of the input's format. With it, `@` is a letter and nothing is HTML. */
  constructor(
    readonly macros: Macros = new Map(),
    readonly dialect?: ReadonlyMap<string, Typesetter>,
  ) {}

  /** @throws LimitError */
  interpret(source: string): RichText {
    if (!MARKUP.test(source) && !source.includes('\n\n')) {
      const text = applyLigatures(cleanText(source), '').trim();
      return text ? [text] : [];
    }
    this.#calls = this.#depth = this.#added = 0;
    this.#lastCharacter = '';
    this.#localMacros = undefined;
    const text = tidy(this.#run(this.dialect ? source : htmlToTex(source), {}));
    this.#growth.allowFor(source.length);
    this.#growth.add(this.#added, 'macros');
    return text;
  }

  #run(source: string, mode: Mode): RichNode[] {
    if (++this.#depth > LIMITS.nesting) throw new LimitError(`groups are nested more than ${LIMITS.nesting} deep`);
    const cursor = new Cursor(source, 0, this.dialect !== undefined);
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

  /** Authors' macros are expanded first, since the parser of mathematics does not know them. */
  #math(formula: string): RichText {
    const cursor = new Cursor(formula);
    let expanded = '';
    while (!cursor.atEnd) {
      expanded += cursor.take(/[^\\]*/y)?.[0] ?? '';
      const name = cursor.command();
      if (name === undefined) break;
      const macro = this.#ownMacro(name);
      if (macro) {
        expanded += ' ';
        this.#expand(name, macro, cursor);
      } else expanded += `\\${name}`;
    }
    this.#lastCharacter = '$';
    return interpretMath(expanded, (text) => this.#run(text, {}));
  }

  #ownMacro(name: string): Macro | undefined {
    return this.#localMacros?.get(name) ?? this.macros.get(name);
  }

  #expand(name: string, macro: Macro, cursor: Cursor): void {
    const rest = cursor.source.length - cursor.index;
    expand(name, macro, cursor);
    this.#added += Math.max(0, cursor.source.length - rest);
    this.#copied += cursor.source.length;
    if (++this.#calls > LIMITS.macroCalls || this.#copied > MOST_COPIED) {
      throw new LimitError(`\\${name} does not stop expanding; check whether it calls itself`);
    }
  }

  #command(cursor: Cursor, mode: Mode, nodes: RichNode[]): string | RichText {
    const written = cursor.command() ?? '';
    const afterName = cursor.index;
    if (/^[a-zA-Z]/.test(written)) cursor.skipSpaces();

    const defined = this.#ownMacro(written);
    const name = defined?.replaces && !NEVER_REDEFINED.has(written) ? (defined.aliasOf ?? written) : written;
    const own = name === written ? defined : this.#ownMacro(name);
    const dialectCommand = this.dialect?.get(name);
    if (dialectCommand) return dialectCommand(this.#context(cursor, mode, nodes));
    if (!own?.replaces || name !== written || NEVER_REDEFINED.has(name)) {
      const builtIn = commonSymbol(name) ?? COMMANDS.get(name)?.(this.#context(cursor, mode, nodes));
      if (builtIn !== undefined) return builtIn;
    }
    if (isDefiner(name)) {
      readDefinition(name, cursor, (this.#localMacros ??= new Map<string, Macro>()));
      return [];
    }
    const pack = own ? undefined : packWith(name);
    const macro = own ?? pack?.macros.get(name);
    if (macro) {
      this.#expand(name, macro, cursor);
      if (!pack?.ambiguous.has(name)) return [];
      const problem = `\\${name} is not defined, so it is taken from the macros of ${pack.name}; if it means something else, define it`;
      return [{ kind: 'doubtful', problem, children: [] }];
    }
    const symbol = otherSymbol(name);
    if (symbol !== undefined) return symbol;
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
      define: (name, macro) => (this.#localMacros ??= new Map<string, Macro>()).set(name, macro),
      unskip: () => nodes.push(...trimEnd(nodes.splice(-2))),
    };
  }
}
