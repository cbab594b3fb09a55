// A document or a style is run in a processor of its own, whose commands print entries. The fields' processor copies a
// definition from there when it first meets the name, so nothing that a field does can change the document or the style.
import { newRegister } from '../processor/primitives.js';
import { RELAX, type Processor } from '../processor/processor.js';
import { charactersOf, substitute } from '../processor/token-cache.js';
import {
  Category,
  DeferredMacro,
  fromString,
  inGroup,
  type Macro,
  type Meaning,
  type Tokens,
} from '../processor/token.js';
import { documentCommand } from '../processor/xparse.js';
import type { FieldProcessor } from './field-processor.js';

export interface DocumentMacros {
  readonly tex: Processor;
  /** babel's name for the language of the list. */
  readonly language: string;
  /** Whether the document has run some source already. A second `\let\old\emph` would make a macro call itself. */
  hasRun(source: string): boolean;
  /** The text that some tokens print in the document. */
  print(tokens: Tokens): string;
}

/** Arguments that have markup wait behind characters of the private use area while a macro is run in the document. */
const FIRST_PLACEHOLDER = 0xe000;
const ABOUT_THE_ENTRY = /^if(?:field|list|name|entry|keyword|category)/;

export function inheritMacros(document: DocumentMacros, fields: FieldProcessor): void {
  const { tex, builtIn } = fields;
  const copy = (tokens: Tokens): Tokens =>
    tokens.map((token) => {
      if (token.category === Category.command) return tex.cs(token.text);
      return token.category === Category.active ? tex.scope.active(token.text) : token;
    });

  /** The tests and inner commands of biblatex in a macro, such as `\ifcapital`. Only the document's processor has them. */
  const biblatexCommandsIn = ({ body }: Macro): string[] =>
    body.flatMap(({ meaning }) => {
      const name = meaning?.kind === 'command' || meaning?.kind === 'expandable' ? (meaning.name ?? '') : '';
      return /^if|@|^usebibmacro$/.test(name) && !builtIn.has(name) ? name : [];
    });

  const printInDocument = (name: string, original: Macro, copied: Macro): void => {
    const values = tex.argumentsOf(copied) ?? [];
    const given = values.map((value, index) =>
      charactersOf(value) === false ? fromString(String.fromCharCode(FIRST_PLACEHOLDER + index)) : value,
    );
    const text = document.print(inGroup(substitute(original.body, given)));
    tex.push(fromString(text).flatMap((token) => values[token.text.charCodeAt(0) - FIRST_PLACEHOLDER] ?? token));
    const test = biblatexCommandsIn(original).find((command) => ABOUT_THE_ENTRY.test(command));
    if (test && document.tex.authored.has(name))
      fields.problems.add(`\\${name} uses \\${test}, which sees no entry from inside a field; check what it prints`);
  };

  const inherit = (name: string, meaning: Meaning | undefined): Meaning | undefined => {
    if (!meaning || meaning === RELAX || meaning.kind === 'character' || meaning.kind === 'value') return meaning;
    if (meaning.kind === 'register') {
      // biblatex's counters, such as `author`, change with each entry.
      if (name.startsWith('c@') && !document.tex.authored.has(name)) return undefined;
      const value = meaning.get();
      return newRegister(tex, meaning.type, typeof value === 'number' ? value : copy(value));
    }
    if (meaning.kind === 'command' && meaning.xparse)
      return documentCommand(tex, copy(meaning.xparse.signature), copy(meaning.xparse.body));
    if (meaning.kind !== 'macro') return builtIn.get(meaning.name ?? '');
    const { delimiters, defaultArgument, isProtected } = meaning;
    const macro = new DeferredMacro(
      () => copy(meaning.body),
      delimiters.map(copy),
      defaultArgument && copy(defaultArgument),
      isProtected,
    );
    if (biblatexCommandsIn(meaning).length === 0) return macro;
    return { kind: 'command', run: printInDocument.bind(undefined, name, meaning, macro) };
  };

  if (document.tex.scope.meaningOfNew) tex.run([tex.cs('@loadexpl')]);
  fields.language = document.language;
  for (const [name, original] of document.tex.aliases) tex.aliases.set(name, original);
  // The author's definition of a name such as `\up` counts here, even if the document's processor has kept its own.
  tex.scope.inherit = (name): Meaning | undefined =>
    inherit(name, document.tex.scope.meaningOf(name)) ?? inherit(name, document.tex.authored.get(name));
  // A style's version of a built-in command is applied when the entry is printed. The author's replaces it at once.
  for (const [name, meaning] of document.tex.authored) {
    if (!fields.isTypesetter(name) || (meaning?.kind === 'macro' && biblatexCommandsIn(meaning).length > 0)) continue;
    const inherited = inherit(name, meaning);
    if (inherited) tex.assign(name, inherited);
  }
}
