// Without biblatex's files, a document gets the nearest built-in style. What cannot be applied to that is reported.
import type { LocaleDefinition } from '../../engine/locale/definition.js';
import type { StyleDefinition } from '../../engine/style/definition.js';
import type { OptionValues } from '../../model/bib/options.js';
import type { Position } from '../../support/diagnostics.js';
import { IDLE_OPTIONS } from '../commands/options.js';
import { printedBy } from '../commands/strings.js';
import type { LatexDocument } from '../latex/document.js';
import type { Session } from '../session.js';

/** By the name of a style of biblatex or BibTeX. The first that matches counts, and else `numeric`. */
const NEAREST: readonly (readonly [RegExp, string])[] = [
  [/^chicago-(?:notes|authordate)$/, '$&'],
  [/chicago/, 'chicago-authordate'],
  [/^apa(?!like)/, 'apa'],
  [/^ieee(?!-alpha)/i, 'ieee'],
  [/alpha/, 'alphabetic'],
  [/year|author-?date|harvard|apalike|nat$|agsm|abnt$|bath/, 'authoryear'],
  [/title|verbose|mla|notes|reading|oscola/, 'authortitle'],
];

/** These differ from the style that they are named after only in how they cite. */
const VARIANT = /^(?:(numeric|alphabetic|authoryear|authortitle)(?:-(?:[it]{0,2}comp|verb|ibid|terse))?|(ieee)-comp)$/;

/** They have had their effect before a style is chosen, or concern only citations. */
const FOLLOWED = /^(?:defernumbers|natbib|sortcites|refsection|refsegment|block|language)$/;

/** The commands of biblatex.def that authors redefine. */
const REDEFINABLE =
  `newunitpunct newblockpunct finentrypunct labelnamepunct subtitlepunct intitlepunct bibpagespunct bibpagerefpunct
  multinamedelim finalnamedelim revsdnamedelim revsdnamepunct andothersdelim multilistdelim finallistdelim nametitledelim nameyeardelim
  finalandcomma bibnamedash mkbibnamefamily mkbibnamegiven mkbibnameprefix mkbibnamesuffix bibinitperiod bibinitdelim bibrangedash`.split(
    /\s+/,
  );
const HOOKS = { 'blx@hook@bibitem': '\\AtEveryBibitem', 'blx@env@bibliography': '\\defbibenvironment' };
const KINDS: Readonly<Record<string, string>> = { macro: 'macro', driver: 'driver', delimiter: 'delimiter' };

export interface BuiltIns {
  /** The options that a built-in style has. */
  readonly optionsOf: (style: string) => readonly string[];
  readonly hasLocale: (tag: string) => boolean;
}

export function nearestStyle(name: string): { readonly style: string; readonly isSame: boolean } {
  const variant = VARIANT.exec(name);
  if (variant) return { style: variant[1] ?? 'ieee', isSame: true };
  const style = NEAREST.find(([pattern]) => pattern.test(name))?.[1].replace('$&', name) ?? 'numeric';
  return { style, isSame: style === name };
}

/** Watches a preamble from the point where it loads biblatex, and then gives the style. */
export class BuiltInStyle {
  readonly #session: Session;
  readonly #unapplied = new Map<string, Position>();
  readonly #originals: readonly unknown[];

  constructor(readonly document: LatexDocument) {
    const session = (this.#session = document.session);
    const { tex } = session;
    session.onUnknownOption = (): void => undefined;
    session.onDeclared = (kind, name): void => {
      this.#unapplied.set(`the ${KINDS[kind] ?? 'format'} "${name}"`, tex.position);
    };
    this.#originals = REDEFINABLE.map((name) => tex.scope.meaningOf(name));
  }

  #optionsFor(known: readonly string[]): OptionValues {
    const { options, report } = this.#session;
    const values: Record<string, string> = {};
    for (const [name, value] of options) {
      if (known.includes(name)) values[name] = value;
      else if (!IDLE_OPTIONS.has(name) && !FOLLOWED.test(name))
        report.warn({}, `the built-in style has no option ${name}, so it is not applied; install biblatex to have it`);
    }
    return values;
  }

  #reportUnapplied(): void {
    const { tex, report, options, typeOptions } = this.#session;
    const { sorting, inheritance } = this.document.declarations;
    const changed = REDEFINABLE.filter(
      (name, index) =>
        tex.scope.meaningOf(name) !== this.#originals[index] &&
        !this.#unapplied.has(`the delimiter "${name}"`) &&
        !(name.startsWith('bibinit') && options.has('terseinits')),
    );
    const others = [
      ...changed.map((name) => `\\${name}`),
      ...Object.entries(HOOKS).flatMap(([hook, command]) => (tex.bodyOf(hook)?.length ? command : [])),
      ...[...typeOptions.keys()].map((type) => `the options for @${type}`),
      ...(sorting.size > 0 ? ['\\DeclareSortingTemplate'] : []),
      ...(inheritance.length > 0 ? ['\\DeclareDataInheritance'] : []),
    ];
    for (const [what, position] of [...this.#unapplied, ...others.map((own) => [own, undefined] as const)])
      report.warn(
        { position },
        `the change to ${what} is not applied to the built-in style; install biblatex to have it`,
      );
  }

  #locale(tag: string, hasLocale: BuiltIns['hasLocale']): LocaleDefinition {
    const session = this.#session;
    const { main } = session.languages;
    if (!hasLocale(tag))
      session.report.warn({}, `${main} is not built in, so the words are English; install biblatex to have it`);
    session.isPrinting = true;
    const strings = [...session.languages.definedFor(main).strings];
    const terms = Object.fromEntries(strings.map(([key, { short }]) => [key, printedBy(session, short)]));
    session.isPrinting = false;
    // Only `american` puts a full stop inside quotation marks.
    const typography = main === 'english' ? { marksInsideQuotes: false } : {};
    return { tag, extends: hasLocale(tag) ? tag : 'en-US', terms, typography };
  }

  choose(
    tag: string,
    { optionsOf, hasLocale }: BuiltIns,
  ): { readonly definition: StyleDefinition; readonly locale: LocaleDefinition } {
    const { style: own, bibtexStyle, session } = this.document;
    const name = own?.name ?? bibtexStyle ?? 'plain';
    const { style, isSame } = nearestStyle(name);
    if (!own)
      session.report.warn(
        {},
        `the document does not load biblatex, so the built-in style ${style} stands in for BibTeX's ${name}`,
      );
    else if (!isSame)
      session.report.warn({}, `the style ${name} is not installed, so the built-in ${style} stands in for it`);
    const sorting: OptionValues = !own && name.startsWith('unsrt') ? { sorting: 'none' } : {};
    const options = { ...sorting, ...this.#optionsFor(optionsOf(style)) };
    this.#reportUnapplied();
    return { definition: { extends: style, options }, locale: this.#locale(tag, hasLocale) };
  }
}
