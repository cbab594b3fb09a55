import { languageTag, primaryLanguage } from '../../../model/text/languages.js';
import type { ExtendedLocale } from './definition.js';
import type { DatePatterns, Role, StringSet, Terms } from './locale.js';

export interface Term {
  readonly long: string;
  readonly short: string;
  /** What a style that asks for the long form gets, if that is still abbreviated. */
  readonly fuller?: string;
  readonly keepsCase?: boolean;
}

const FROM = /( ?)\{from\}( ?)/;

const ROLE_CODES: Readonly<Record<string, Role | undefined>> = {
  tr: 'translator',
  cp: 'compiler',
  co: 'commentator',
  an: 'annotator',
  in: 'introduction',
  fo: 'foreword',
  af: 'afterword',
};

function parseTerm(source: string): Term {
  const keepsCase = source.startsWith('=');
  const [long = '', short = long, fuller] = source.slice(keepsCase ? 1 : 0).split('|');
  return { long, short, fuller, keepsCase };
}

function mapTerm(term: Term, change: (text: string, form: 'long' | 'short') => string): Term {
  return { ...term, long: change(term.long, 'long'), short: change(term.short, 'short') };
}

/** The words of one style in one language. */
export class BibStrings {
  readonly dates: DatePatterns;
  readonly #terms: ReadonlyMap<string, Term>;
  #languageNames: Intl.DisplayNames | undefined;
  #plurals: Intl.PluralRules | undefined;

  /** `ofStyle` has the `terms` of each definition that the style is made of, in the order in which they apply. */
  constructor(
    readonly locale: ExtendedLocale,
    set: StringSet = { terms: {} },
    ofStyle: readonly StringSet['terms'][] = [],
  ) {
    const tags = [locale.base ?? locale, locale].flatMap(({ tag }) => [primaryLanguage(tag), tag]);
    const inLanguage = (terms: StringSet['terms']): (Terms | undefined)[] =>
      [...new Set(tags)].map((tag) => terms[tag]);
    // A locale that has "editor" but not "editors" uses its singular, and not the English plural.
    const hasLocalSingular = (key: string): boolean => key.endsWith('s') && key.slice(0, -1) in locale.terms;
    // Words that only English has, such as those of American law, are better than none.
    const english = Object.entries(set.terms.en ?? {}).filter(([key]) => !hasLocalSingular(key));
    const layers = [
      Object.fromEntries(english),
      locale.terms,
      ...inLanguage(set.terms),
      locale.ownTerms,
      ...ofStyle.flatMap(inLanguage),
    ];
    const sources = layers.flatMap((terms) => Object.entries(terms ?? {}));
    this.#terms = new Map(sources.map(([key, source]) => [key, parseTerm(source)]));
    this.dates = { ...(tags.map((tag) => set.dates?.[tag]).findLast(Boolean) ?? locale.dates), ...locale.ownDates };
  }

  get keys(): string[] {
    return [...this.#terms.keys()];
  }

  /** `origin` is the language that a translation was made from. */
  get(key: string, origin?: string): Term | undefined {
    const term = this.#terms.get(key) ?? this.#language(key) ?? this.#rolePhrase(key);
    return term?.long.includes('{') ? this.#withOrigin(term, origin) : term;
  }

  /** The key of the form that agrees with a number before it, where the language has several. */
  afterNumber(key: string, number: string): string {
    if (!/^\d+$/.test(number) || !['one', 'few', 'many'].some((form) => this.#terms.has(key + form))) return key;
    this.#plurals ??= new Intl.PluralRules(this.locale.tag);
    const inflected = key + this.#plurals.select(Number(number));
    return this.#terms.has(inflected) ? inflected : key;
  }

  /** Joins words as in "A, B, and C". */
  readonly list = (words: readonly string[]): string => {
    const last = words.at(-1) ?? '';
    if (words.length < 2) return last;
    const comma = words.length > 2 && this.locale.typography.serialComma ? ',' : '';
    return `${words.slice(0, -1).join(', ')}${comma} ${this.and(last)} ${last}`;
  };

  and(next: string): string {
    return this.locale.and?.(next) ?? this.#terms.get('and')?.long ?? '&';
  }

  /** "edited and translated by". */
  byRoles(roles: readonly Role[], origin?: string): Term {
    const words = roles.map((role) => this.#withOrigin(parseTerm(this.locale.roleWords[role]), origin));
    return mapTerm({ long: '', short: '' }, (_, form) =>
      this.locale.rolePhrase(
        words.map((word) => word[form]),
        roles,
        this.list,
      ),
    );
  }

  /** "ed. and trans." */
  joined(keys: readonly string[]): Term {
    return mapTerm({ long: '', short: '' }, (_, form) => this.list(keys.map((key) => this.get(key)?.[form] ?? key)));
  }

  #withOrigin(term: Term, origin: string | undefined): Term {
    const name = origin ? (this.get(`lang${origin.replace(/^lang/, '')}`) ?? parseTerm(origin)) : undefined;
    return mapTerm(term, (text, form) =>
      name
        ? text.replace('{from}', () => this.locale.fromLanguage(name[form]))
        : text.replace(FROM, (_, before: string, after: string) => before && after),
    );
  }

  /** biblatex's keys for several roles, such as `byeditortr` for "edited and translated by". */
  #rolePhrase(key: string): Term | undefined {
    const [, lead, others] = /^by(editor|translator)((?:tr|cp|co|an|in|fo|af){1,3})$/.exec(key) ?? [];
    const roles = others?.match(/../g)?.flatMap((code) => ROLE_CODES[code] ?? []);
    return roles && this.byRoles([lead as Role, ...roles]);
  }

  /** The names of languages come from the Unicode locale data, unless the locale has its own. */
  #language(key: string): Term | undefined {
    const tag = key.startsWith('lang') ? languageTag(key.slice('lang'.length)) : undefined;
    if (!tag) return undefined;
    this.#languageNames ??= new Intl.DisplayNames(this.locale.tag, { type: 'language' });
    return parseTerm(this.#languageNames.of(key === 'langnorwegian' ? 'no' : tag) ?? key);
  }
}
