import { DATA_MODELS, STRING_SETS, STYLES, VARIANTS } from '../../styles/index.js';
import type { StringSet } from '../processors/native/locale/locale.js';
import { checkDefinition, checkOverrides } from '../processors/native/style/check.js';
import {
  EMPTY_STYLE,
  extendStyle,
  withCurrentNames,
  type StyleDefinition,
} from '../processors/native/style/definition.js';
import type { Style } from '../processors/native/style/style.js';
import { BIBLATEX_DATA_MODEL } from '../model/bib/data-model.js';
import { checkChoice } from '../support/checks.js';
import { BibtagError } from '../support/diagnostics.js';
import { LIMITS } from '../support/limits.js';
import { suggest } from '../support/suggest.js';

export const DEFAULT_STYLE = 'chicago-authordate';

interface Compiled {
  readonly style: Style;
  /** The built-in style that it starts from, or itself. */
  readonly builtIn: Style;
}

/** Entries that are read without a style must serve any built-in one, so all of those share what each declares. */
export const BUILT_IN_DATA_MODEL = DATA_MODELS.reduce((model, more) => model.extend(more), BIBLATEX_DATA_MODEL);

const ROOT_STYLE: Style = { ...EMPTY_STYLE, dataModel: BUILT_IN_DATA_MODEL };
const compiled = new WeakMap<StyleDefinition, Compiled>();

function findBuiltIn(name: string): StyleDefinition | undefined {
  return STYLES.find((candidate) => candidate.name === name)?.definition ?? VARIANTS.get(name);
}

export function isBuiltInStyle(name: string): boolean {
  return findBuiltIn(name) !== undefined;
}

function builtInStyle(name: string): StyleDefinition {
  const definition = findBuiltIn(name);
  if (definition) return definition;
  const names = STYLES.map((candidate) => candidate.name);
  const candidates = name.includes('-') ? [...names, ...VARIANTS.keys()] : names;
  throw new BibtagError('usage', `unknown style "${name}"; ${suggest(name, candidates)}`);
}

function stringSetOf({ stringSet }: StyleDefinition): StringSet | undefined {
  if (typeof stringSet !== 'string') return stringSet;
  checkChoice('the set of strings', stringSet, [...STRING_SETS.keys()]);
  return STRING_SETS.get(stringSet);
}

/** The tests check the built-in styles, which spares every run that work. */
function compile(source: string | StyleDefinition, isInBuiltIn: boolean, depth: number): Compiled {
  const written = typeof source === 'string' ? builtInStyle(source) : source;
  const known = compiled.get(written);
  if (known) return known;
  if (depth > LIMITS.nesting) throw new BibtagError('usage', 'the style extends itself');
  const isBuiltIn = isInBuiltIn || typeof source === 'string';
  const definition = withCurrentNames(written);
  if (!isBuiltIn) checkDefinition(definition);
  const base =
    definition.extends === undefined
      ? { style: ROOT_STYLE, builtIn: ROOT_STYLE }
      : compile(definition.extends, isBuiltIn, depth + 1);
  const style = extendStyle(base.style, definition, stringSetOf(definition));
  if (!isBuiltIn) checkOverrides(definition, style, base.style, base.builtIn);
  const result = { style, builtIn: isBuiltIn ? style : base.builtIn };
  compiled.set(written, result);
  return result;
}

/** A definition with all that it extends folded in. @throws BibtagError if part of it can have no effect. */
export function compileStyle(source: string | StyleDefinition, isTrusted = false): Style {
  return compile(source, isTrusted, 0).style;
}

/** The names of the built-in styles, with a line on each. */
export function listStyles(): { name: string; description: string }[] {
  return STYLES.map(({ name, description }) => ({ name, description }));
}
