// The state of a run of biblatex that is not kept in TeX's definitions, in three parts with different lifetimes.
import type { Entry } from '../../model/bib/entry.js';
import { nameIdentity } from '../../model/bib/name.js';
import type { Meaning, Token, Tokens } from '../../tex/processor/token.js';
import type { ListContext } from '../native/style/style.js';
import type { CitationLog } from './citation-log.js';

/** The package options. The commands in `commands/options.ts` set them. */
export class OptionState {
  /** The latest value of each option that has been set for the whole document. */
  readonly global = new Map<string, string>();
  /** What `\ExecuteBibliographyOptions[book]{…}` sets for one entry type. */
  readonly byType = new Map<string, [name: string, value: Tokens | undefined][]>();
  /** The options that an entry may have beyond those of the built-in styles: a few of biblatex's, and the style's. */
  readonly ofEntries = new Set(['noinherit', 'noroman', 'nametemplates', 'skipbiblist', 'skiplos']);

  constructor(public onUnknown: (name: string, value: Tokens | undefined) => void) {}
}

/** What a style and a preamble declare while they are loaded. */
export class Declared {
  /** A listener that hears of each format, macro and driver as it is declared. */
  listener: ((kind: string, name: string) => void) | undefined;
  /** The formats that have been declared for all types at once, as by `\DeclareFieldFormat*`. */
  readonly starredFormats = new Set<string>();
  /** The code of `\DeclareFieldInputHandler` and its kin, by the macro that holds the field. It runs when an entry is loaded. */
  readonly inputHandlers = new Map<Token, Tokens>();
  /** The parts that the style's data model adds to names. */
  otherNameParts: readonly string[] = [];
  /** Makes the text by which two names count as one person, as for `namehash`. */
  nameIdentity = nameIdentity;
}

/** What is being printed now. `list-printer.ts` and `citing.ts` set it for each entry and citation. */
export class PrintState {
  /** Whether text is being printed. While a style or a document is only being read, its text is dropped. */
  isActive = false;
  list: ListContext | undefined;
  /** The entry whose fields are loaded: the one that is printed, or one inside it, such as a related entry. */
  entry: Entry | undefined;
  /** The key of the outermost entry, for error messages. */
  key: string | undefined;
  /**
   * How many entries have been printed inside the outermost one. A limit on this stops entries that include each other.
   */
  innerEntries = 0;
  /** The earlier citations. This is set only while a citation in running text is printed. */
  history: CitationHistory | undefined;
  /** The citations of the `refsection` whose entries are being read, sorted or printed. */
  citationLog: CitationLog | undefined;
  /**
   * A listener that gets the keys of each citation in a document. `isSilent` marks one that prints nothing, such as
   * `\nocite`.
   */
  onCited: ((keys: readonly string[], isSilent?: boolean) => void) | undefined;
  /** A listener that gets the keys of each `\fullcite` too. */
  onCitedInFull: ((keys: readonly string[]) => void) | undefined;
  /** The definitions at the place of the list that is being printed, where they differ from those at the end of the document. */
  surroundings: readonly (readonly [Token, Meaning | undefined])[] = [];
}

export interface CitationHistory {
  /** For each work that has been cited, its last postnote. */
  readonly seen: Map<string, string | undefined>;
  /** For each list of names, by its `fullhash`, the key of the last work cited with those names. */
  readonly lastByNames: Map<string | undefined, string>;
  previous?: { readonly key: string; readonly names: string | undefined; readonly isAlone: boolean };
}
