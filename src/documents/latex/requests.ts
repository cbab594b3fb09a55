// The commands with which a document asks for its lists: biblatex's manual, 3.8.2 and 3.8.10.
import type { Position } from '../../support/diagnostics.js';
import { WORK_OF_A_RECORD } from '../../tex/processor/input.js';
import { Variable, type Scope } from '../../tex/processor/scope.js';
import { keyValues, type Meaning, type Token, type Tokens } from '../../tex/processor/token.js';
import type { Session } from '../../processors/biblatex/session.js';
import type { RefSection, RefSections } from './refsections.js';

/** The commands whose meaning has changed since a list was requested, each with the meaning that it had then. */
type Surroundings = readonly (readonly [Token, Meaning | undefined])[];

/** A `\printbibliography`, or one of its relatives. */
export interface ListRequest {
  readonly options: readonly (readonly [name: string, value: Tokens | undefined])[];
  readonly position: Position;
  readonly section: RefSection;
  /** The options of the `refcontext` around the command. */
  readonly context?: ReadonlyMap<string, string>;
  /** Whether the command is `\printbibheading`, which prints no entries. */
  readonly isHeading?: boolean;
  /** The argument of `\printbiblist`, if that is the command. */
  readonly biblist?: string;
  /** The language that `\selectlanguage` has chosen at this place, if any. */
  readonly language?: string;
  /** Keeps the result of its first call, which `LatexDocument.run` makes when the document ends. */
  readonly surroundings?: () => Surroundings;
}

/**
 * The commands that are not set back for a list: categories, which LaTeX passes to its next run, so that a later
 * `\addtocategory` counts too, and the functions of expl3, which are defined only when they are first named.
 */
const HOLDS_THROUGHOUT = /^blx@catg@|^[a-z_]+:[a-zA-Z]*$/;

/** A list is printed after the whole document has been read, but with the definitions that held at its place. */
function noteSurroundings(scope: Scope): () => Surroundings {
  const meanings = Array.from(scope.commands, ({ meaning }) => meaning);
  let changed: Surroundings | undefined;
  return () =>
    (changed ??= [...scope.commands].flatMap((token, index) =>
      token.meaning === meanings[index] || HOLDS_THROUGHOUT.test(token.text) ? [] : [[token, meanings[index]] as const],
    ));
}

export function addRequests(session: Session, sections: RefSections, lists: ListRequest[]): void {
  const { tex } = session;
  const context = new Variable<ReadonlyMap<string, string> | undefined>(tex.scope, undefined);
  const categories: string[] = [];
  const request = (source: Tokens, kind: Pick<ListRequest, 'isHeading' | 'biblist'> = {}): void => {
    tex.spend(WORK_OF_A_RECORD);
    const defaults = kind.biblist === undefined ? tex.bodyOf('blx@printbib@defaults') : undefined;
    const options = [defaults ?? [], source]
      .flatMap((list) => keyValues(list))
      .map(([name, value]) => [name, value && name.startsWith('se') ? tex.expandAll(value) : value] as const);
    const number = options.find(([name]) => name === 'section')?.[1];
    const section = (number && sections.all[Number(tex.textOf(number))]) ?? sections.current;
    const surroundings = noteSurroundings(tex.scope);
    const language = session.languages.inText;
    lists.push({ options, position: tex.position, section, context: context.value, ...kind, language, surroundings });
    if (!kind.isHeading && !kind.biblist) tex.assign('blx@hook@bibinit@next', undefined, true);
  };
  tex.command('printbibliography printbibheading', (name) => {
    request(tex.optional() ?? [], { isHeading: name === 'printbibheading' });
  });
  session.hook('AtNextBibliography', 'blx@hook@bibinit@next');
  tex.command('DeclareBibliographyCategory', () => categories.push(tex.name()));
  tex.command('bibbysection bibbysegment bibbycategory', (name) => {
    const given = tex.optional() ?? [];
    const numbers = (count: number): number[] => Array.from({ length: count }, (_, index) => index + 1);
    const filters =
      name === 'bibbycategory'
        ? categories.map((category) => `category=${category},heading=${category}`)
        : name === 'bibbysection'
          ? numbers(sections.all.length - 1).map((number) => `section=${number}`)
          : numbers(sections.segments.count).map((number) => `segment=${number}`);
    for (const filter of filters) request([...tex.tokenize(`${filter},`), ...given]);
  });
  const optionsIn = (source: Tokens = []): [string, string][] =>
    keyValues(source).map(([name, value = []]) => [name, tex.textOf(value)]);
  tex.command('DeclareRefcontext', () => {
    tex.define(`blx@refcontext@${tex.name()}`, tex.argument(), true);
  });
  tex.command('refcontext newrefcontext localrefcontext', () => {
    const given = tex.optional();
    const next = tex.nextNonSpace();
    tex.back(next);
    const declared = next.text === '{' ? tex.bodyOf(`blx@refcontext@${tex.name()}`) : undefined;
    context.set(new Map([...optionsIn(declared), ...optionsIn(given)]));
  });
  tex.command('endrefcontext', () => {
    context.set(undefined);
  });
  tex.command('printbiblist printshorthands', (name) => {
    request(tex.optional() ?? [], { biblist: name === 'printbiblist' ? tex.name() : 'shorthand' });
  });
}
