// Languages' files, with their strings and extras: biblatex's manual, 3.9 and 4.9.1.
import { getOrAdd } from '../../../support/maps.js';
import type { Processor } from '../../../tex/processor/processor.js';
import { Category, END, fromString, keyValues, type Tokens } from '../../../tex/processor/token.js';
import type { Loader } from '../file-loader.js';
import type { Output } from '../output/output.js';

export interface BibString {
  readonly long: Tokens;
  readonly short: Tokens;
}

interface Language {
  extras: Tokens;
  /** The code that undoes the extras when another language is selected. */
  undoing: Tokens;
  readonly strings: Map<string, BibString>;
}

const newLanguage = (): Language => ({ extras: [], undoing: [], strings: new Map() });

/** A list needs few of a language's strings, so the two forms are taken apart only on demand. */
class DeclaredString implements BibString {
  #forms: BibString | undefined;

  constructor(
    readonly tex: Processor,
    readonly source: Tokens,
  ) {}

  get #read(): BibString {
    const { tex } = this;
    return (this.#forms ??= tex.within(this.source, () => ({ long: tex.argument(), short: tex.argument() })));
  }

  get long(): Tokens {
    return this.#read.long;
  }

  get short(): Tokens {
    return this.#read.short;
  }
}

/** Reads the next key of `key = {…}, key = {…}`, up to its equals sign. */
function readKey(tex: Processor): string {
  let key = '';
  for (let token = tex.next(); token !== END && token.text !== '='; token = tex.next()) {
    if (token.text === ',') key = '';
    else if (token.category >= Category.letter) key += token.text;
  }
  return key.toLowerCase();
}

interface LanguageHost {
  readonly loader: Loader;
  readonly tex: Processor;
  readonly output: Output;
  textOf(macro: string): string;
  warn(message: string): void;
}

export class Languages {
  /** The languages that babel or polyglossia has loaded, and the main one. */
  readonly names = new Set<string>();
  main = 'english';
  /** The source of strings for a built-in style, which reads no `.lbx` file. */
  builtIn: ((key: string) => BibString | undefined) | undefined;
  readonly #files = new Map<string, Language | undefined>();
  /** What the document defines, which beats what the files declare. */
  readonly #defined = new Map<string, Language>();
  readonly #complete = new Map<string, Language>();
  readonly #mappings = new Map<string, string>();
  readonly #redundant: (readonly [items: readonly string[], languages: readonly string[]])[] = [];
  readonly #loading: { readonly name: string; readonly language: Language; isInCircle: boolean }[] = [];
  #suffix = '';

  constructor(readonly session: LanguageHost) {}

  /** The language that babel has selected at this place in the text. */
  get inText(): string | undefined {
    const name = this.session.textOf('bbl@selected');
    return this.names.has(name) ? name : undefined;
  }

  /** The language that biblatex's option `language` names. With babel, it only stands in for each entry's `langid`. */
  get chosen(): string | undefined {
    const name = this.session.textOf('blx@language');
    return name && !name.startsWith('auto') ? name : undefined;
  }

