import { LimitError, LIMITS } from '../../support/limits.js';
import { Cursor } from './cursor.js';

export interface Macro {
  /** What stands before the first parameter, and then what ends each parameter; mostly nothing. */
  readonly delimiters: readonly string[];
  /** Makes the first parameter optional. */
  readonly defaultArgument?: string;
  readonly body: string;
  /** The author means to replace a command, not just to supply one that might be missing. */
  readonly replaces?: boolean;
  /** The built-in command that `\let` made this another name for. */
  readonly aliasOf?: string;
}

export type Macros = Map<string, Macro>;

/** Gives a macro that no source has defined, such as one of a style's. */
export type MacroSupplier = (name: string) => Macro | undefined;

export class SuppliedMacros extends Map<string, Macro> {
  constructor(readonly supply: MacroSupplier) {
    super();
  }

  override get(name: string): Macro | undefined {
    return super.get(name) ?? this.supply(name);
  }
}

const PLAIN_DEFINERS = new Set(['def', 'gdef', 'edef', 'xdef']);
const LATEX_DEFINER = /^(?:(?:new|renew|provide)(?:command|robustcmd)|DeclareRobustCommand|DeclareMathOperator)$/;

/** A macro that draws a letter or a logo from boxes means what the built-in command of its name does. */
const DRAWS =
  /\\(?:[hv]box|setbox|kern|[hv]skip|raise|raisebox|lower|accent|ooalign|[lr]lap|font|vrule|if[a-z]*)(?![a-zA-Z])/;

export function isDefiner(command: string): boolean {
  return command === 'let' || PLAIN_DEFINERS.has(command) || LATEX_DEFINER.test(command);
}

export function simpleMacro(body: string, parameters = 0): Macro {
  return { delimiters: Array<string>(parameters + 1).fill(''), body };
}

function readMacro(definer: string, cursor: Cursor, macros: Macros): Macro {
  if (definer === 'let') {
    cursor.skip('=');
    const target = cursor.argument().trim();
    if (!target.startsWith('\\')) return simpleMacro(target);
    return macros.get(target.slice(1)) ?? { ...simpleMacro(target), aliasOf: target.slice(1) };
  }
  if (PLAIN_DEFINERS.has(definer)) {
    const parameters = cursor.take(/[^{}]*/y)?.[0] ?? '';
    return { delimiters: parameters.split(/#[1-9]/, 10).map((delimiter) => delimiter.trim()), body: cursor.argument() };
  }
  if (definer === 'DeclareMathOperator') return simpleMacro(`\\operatorname{${cursor.argument()}}`);
  const parameters = Number(/^\s*(\d)\s*$/.exec(cursor.optional() ?? '')?.[1] ?? 0);
  const defaultArgument = cursor.optional();
  return { ...simpleMacro(cursor.argument(), parameters), defaultArgument };
}

/** Reads the definition that follows a command such as `\newcommand`. One that `isFallback` yields to a built-in command. */
export function readDefinition(definer: string, cursor: Cursor, macros: Macros, isFallback = false): void {
  cursor.skip('*');
  const name = cursor.argument().trim();
  const macro = readMacro(definer, cursor, macros);
  const provides = definer.startsWith('provide');
  if (!name.startsWith('\\') || (provides && macros.has(name.slice(1)))) return;
  const replaces = definer.startsWith('renew') || !(provides || isFallback || DRAWS.test(macro.body));
  macros.set(name.slice(1), { ...macro, replaces });
}

/** Collects the definitions in a preamble or a file of macros. One under a condition is taken to supply what is missing. */
export function collectDefinitions(source: string, macros: Macros): void {
  const cursor = new Cursor(source, 0, true);
  let conditions = 0;
  let isAfterTest = false;
  while (cursor.take(/[^\\]*/y) && !cursor.atEnd) {
    const command = cursor.command() ?? '';
    if (/^(?:@ifundefined|ifundef|ifdef|ifcsundef|ifcsdef|ifthenelse)$/.test(command)) isAfterTest = true;
    else if (/^if(?:x|defined|csname|num|cat)?$/.test(command)) conditions++;
    else if (command === 'fi') conditions = Math.max(0, conditions - 1);
    else if (isDefiner(command)) {
      readDefinition(command, cursor, macros, isAfterTest || conditions > 0);
      isAfterTest = false;
    }
  }
}

export function stripComments(source: string): string {
  return source.replace(/\\[^]|%.*\n?[ \t]*/g, (match) => (match.startsWith('%') ? '' : match));
}

function readArguments({ delimiters, defaultArgument }: Macro, cursor: Cursor): string[] {
  cursor.skip(delimiters[0] ?? '');
  return delimiters.slice(1).map((delimiter, index) => {
    if (index === 0 && defaultArgument !== undefined) return cursor.optional() ?? defaultArgument;
    return (delimiter ? cursor.until(delimiter) : undefined) ?? cursor.argument();
  });
}

/** Joins pieces of source so that a command at the end of one does not run into letters at the start of the next. */
function join(before: string, after: string): string {
  const runsOn = /^[a-zA-Z]/.test(after) && /\\[a-zA-Z]+$/.test(before.slice(-64));
  return runsOn ? `${before} ${after}` : before + after;
}

/** Replaces a macro's arguments at the cursor by its expansion. */
export function expand(name: string, macro: Macro, cursor: Cursor): void {
  const values = readArguments(macro, cursor);
  let expansion = '';
  for (const piece of macro.body.split(/(#[#1-9])/)) {
    const value = /^#[1-9]$/.test(piece) ? (values[Number(piece[1]) - 1] ?? '') : piece === '##' ? '#' : piece;
    expansion = join(expansion, value);
    if (expansion.length + cursor.source.length - cursor.index > LIMITS.fieldSize) {
      throw new LimitError(
        `\\${name} expands to more than ${LIMITS.fieldSize} characters; check whether it calls itself`,
      );
    }
  }
  cursor.source = join(expansion, cursor.rest());
  cursor.index = 0;
}
