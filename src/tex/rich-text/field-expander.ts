import { Growth, LimitError } from '../../support/limits.js';
import { Category } from '../processor/token.js';
import { COMMANDS } from './commands.js';
import { inheritMacros, type DocumentMacros } from './document-macros.js';
import { FieldProcessor, INCOMPLETE_CONDITIONAL } from './field-processor.js';
import { commonSymbol, symbolTable } from './symbols.js';
import { replaceInSource, type TracedSource } from './traced-source.js';
import type { Typesetter } from './typesetter.js';

/** Packages define these in ways that only TeX can run, or to gain an effect that we give them anyway. */
const NEVER_REDEFINED = ['noopsort', 'url', 'href', 'path', 'TeX', 'LaTeX', 'cprime', 'cdprime'];

const COMMAND = /\\([a-zA-Z]+|[^])/g;
const INTERNAL_COMMAND = /\\([a-zA-Z@]+|[^])/g;
const ADDRESS_OR_COMMENT = /\\(?:url|href|doi|path)\s*(?:\{(?:[^{}%]|%(?!\n))*\}|\|[^|\n]*\|)|\\[^]|%.*(\n[ \t]*)?/g;
const AT_SIGN = 0x40;
const PERCENT_SIGN = 0x25;

/** After this much work on one input, each further field gets `SMALL_LIMIT`, so that a thousand endless ones take no minutes. */
const MOST_WORK = 60_000_000;
const SMALL_LIMIT = 20_000;

export interface Expansion {
  readonly source: TracedSource;
  readonly problems: Iterable<string>;
}

interface Definitions {
  readonly source: string;
  /** Hears why the rest of them could not be read. */
  readonly warn: (message: string) => void;
}

/**
 * In an address, `%` starts no comment. Nor does it on a last line, since a `@preamble` is often one long line, or where it
 * comes from a field, as in "50% more".
 */
export function stripComments(source: TracedSource): TracedSource {
  const escaped = replaceInSource(source, /\\[^]|%/g, ({ 0: match, index }) =>
    match === '%' && source.origins?.[index] ? '\\%' : match,
  );
  return replaceInSource(escaped, ADDRESS_OR_COMMENT, ([match, lineEnd]) => (lineEnd === undefined ? match : ''));
}

/** Expands the macros in the fields of one input. The processor is set up only when a field needs it. */
export class FieldExpander {
  readonly #definitions: Definitions[] = [];
  #definitionsRun = 0;
  #processor: FieldProcessor | undefined;
  #work = 0;
  readonly #growth = new Growth();

  /**
   * `dialect` holds the commands of a `thebibliography`. With it, `@` is a letter, and what one item defines holds for the next,
   * since TeX reads the items in the order that we do.
   */
  constructor(
    readonly document?: DocumentMacros,
    readonly dialect?: ReadonlyMap<string, Typesetter>,
  ) {}

  /** Adds TeX source such as a `@preamble`, which is run for its definitions. */
  define(source: string, warn: Definitions['warn']): void {
    if (source.includes('\\')) this.#definitions.push({ source, warn });
  }

  /** An expander that starts with the definitions so far, and keeps its further ones to itself. */
  withDialect(dialect: ReadonlyMap<string, Typesetter>): FieldExpander {
    const expander = new FieldExpander(this.document, dialect);
    for (const { source, warn } of this.#definitions) expander.define(source, warn);
    return expander;
  }

  /** Gives nothing if a field has no macro. @throws LimitError */
  expand(given: TracedSource): Expansion | undefined {
    const { text: field } = given;
    this.#growth.allowFor(field.length);
    if (!field.includes('\\') || this.#isPlain(field)) return undefined;
    const processor = this.#prepared();
    const { tex } = processor;
    // Only a defined name goes beyond ASCII: `\oé` is `\o` and a letter.
    const separated = replaceInSource(
      given,
      /\\([a-zA-Z]+)([^\0-\x7f][^\0-@[-`{-\x7f]*)/g,
      ([whole, name = '', rest = '']) =>
        tex.cs(name + (/^\p{L}*/u.exec(rest)?.[0] ?? '')).meaning ? whole : `\\${name} ${rest}`,
    );
    tex.renewExpansionLimit(this.#work > MOST_WORK ? SMALL_LIMIT : undefined);
    try {
      const source = this.dialect ? processor.expand(separated) : this.#expandAlone(processor, separated);
      this.#growth.add(Math.max(0, source.text.length - field.length), 'macros');
      return { source, problems: processor.problems };
    } finally {
      this.#work += tex.work;
    }
  }

  /** Fields are read before it is known which entries are printed, and in which order. So even a `\gdef` ends with its field. */
  #expandAlone(processor: FieldProcessor, field: TracedSource): TracedSource {
    const { scope } = processor.tex;
    scope.journal = new Map();
    scope.beginGroup();
    try {
      return processor.expand(field);
    } finally {
      scope.endGroup();
      for (const [token, meaning] of scope.journal) scope.replaceGlobal(token, meaning);
      if (scope.journal.size > 0)
        processor.problems.add('a global assignment in a field holds only for that field; check the later entries');
      scope.journal = undefined;
    }
  }

  #isPlain(field: string): boolean {
    const hasDefinitions = this.document !== undefined || this.#definitions.length > 0 || this.#processor !== undefined;
    for (const { 0: command, 1: name = '', index } of field.matchAll(this.dialect ? INTERNAL_COMMAND : COMMAND)) {
      const isKnown = COMMANDS.has(name) || this.dialect?.has(name) || commonSymbol(name) || !/^[a-zA-Z@]/.test(name);
      if (isKnown && !hasDefinitions) continue;
      const processor = this.#prepared();
      if (isKnown ? !processor.isBuiltIn(name) : !processor.isUndefined(name)) return false;
      if (name === 'begin' && hasDefinitions) return false;
      if (!isKnown && field.charCodeAt(index + command.length) > 0x7f) return false;
    }
    return true;
  }

  #prepared(): FieldProcessor {
    const processor = (this.#processor ??= this.#createProcessor());
    const { tex } = processor;
    for (const { source, warn } of this.#definitions.slice(this.#definitionsRun)) {
      this.#definitionsRun++;
      const restoreCategories = tex.scope.saveCategories();
      tex.scope.setCategory(AT_SIGN, Category.letter);
      tex.renewExpansionLimit(this.#work > MOST_WORK ? SMALL_LIMIT : undefined);
      try {
        // With `@` as a letter, `\@` would take the space after it.
        processor.expand({ text: stripComments({ text: source }).text.replaceAll('\\@ ', '\\@\\ ') });
        if (processor.problems.has(INCOMPLETE_CONDITIONAL)) warn(INCOMPLETE_CONDITIONAL);
      } catch (error) {
        if (!(error instanceof LimitError)) throw error;
        warn(`the definitions are not read to their end: ${error.message}`);
      }
      this.#work += tex.work;
      restoreCategories();
    }
    return processor;
  }

  #createProcessor(): FieldProcessor {
    const dialect = [...(this.dialect?.keys() ?? [])];
    const symbols = symbolTable().flatMap(([name]) => (commonSymbol(name) ? name : []));
    const processor = new FieldProcessor(
      [...COMMANDS.keys(), ...symbols, ...dialect],
      [...NEVER_REDEFINED, ...dialect],
    );
    const { scope } = processor.tex;
    scope.setCategory(PERCENT_SIGN, Category.other);
    if (this.dialect) scope.setCategory(AT_SIGN, Category.letter);
    if (this.document) inheritMacros(this.document, processor);
    return processor;
  }
}
