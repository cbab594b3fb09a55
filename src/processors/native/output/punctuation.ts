export interface Punctuation {
  /** Between the blocks of an entry. */
  readonly block: string;
  /** The mark that ends an entry, if any. */
  readonly end: string;
  /** The mark between the members of a set. By default a semicolon. */
  readonly betweenMembers?: string;
  /** Stands for the names of the entry before. */
  readonly dash: string;
  /** The dash is punctuated as the names would be. */
  readonly marksAfterDash: boolean;
  /** A mark after italic text is italic too. */
  readonly followsFont: boolean;
  /** A comma follows a question or exclamation mark even in American usage, which otherwise drops it. */
  readonly commaAfterQuestion: boolean;
  /** A comma or period goes inside quotation marks, as in American usage, whatever the language does. */
  readonly marksInsideQuotes: boolean;
  /** Back references follow the mark that ends an entry, rather than standing in its last sentence. */
  readonly backrefAfterEnd?: boolean;
}
