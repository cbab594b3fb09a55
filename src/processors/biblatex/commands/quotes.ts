// Quotation marks, as the package csquotes sets them: its manual, 2.1 and 8.1. Its file of styles is read if it is installed.
import { primaryLanguage } from '../../../model/text/languages.js';
import { runPrelude } from '../../../tex/processor/latex.js';
import { Variable } from '../../../tex/processor/scope.js';
import { fromString, keyValues, type Tokens } from '../../../tex/processor/token.js';
import type { Session } from '../session.js';
import { printedBy } from './strings.js';

const PRELUDE = String.raw`
\protected\def\textquote{\enquote}\protected\def\foreignquote#1{\enquote}\def\fixligatures{}\def\initfrenchquotes{}
\def\mkfrenchopenquote#1{#1\,}\def\mkfrenchclosequote#1{\,#1}
`;

/** The outer marks and the inner ones, each opening and closing. */
type Marks = readonly Tokens[];

/** A style's marks, or the name of the style that it is an alias for. */
type QuoteStyle = Marks | string;

const LONGEST_CHAIN = 10;

const ENGLISH_MARKS: Marks = Array.from('“”‘’', fromString);

export class Quotes {
  readonly #styles = new Map<string, QuoteStyle>();
  /** The style that is used whatever the language. Without csquotes, that is English. */
  readonly #fixed: Variable<string | undefined>;
  /**
   * Whether the marks follow the current language and not the document's. Under `autolang` they follow the entry's
   * anyway.
   */
  #isAutomatic = false;

  constructor(readonly session: Session) {
    this.#fixed = new Variable<string | undefined>(session.tex.scope, 'default');
  }

  /** Takes the options of `\usepackage{csquotes}`. */
  load(options: Tokens): void {
    const { session } = this;
    this.#fixed.set(undefined, true);
    if (this.#styles.size === 0) session.loader.load('csquotes.def');
    for (const [name, tokens = []] of keyValues(options)) {
      const value = session.tex.textOf(tokens);
      if (name === 'style') this.#fixed.set(value, true);
      else if (/^(?:autostyle|babel)$/.test(name) && value === 'false')
        this.#fixed.set(this.#fixed.value ?? 'default', true);
      else if (/^(?:autostyle|babel)$/.test(name)) this.#isAutomatic = !value.endsWith('once');
      else if (this.#styles.has(`${name}/${value}`)) this.#styles.set(name, `${name}/${value}`);
    }
  }

  #marks(): Marks {
    const { session } = this;
    const language =
      session.textOf('blx@entrylanguage') ||
      (!this.#isAutomatic && session.textOf('bbl@main@language')) ||
      session.textOf('blx@languagename');
    let style: QuoteStyle | undefined = this.#fixed.value ?? language;
    for (let steps = 0; typeof style === 'string' && steps < LONGEST_CHAIN; steps++) style = this.#styles.get(style);
    if (typeof style === 'object') return style;
    // csquotes has no style for the language, and would print question marks. The built-in locale's or English marks do
    // better.
    const { locale } = session.printing.list?.strings ?? {};
    const followsLocale =
      locale &&
      (!session.loader.loaded.has('biblatex.def') ||
        (!this.#fixed.value && primaryLanguage(locale.base?.tag ?? locale.tag) === primaryLanguage(locale.tag)));
    return followsLocale
      ? [...locale.typography.quotes, ...locale.typography.innerQuotes].map(fromString)
      : ENGLISH_MARKS;
  }

  #addDeclarations(): void {
    const { tex } = this.session;
    const readName = (): string => {
      const variant = tex.optional();
      return tex.name() + (variant ? `/${tex.textOf(variant)}` : '');
    };
    tex.command('DeclareQuoteStyle', () => {
      const name = readName();
      const marks = [1, 2, 3, 4].map(() => {
        while (tex.optional());
        return tex.argument();
      });
      this.#styles.set(name, marks);
    });
    tex.command('DeclareQuoteAlias', () => {
      const style = readName();
      this.#styles.set(tex.name(), style);
    });
    tex.command('setquotestyle', () => {
      this.#fixed.set(tex.skip('*') ? undefined : readName());
    });
    tex.command('ExecuteQuoteOptions', () => {
      this.load(tex.argument());
    });
    tex.ignore('DeclareQuoteOption SetBlockEnvironment SetCiteCommand', 'm');
    tex.ignore('DeclareQuoteGlyph', 'mm');
    tex.ignore('DeclarePlainStyle', 'mmmm');
  }

  addCommands(): void {
    const { session } = this;
    const { tex, output } = session;
    const depth = new Variable(tex.scope, 0);
    tex.assign('@quotelevel', {
      kind: 'register',
      type: 'count',
      get: () => depth.value,
      set: (value) => {
        depth.set(Number(value));
      },
    });
    tex.command('mkbibquote enquote', (name) => {
      const isInner = (name === 'enquote' && tex.skip('*')) || depth.value % 2 === 1;
      const content = tex.argument();
      const [opening = '', closing = ''] = this.#marks()
        .slice(isInner ? 2 : 0, isInner ? 4 : 2)
        .map((mark) => printedBy(session, mark, { keepsSpaces: true }));
      output.text(opening);
      output.mark();
      tex.grouped(() => {
        depth.set(isInner ? 2 : 1);
        tex.run(content);
      });
      output.closingQuote(closing, name === 'mkbibquote');
    });
    runPrelude(tex, PRELUDE);
    this.#addDeclarations();
  }
}
