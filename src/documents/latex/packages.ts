// `\documentclass` and `\usepackage`. A file is run if it lies beside the document, belongs to a biblatex style, or
// bears on the lists (see installed-classes.ts). Any other is only noted as loaded. The options of babel, inputenc and
// csquotes are read directly.
import { languageTag } from '../../model/text/languages.js';
import { commaList, fromString, keyValues, type Tokens } from '../../tex/processor/token.js';
import type { Quotes } from '../../processors/biblatex/commands/quotes.js';
import type { Session } from '../../processors/biblatex/session.js';
import { keysByWord } from '../../support/words.js';
import type { BibtexDocument } from './bibtex/document.js';
import type { Hooks } from './hooks.js';
import { bearsOnLists } from './installed-classes.js';
import { addPackageOptions, Loading } from './package-options.js';

const OF_A_STYLE = /biblatex|^blx-|^cms(?:dates|endnotes)|^ox(?:ref|notes|year)|^ext-/;
const SYNONYMS = keysByWord({
  american: 'USenglish',
  british: 'UKenglish',
  french: 'francais frenchb',
  german: 'germanb',
  brazilian: 'brazil',
});
const ENCODING = /^(?:utf8x?|latin\d+|cp\d+|koi8-\w+|ansinew|applemac|macce)$/;
const LOADING = 'usepackage RequirePackage RequirePackageWithOptions documentclass LoadClass LoadClassWithOptions';
const COMMA = fromString(',');

export class Packages {
  /** The options from `\PassOptionsToPackage`, by package. */
  readonly #passed = new Map<string, Tokens>();
  /** The options with which each file has been loaded. */
  readonly #given = new Map<string, Tokens>();
  readonly #loading: Loading[] = [];
  #classOptions: Tokens = [];

  /** `loadBiblatex` is called with the options when the document loads biblatex. */
  constructor(
    readonly session: Session,
    readonly quotes: Quotes,
    readonly hooks: Hooks,
    readonly loadBiblatex: (options: Tokens) => void,
    readonly bibtex?: BibtexDocument,
  ) {}

  #useLanguages(options: Tokens): void {
    const { languages, tex } = this.session;
    let main: string | undefined;
    for (const [key, value] of [...keyValues(this.#classOptions), ...keyValues(options)]) {
      const written = key === 'main' ? tex.textOf(value ?? []) : (key.split('.', 1)[0] ?? key);
      const name = SYNONYMS.get(written) ?? written;
      if ((value && key !== 'main') || name.length < 4) continue;
      if (!(languageTag(name) ?? this.session.loader.find(`${name}.lbx`))) continue;
      languages.names.add(name);
      languages.main = main ?? name;
      if (key === 'main') languages.main = main = name;
    }
  }

  /** inputenc's last option is the encoding, or failing that, the last encoding among the options of the class. */
  #useEncoding(options: Tokens): void {
    const { tex } = this.session;
    const encoding = tex.names(options).at(-1) ?? tex.names(this.#classOptions).findLast((name) => ENCODING.test(name));
    if (encoding) tex.define('inputencodingname', fromString(encoding));
  }

  /**
   * Closes all groups. LaTeX forbids loading in a group, so an open one was begun by code whose end is an unknown
   * command here.
   */
  #closeGroups(): void {
    const { tex, loader } = this.session;
    while (loader.styleDepth === 0 && tex.scope.depth > 0) tex.scope.endGroup();
  }

