// Without biblatex's files, a document gets the nearest built-in style, with its preamble's options and customisations.
import type { BibStrings } from '../../native/locale/bib-strings.js';
import type { LocaleDefinition } from '../../native/locale/definition.js';
import type { StyleDefinition } from '../../native/style/definition.js';
import type { Style } from '../../native/style/style.js';
import { applySourcemap, type DataTemplates } from '../../../model/bib/data-templates.js';
import { abbreviates, journalKey } from '../../../model/bib/journals.js';
import { IDLE_OPTIONS, parseEntryOptions, type OptionValues } from '../../../model/bib/options.js';
import { languageName, primaryLanguage } from '../../../model/text/languages.js';
import { printedBy } from '../commands/strings.js';
import type { LatexDocument } from '../../../documents/latex/document.js';
import { dataModelOf, declaredTemplates } from '../templates.js';
import { Customisations } from './customisations.js';

/**
 * The built-in style that stands in for a style of biblatex or BibTeX. The first match counts; with none, `numeric`
 * serves.
 */
const NEAREST: readonly (readonly [RegExp, string])[] = [
  [/chicago-notes/, 'chicago-notes'],
  [/chicago/, 'chicago-authordate'],
  [/^apa(?!like)/, 'apa'],
  [/^ieee(?!-alpha)/i, 'ieee'],
  [/^mla/, 'mla'],
  [/^(?:vancouver|nejm|ama$)/, 'vancouver'],
  [/nature/, 'nature'],
  [/^(?:aps|aip)/, 'phys'],
  [/alpha/, 'alphabetic'],
  [/year|author-?date|harvard|apalike|nat$|agsm|abnt$|bath/, 'authoryear'],
  [/title|verbose|notes|reading|oscola/, 'authortitle'],
];

export function nearestStyle(name: string): string {
  return NEAREST.find(([pattern]) => pattern.test(name))?.[1] ?? 'numeric';
}

/** The styles that differ from their stand-in only in how they cite. Their lists are right, so they get no warning. */
const SAME_LIST = /^(?:authortitle-(?:ti?comp|terse)|verbose(?:-(?:ibid|i?note|trad\d))?|ieee-comp)$/;

/**
 * The package options that are applied while the document is read. They need no warning, though no built-in style has
 * them.
 */
const FOLLOWED =
  /^(?:style|bibstyle|citestyle|datamodel|refsection|refsegment|sortlocale|sortupper|\w+templatename|language|autolang=(?:none|hyphen))(?:=|$)/;

/** The built-in styles, which this layer may not import and is given by `api`. */
export interface BuiltIns {
  readonly isStyle: (name: string) => boolean;
  readonly compile: (name: string) => Style;
  /** The words of a style in a language, or undefined if the language is not built in. */
  readonly strings: (style: string, tag: string) => BibStrings | undefined;
}

/**
 * A built-in style for one document. It is made when biblatex is loaded, and `choose` gives it with the preamble's
 * changes.
 */
export class BuiltInStyle {
  readonly #name: string;
  readonly #customisations: Customisations;

  constructor(
    readonly document: LatexDocument,
    readonly builtIns: BuiltIns,
  ) {
    const { style: named, session } = document;
    const wanted = named?.name ?? 'numeric';
    const name = builtIns.isStyle(wanted) ? wanted : nearestStyle(wanted);
    if (!named) session.report.warn({}, `the document does not load biblatex, so the built-in style ${name} stands in`);
    else if (name !== wanted && !SAME_LIST.test(wanted))
      session.warn(`the style ${named.name} is not installed, so the built-in ${name} stands in for it`);
    session.options.onUnknown = (): void => undefined;
    this.#name = name;
    this.#customisations = new Customisations(session, builtIns.compile(name));
  }

  #options(): OptionValues {
    const { session, declarations } = this.document;
    const { style } = this.#customisations;
    const values: Record<string, string> = {};
    for (const [name, given] of session.options.global) {
      const value = name === 'sorting' && declarations.sorting.templates.has(given) ? 'style' : given;
      const isKnown =
        Object.hasOwn(style.options, name) &&
        Object.hasOwn(parseEntryOptions(`${name}=${value}`, style.dataModel.options), name);
      if (isKnown) values[name] = value;
      else if (!IDLE_OPTIONS.has(name) && !FOLLOWED.test(`${name}=${value}`))
        session.report.warn(
          {},
          `the built-in style has no option ${name}=${value}, so it is not applied; install biblatex to have it`,
        );
    }
    return values;
  }

  /** The style's rules for inheritance, sorting and labels, with the document's declarations on top. */
  #templates(): Partial<DataTemplates> {
    const declared = declaredTemplates(this.document.session, this.document.declarations);
    const base = this.#customisations.style.templates;
    const types = Object.entries(declared.typeOptions ?? {}).map(
      ([type, options]) => [type, { ...base.typeOptions[type], ...options }] as const,
    );
    return {
      ...declared,
      inheritance: [...base.inheritance, ...(declared.inheritance ?? [])],
      typeOptions: { ...base.typeOptions, ...Object.fromEntries(types) },
      sourcemap: (entry) => applySourcemap(base, declared.sourcemap?.(entry) ?? entry),
    };
  }

  #locale(tag: string): LocaleDefinition {
    const { session } = this.document;
    const { main } = session.languages;
    const strings = this.builtIns.strings(this.#name, tag);
    if (!strings)
      session.report.warn({}, `${main} is not built in, so the words are English; install biblatex to have it`);
    const inheritedFrom = languageName(primaryLanguage(tag));
    const defined = [inheritedFrom, main].flatMap((name) => [...session.languages.definedFor(name).strings]);
    const terms = defined.map(([key, { short }]) => {
      const text = printedBy(session, short);
      const long = strings?.get(key)?.long ?? '';
      // An author's abbreviation keeps the built-in expansion only if it abbreviates the same words: "Hg." in place of
      // "Hrsg." does, but "comp." in place of "ed. by" does not.
      const forms = [long, strings?.get(key)?.short ?? '', ...(key === 'andothers' ? ['et al.'] : [])];
      const isShortForm =
        long && text.includes('.') && forms.some((form) => abbreviates(journalKey(text), journalKey(form)));
      return [key, isShortForm ? `${long}|${text}|${text}` : text] as const;
    });
    // Redefining `pages`, as in "pp. 3–5", must not change "320 pp.", for which biblatex has the strings
    // `pagetotal(s)`.
    const totals = Object.entries({ pagetotal: 'page', pagetotals: 'pages' }).flatMap(([total, key]) => {
      const term = strings?.get(key);
      return term ? [[total, `${term.long}|${term.short}`] as const] : [];
    });
    return { tag, extends: strings ? tag : 'en', terms: Object.fromEntries([...totals, ...terms]) };
  }

  choose(tag: string): { readonly definition: StyleDefinition; readonly locale: LocaleDefinition } {
    const { session, declarations } = this.document;
    const definition = {
      ...this.#customisations.toDefinition(),
      extends: this.#name,
      options: this.#options(),
      dataModel: dataModelOf(session, declarations),
      templates: this.#templates(),
    };
    return { definition, locale: this.#locale(tag) };
  }
}
