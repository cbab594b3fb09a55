/** What someone did for a work, where one phrase can name several things. */
export type Role =
  'editor' | 'translator' | 'compiler' | 'commentator' | 'annotator' | 'introduction' | 'foreword' | 'afterword';

/**
 * Words by biblatex's names for them. `volume|vol.` gives the full and the abbreviated form, and a third form is the longest that a
 * style prints. A leading `=` keeps a word from ever being capitalised, `^` raises the rest of a word, and `{from}` is where
 * "from the French" goes.
 * A name may end in `withday`, for the form of a month after its day, or in `one`, `few` or `many`, for the form after such a number.
 */
export type Terms = Readonly<Record<string, string>>;

export interface Typography {
  readonly quotes: readonly [opening: string, closing: string];
  readonly innerQuotes: readonly [opening: string, closing: string];
  /** A comma or period after a closing quotation mark moves before it. */
  readonly marksInsideQuotes?: boolean;
  /** A space goes before a colon, semicolon, question mark or exclamation mark. */
  readonly spacesMarks?: boolean;
  /** "A, B, and C". */
  readonly serialComma?: boolean;
  /** Between the ends of a range of pages or dates. By default an en dash. */
  readonly rangeDash?: string;
}

/** Patterns over `{year}`, `{month}`, `{day}`, and the two-digit `{mm}` and `{dd}`, by the parts that they print. */
export interface DatePatterns {
  readonly full: string;
  readonly monthYear: string;
  readonly monthDay: string;
  /** The end of a range within one month, in languages that put the month first. */
  readonly dayYear?: string;
  /** The start of a range within one month, if not just the day. */
  readonly dayAlone?: string;
  readonly numeric: string;
  readonly numericMonthYear: string;
  /** The day of the month, if not just its number. */
  readonly day?: (day: number) => string;
}

/** All that depends on the language of a list. */
export interface Locale {
  /** A BCP 47 tag. */
  readonly tag: string;
  readonly typography: Typography;
  readonly dates: DatePatterns;
  readonly terms: Terms;
  /** @deprecated A style brings its own words, as its `stringSet`. */
  readonly styleTerms?: Readonly<Partial<Record<string, Terms>>>;
  /** @deprecated A style brings its own patterns, as its `stringSet`. */
  readonly styleDates?: Readonly<Partial<Record<string, DatePatterns>>>;
  /** The form that goes with "edition", or with "series". */
  readonly ordinal: (number: number, noun?: 'series') => string;
  /** "from the French", given "French". */
  readonly fromLanguage: (language: string) => string;
  /** The words for each role in a phrase that names several. */
  readonly roleWords: Readonly<Record<Role, string>>;
  /** "edited and translated by", given "edited" and "translated". `list` joins words as the language does. */
  readonly rolePhrase: (
    words: readonly string[],
    roles: readonly Role[],
    list: (words: readonly string[]) => string,
  ) => string;
  /** Shortens a phrase to end in an apostrophe, if the text after it calls for that. */
  readonly elide?: (phrase: string, next: string) => string;
  /** The word for "and", if it depends on the word after it. */
  readonly and?: (next: string) => string;
}

/** Where a family of styles has its own words and dates, by language. English stands in for a word that a locale lacks. */
export interface StringSet {
  readonly terms: Readonly<Record<string, Terms | undefined>>;
  readonly dates?: Readonly<Record<string, DatePatterns | undefined>>;
}