  #isToRun(name: string, file: string): boolean {
    const { find } = this.session.loader;
    const found = find(file);
    if (!found || this.bibtex?.replaces(file)) return false;
    return (
      found.isLocal === true ||
      OF_A_STYLE.test(name) ||
      bearsOnLists(find, file) ||
      this.bibtex?.bearsOnLists(file) === true
    );
  }

  #whileLoading(loading: Loading, load: () => void): void {
    const { tex } = this.session;
    const outer = tex.bodyOf('@currname') ?? [];
    this.#loading.push(loading);
    tex.define('@currname', fromString(loading.name), true);
    try {
      load();
    } finally {
      tex.define('@currname', outer, true);
      this.#loading.pop();
    }
    this.session.loader.inPackageSyntax(() => {
      this.hooks.use(`end of ${loading.name}`);
    });
  }

  #load(name: string, extension: string, given: Tokens): void {
    const { session } = this;
    const file = name + extension;
    if (session.loader.loaded.has(file)) return;
    this.hooks.use(`package/${name}/before`);
    const options = [...(this.#passed.get(name) ?? []), ...COMMA, ...given];
    this.#given.set(file, options);
    if (name === 'babel') this.#useLanguages(options);
    if (/^(?:(?:lua)?inputenc|inputenx)$/.test(name)) this.#useEncoding(options);
    if (name === 'csquotes') this.quotes.load(options);
    if (name === 'biblatex') {
      session.loader.loaded.add(file);
      this.#whileLoading(new Loading(name), () => {
        this.loadBiblatex(options);
      });
    } else if (this.#isToRun(name, file)) {
      const isDocumentClass = extension === '.cls' && this.#loading.length === 0;
      this.#whileLoading(new Loading(name, options, isDocumentClass ? [] : this.#classOptions), () => {
        session.loader.load(file, { isForeign: !OF_A_STYLE.test(name) });
        this.#closeGroups();
      });
    } else if (name === 'biblatex-chicago') {
      const isAuthorDate = session.tex.names(options).some((option) => option.startsWith('authordate'));
      const rest = commaList(options).filter((option) => !/^(?:authordate|notes)/.test(session.tex.textOf(option)));
      this.#load('biblatex', '.sty', [
        ...fromString(`style=chicago-${isAuthorDate ? 'authordate' : 'notes'}`),
        ...rest.flatMap((option) => [...COMMA, ...option]),
      ]);
    }
    session.loader.loaded.add(file);
    this.bibtex?.onLoaded(name, session.tex.names(options), session.tex.names(this.#classOptions));
    this.hooks.use(`package/${name}/after`);
  }

  addCommands(): void {
    const { session } = this;
    const { tex, languages } = session;
    tex.command(LOADING, (command) => {
      const inherited = command.endsWith('WithOptions') ? this.#loading.at(-1)?.options : undefined;
      const options = tex.optional() ?? inherited ?? [];
      const names = tex.names(tex.argument());
      tex.optional();
      this.#closeGroups();
      if (command === 'documentclass') this.#classOptions = options;
      for (const name of names) this.#load(name, /class/i.test(command) ? '.cls' : '.sty', tex.expandAll(options));
    });
    tex.command('PassOptionsToPackage PassOptionsToClass', () => {
      const options = tex.expandAll(tex.argument());
      for (const name of tex.names(tex.argument()))
        this.#passed.set(name, [...(this.#passed.get(name) ?? []), ...COMMA, ...options]);
    });
    tex.test('@ifpackageloaded IfPackageLoadedTF', () => session.loader.loaded.has(`${tex.name()}.sty`));
    tex.expandable('IfPackageLoadedT IfPackageLoadedF', (command) => {
      const isLoaded = session.loader.loaded.has(`${tex.name()}.sty`);
      const code = tex.argument();
      if (isLoaded === command.endsWith('T')) tex.push(code);
    });
    tex.test('@ifclassloaded IfClassLoadedTF', () => session.loader.loaded.has(`${tex.name()}.cls`));
    tex.test('@ifpackagelater @ifclasslater IfPackageAtLeastTF @ifl@t@r', () => {
      tex.skipArguments('mm');
      return true;
    });
    tex.test('@ifpackagewith @ifclasswith IfPackageLoadedWithOptionsTF IfClassLoadedWithOptionsTF', (command) => {
      const given = tex.names(this.#given.get(tex.name() + (/class/i.test(command) ? '.cls' : '.sty')));
      return tex.names(tex.argument()).every((option) => given.includes(option));
    });
    tex.test('IfFormatAtLeastTF', () => {
      tex.argument();
      return true;
    });
    tex.test('IfDocumentMetadataTF', () => false);
    tex.command('inputencoding', () => {
      tex.define('inputencodingname', fromString(tex.name()));
    });
    tex.command('setmainlanguage setdefaultlanguage setotherlanguage setotherlanguages babelprovide', (command) => {
      const options = tex.textOf(tex.optional() ?? []);
      const names = tex.names(tex.argument());
      const variant = /variant *= *(british|uk|american|us|australian|austrian|brazilian)/
        .exec(options)?.[1]
        ?.replace(/^uk$/, 'british')
        .replace(/^us$/, 'american');
      const chosen = names.map((name) => variant ?? (name === 'german' && !options.includes('old') ? 'ngerman' : name));
      for (const name of chosen) languages.names.add(name);
      if (/main|default/.test(command) || /\bmain\b/.test(options)) languages.main = chosen[0] ?? languages.main;
    });
    tex.command('selectlanguage otherlanguage otherlanguage*', () => {
      tex.optional();
      const name = tex.name();
      tex.define('bbl@selected', fromString(SYNONYMS.get(name) ?? name));
    });
    addPackageOptions(tex, this.#loading);
  }
}