  /** What the document has defined for a language. */
  definedFor(name: string): Language {
    return getOrAdd(this.#defined, name, newLanguage);
  }

  #file(name: string): Language | undefined {
    if (this.#files.has(name)) return this.#files.get(name);
    const loading = { name, language: newLanguage(), isInCircle: false };
    this.#loading.push(loading);
    const isFound = this.session.loader.load(`${name}.lbx`, { once: false });
    this.#loading.pop();
    // This file inherits from one that is still being read, so it is incomplete. It is not kept, and is read again when
    // needed.
    if (loading.isInCircle && this.#loading.length > 0) return undefined;
    this.#files.set(name, isFound ? loading.language : undefined);
    return this.#files.get(name);
  }

  /**
   * The file for a language, under `\DeclareLanguageMapping`. A file that is being read is skipped, so that
   * `english-apa.lbx` can inherit from `english` and get `english.lbx`.
   */
  #mapped(name: string): Language | undefined {
    const isLoading = (file: string): boolean => this.#loading.some((loading) => loading.name === file);
    const candidates = [this.#mappings.get(name), this.#suffix && name + this.#suffix, name];
    for (const file of candidates) {
      const language = file && !isLoading(file) ? this.#file(file) : undefined;
      if (language) return language;
    }
    const inner = this.#loading.at(-1);
    if (inner && isLoading(name)) inner.isInCircle = true;
    return undefined;
  }

  get(name: string): Language {
    const known = this.#complete.get(name);
    if (known) return known;
    const declared = this.#mapped(name);
    if (!declared && this.session.loader.loaded.has('biblatex.def'))
      this.session.warn(
        `there is no file ${name}.lbx, so the words are English; install it, or choose another language`,
      );
    const language = this.#withDefined(name, declared ?? this.#mapped('english'));
    this.#complete.set(name, language);
    return language;
  }

  /** What the document defines for a language also reaches those that inherit from it, as american does from english. */
  #withDefined(name: string, { extras, undoing, strings } = newLanguage()): Language {
    const defined = this.definedFor(name);
    return {
      extras: [...extras, ...defined.extras],
      undoing: [...undoing, ...defined.undoing],
      strings: new Map([...strings, ...defined.strings]),
    };
  }

  /** Switches to a language's strings and extras until the group ends. */
  select(name: string): void {
    const { tex } = this.session;
    const { extras } = this.get(name);
    const before = this.session.textOf('blx@languagename');
    if (before && before !== name) tex.run([...this.get(before).undoing, tex.cs('stdpunctuation')]);
    for (const macro of ['blx@languagename', 'languagename', 'currentlang']) tex.define(macro, fromString(name));
    this.session.output.spacesMarks.set(name === 'french' && this.names.has(name));
    tex.run(extras);
  }

  string(key: string, language = this.session.textOf('blx@languagename')): BibString | undefined {
    return this.builtIn?.(key) ?? this.get(language || this.main).strings.get(key.toLowerCase());
  }

  /** Whether `\DeclareRedundantLanguages` lets a work's language go unprinted, as "English" does in an English list. */
  isRedundant(item: string): boolean {
    const current = this.session.textOf('blx@languagename');
    return this.#redundant.some(
      ([items, languages]) => items.includes(item.replace(/^lang/, '')) && languages.includes(current),
    );
  }

  addCommands(): void {
    const { tex } = this.session;
    const current = (): Language => this.#loading.at(-1)?.language ?? this.definedFor(this.main);
    const inherited = (name: string): Language => this.#withDefined(name, this.#mapped(name));
    const inheritStrings = (name: string): void => {
      const { strings } = current();
      for (const [key, value] of inherited(name).strings) strings.set(key, value);
    };
    tex.command('DeclareLanguageMapping', () => this.#mappings.set(tex.name(), tex.name()));
    tex.command('DeclareLanguageMappingSuffix', () => (this.#suffix = tex.name()));
    tex.command('DeclareRedundantLanguages', () =>
      this.#redundant.push([tex.names(tex.argument()), tex.names(tex.argument())]),
    );
    tex.command('DeclareBibliographyExtras', () => (current().extras = [...current().extras, ...tex.argument()]));
    tex.command('UndeclareBibliographyExtras', () => (current().undoing = [...current().undoing, ...tex.argument()]));
    tex.command('InheritBibliographyExtras', () => {
      const { extras, undoing } = inherited(tex.name());
      Object.assign(current(), { extras, undoing });
    });
    tex.command('InheritBibliographyStrings', () => {
      inheritStrings(tex.name());
    });
    tex.command('DeclareBibliographyStrings', () => {
      const { strings } = current();
      tex.within(tex.argument(), () => {
        for (let key = readKey(tex); key; key = readKey(tex)) {
          if (key === 'inherit') inheritStrings(tex.name());
          else strings.set(key, new DeclaredString(tex, tex.argument()));
        }
      });
    });
    tex.command('DefineBibliographyExtras UndefineBibliographyExtras', (command) => {
      const language = this.definedFor(tex.name());
      const kind = command.startsWith('Un') ? 'undoing' : 'extras';
      language[kind] = [...language[kind], ...tex.argument()];
    });
    tex.command('DefineBibliographyStrings', () => {
      const { strings } = this.definedFor(tex.name());
      for (const [key, value = []] of keyValues(tex.argument()))
        strings.set(key.toLowerCase(), { long: value, short: value });
    });
    tex.ignore('DeclareHyphenationExceptions NewBibliographyString', 'm');
    tex.ignore('DefineHyphenationExceptions DeclareBibstringSet DeclareBibstringSetFormat', 'mm');
    tex.test('iflanguage IfLanguageName', () => tex.name() === (this.session.textOf('blx@languagename') || this.main));
    tex.test('lbx@ifutfinput', () => true);
    tex.command('mainlang', () => {
      this.select(this.main);
    });
    tex.command('textmainlang textouterlang', () => {
      tex.push([...tex.tokenize('\\begingroup\\mainlang'), ...tex.argument(), tex.cs('endgroup')]);
    });
  }
}
