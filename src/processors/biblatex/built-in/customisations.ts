// Turns a preamble's changes into a definition that extends a built-in style. Each change is taken off a list when the
// definition gets it, and those left on the list are reported as not applied.
import { date } from '../../native/print/dates.js';
import { field } from '../../native/print/fields.js';
import { labelAlpha, labelNumber } from '../../native/print/labels.js';
import { names } from '../../native/print/names.js';
import type { StyleDefinition } from '../../native/style/definition.js';
import { surveyMacros, type MacroSurvey } from '../../native/style/macros.js';
import { choose, delimited, first, seq, when } from '../../native/style/parts.js';
import type { Content, Format, NameFormat, Part, Style } from '../../native/style/style.js';
import { TITLE_FIELDS } from '../../../model/bib/data-model.js';
import { NAME_PARTS } from '../../../model/bib/name.js';
import type { Position } from '../../../support/diagnostics.js';
import { inGroup, type Meaning } from '../../../tex/processor/token.js';
import { printedBy } from '../commands/strings.js';
import type { Session } from '../session.js';
import { Bridge } from './bridge.js';
import { addBuiltInCommands, inversionOf } from './commands.js';
import { afterItemHook } from './every-item.js';

/**
 * The macros that print a title with its subtitle, by the prefix of the fields: `book` is for `booktitle` and
 * `booksubtitle`.
 */
const TITLE_MACROS = {
  '': ['title', 'periodical'],
  book: ['booktitle'],
  main: ['maintitle'],
  journal: ['journal'],
  issue: ['issue'],
};
/**
 * biblatex's drivers put `\newunit` before these macros, while the built-in macros start the unit themselves. So an
 * author's replacement needs a `\newunit` in front.
 */
const STARTS_UNIT = /^(?:in:|by(?:editor|translator).*|.*\+(?:pages|url|pubstate)|event\+venue\+date)$/;
const LEADING_NAMES = ['author', 'editor', 'translator', 'bookauthor'];

/** The command that a delimiter uses by default. Redefining `\finalandcomma` changes `finalnamedelim` too. */
const MADE_OF: Readonly<Record<string, string | undefined>> = {
  nametitledelim: 'labelnamepunct',
  finalnamedelim: 'finalandcomma',
  finallistdelim: 'finalandcomma',
  andothersdelim: 'finalandcomma',
};
const INITIALS = ['bibinitperiod', 'bibinitdelim', 'bibinithyphendelim'] as const;
/** The commands whose redefinition is noticed, whether or not a built-in style can follow it. */
const COMMANDS = [
  ...INITIALS,
  ...NAME_PARTS.map((part) => `mkbibname${part}`),
  ...`newunitpunct finentrypunct bibnamedash labelnamepunct finalandcomma subtitlepunct intitlepunct bibpagespunct nametitledelim
    nameyeardelim bibrangedash bibrangessep bibdatesep bibdaterangesep mkbibcompletename ppspace`.split(/\s+/),
];
/**
 * What a warning calls each kind of declaration. biblatex writes `nfd` for a name format, and `ffd` for a field format.
 */
const KINDS: Readonly<Record<string, string | undefined>> = {
  macro: 'macro',
  driver: 'driver',
  handler: 'input handler',
  delimiter: 'delimiter',
  nfd: 'format for names',
};

export class Customisations {
  readonly #bridge: Bridge;
  readonly #survey: MacroSurvey;
  /** The declarations that have not been taken yet, by kind and name, as in `ffd title`. */
  readonly #declared = new Map<string, Position>();
  /** The meanings that the watched commands had before the preamble. A command is removed when it is taken. */
  readonly #originals = new Map<string, Meaning | undefined>();
  readonly #macros: Record<string, Format> = {};

  /** Starts to record what the preamble changes. */
  constructor(
    readonly session: Session,
    readonly style: Style,
  ) {
    const { tex } = session;
    this.#survey = surveyMacros(style);
    this.#bridge = new Bridge(session);
    addBuiltInCommands(this.#bridge, this.#survey.contents);
    if (this.#isStandard && /year|title/.test(style.templates.citedBy))
      for (const name of LEADING_NAMES.slice(0, -1)) tex.run(tex.tokenize(`\\DeclareNameAlias{${name}}{sortname}`));
    const macros = [...this.#survey.contents.keys()].map((name) => `abx@macro@${name}`);
    for (const name of [...COMMANDS, ...this.#survey.delimiters, ...macros])
      this.#originals.set(name, tex.scope.meaningOf(name));
    session.declared.listener = (kind, name): void => {
      this.#declared.set(`${kind} ${name}`, tex.position);
    };
  }

  /**
   * Whether the style is built like biblatex's standard styles, so that their formats and aliases mean the same in it.
   */
  get #isStandard(): boolean {
    return this.#survey.contents.has('in:') && this.#survey.contents.has('chapter+pages');
  }

  /** Says whether the preamble has redefined a command, and takes it off the list of changes to report. */
  #takeCommand(name: string): boolean {
    const isChanged = this.#originals.has(name) && this.#originals.get(name) !== this.session.tex.scope.meaningOf(name);
    this.#originals.delete(name);
    return isChanged;
  }

  /** The same for a declaration. */
  #take(kind: string, name: string): boolean {
    return this.#declared.delete(`${kind} ${name}`);
  }

  #declaredAs(kind: string): string[] {
    return [...this.#declared.keys()].flatMap((key) => (key.startsWith(`${kind} `) ? key.slice(kind.length + 1) : []));
  }

  #part(source: string, content?: Content): Part {
    const tokens = this.session.tex.tokenize(source);
    return this.#bridge.part(content === undefined ? tokens : [...tokens, ...inGroup(this.#bridge.tokensOf(content))]);
  }

  /** The text that a command prints. An `x` on either side keeps the spaces at its edges from being dropped. */
  #textOf(name: string): string {
    return printedBy(this.session, this.session.tex.tokenize(`x\\${name}{}x`)).slice(1, -1);
  }

  /** A delimiter can be changed in two ways, with `\renewcommand` or `\DeclareDelimFormat`. Both are taken. */
  #takeDelimiter(name: string): boolean {
    const isRedefined = this.#takeCommand(name);
    return this.#take('delimiter', name) || isRedefined;
  }

  #changedText(name: string): string | undefined {
    return this.#takeDelimiter(name) ? this.#textOf(name) : undefined;
  }

  #delimiters(): Record<string, Content> {
    const sources = new Set(['labelnamepunct', 'finalandcomma'].filter((name) => this.#takeCommand(name)));
    const changed = [...this.#survey.delimiters].filter(
      (name) => this.#takeDelimiter(name) || sources.has(MADE_OF[name] ?? ''),
    );
    return Object.fromEntries(changed.map((name) => [name, this.#part(`\\printdelim{${name}}`)]));
  }

  #punctuation(): StyleDefinition['punctuation'] {
    const texts = {
      block: this.#changedText('newunitpunct'),
      end: this.#changedText('finentrypunct')?.trim(),
      dash: this.#changedText('bibnamedash')?.trim(),
    };
    return Object.fromEntries(Object.entries(texts).filter(([, text]) => text !== undefined));
  }

  #names(): NameFormat {
    const { session } = this;
    const parts = NAME_PARTS.filter((part) => this.#takeCommand(`mkbibname${part}`)).map(
      (part) => [part, (content: Part): Part => this.#part(`\\mkbibname${part}`, content)] as const,
    );
    const changesInitials = INITIALS.map((name) => this.#takeCommand(name)).includes(true);
    const [after = '', between = '', hyphen = ''] = INITIALS.map((name) => this.#textOf(name));
    const aliases = this.#declaredAs('nfd').filter(
      (name) => [...LEADING_NAMES, 'default', 'sortname'].includes(name) && inversionOf(session, name),
    );
    const hasAliases = this.#isStandard && aliases.length > 0;
    if (hasAliases) for (const name of aliases) this.#take('nfd', name);
    for (const name of hasAliases ? LEADING_NAMES : [])
      this.#macros[`${name}:names`] = (): Part =>
        choose(({ entry, parent }) => {
          const inverted = inversionOf(session, name, entry.type);
          return names(name, {
            inverted:
              parent && inverted === inversionOf(session, 'sortname') && /year|title/.test(this.style.templates.citedBy)
                ? inversionOf(session, 'default')
                : inverted,
          });
        });
    return {
      ...(parts.length > 0 && { parts: Object.fromEntries(parts) }),
      ...(changesInitials && { initials: [after, between, hyphen] }),
      ...(hasAliases && { inverted: inversionOf(session, 'default') }),
    };
  }

  /**
   * Applies the formats that enclose more than one field's value: a title with its subtitle, the URL's date, and the
   * label.
   */
  #phrases(): Pick<StyleDefinition, 'itemLabel'> {
    for (const [kind, macros] of Object.entries(TITLE_MACROS)) {
      const bare = seq(field(`${kind}title`), delimited('subtitlepunct', undefined, field(`${kind}subtitle`)));
      if (this.#isStandard && this.#take('ffd', `${kind}title`))
        for (const macro of macros)
          this.#macros[macro] = (): Part =>
            when((context) => context.pending(`${kind}title`), this.#part(`\\printtext[${kind}title]`, bare));
    }
    if (this.#survey.contents.has('urldate') && this.#take('ffd', 'urldate'))
      this.#macros.urldate = (): Part =>
        when(
          (context) => context.pending('urldate'),
          this.#part('\\printtext[urldate]', date('urldate', { months: 'numeric' })),
        );
    const isNumbered = this.style.templates.citedBy === 'number';
    const label = isNumbered ? 'labelnumberwidth' : 'labelalphawidth';
    if (this.style.itemLabel === undefined || !this.#take('ffd', label)) return {};
    return {
      itemLabel: this.#part(`\\printtext[${label}]`, isNumbered ? first(field('shorthand'), labelNumber) : labelAlpha),
    };
  }

  #formats(): StyleDefinition['formats'] {
    const { style, session } = this;
    const formats: Record<string, Record<string, Format>> = {};
    const isField = (name: string): boolean =>
      /^(?:text|ranges|verbatim)$/.test(style.dataModel.fields.get(name) ?? '') &&
      !/^(?:book|main|journal|issue)?title$/.test(name);
    for (const name of this.#declaredAs('ffd')) {
      if (!isField(name) || !(this.#isStandard || style.formats.has(name))) continue;
      this.#take('ffd', name);
      const types = ['*', ...style.dataModel.types].filter((type) => session.tex.isDefined(`abx@ffd@${type}@${name}`));
      const all = session.declared.starredFormats.has(name)
        ? [...types, ...(style.formats.get(name)?.keys() ?? [])]
        : types;
      formats[name] = Object.fromEntries(
        all.map((type) => [type === '*' ? 'default' : type, (): Part => this.#bridge.field(name)]),
      );
    }
    if (this.#isStandard && this.#take('ffd', 'titlecase'))
      for (const name of TITLE_FIELDS)
        if (/^(?:book|main|journal|issue)?(?:sub)?title$/.test(name))
          formats[name] = { default: (content): Part => this.#part('\\printtext[titlecase]', content) };
    return formats;
  }

  #replaceMacros(): void {
    const { tex } = this.session;
    for (const name of this.#survey.contents.keys()) {
      if (!this.#takeCommand(`abx@macro@${name}`)) continue;
      this.#take('macro', name);
      this.#macros[name] = (): Part =>
        this.#bridge.part([...(STARTS_UNIT.test(name) ? [tex.cs('newunit')] : []), tex.cs(`abx@macro@${name}`)]);
    }
  }

  #drivers(): StyleDefinition['drivers'] {
    const { tex } = this.session;
    const drivers = new Map(this.style.drivers);
    for (const type of this.#declaredAs('driver')) {
      this.#take('driver', type);
      drivers.set(type === '*' ? 'default' : type, this.#bridge.part([tex.cs(`blx@bbx@${type}`)]));
    }
    const hasHook = Boolean(tex.bodyOf('blx@hook@bibitem')?.length);
    return Object.fromEntries(
      [...drivers].map(([type, driver]) => [type, hasHook ? afterItemHook(this.#bridge, driver) : driver]),
    );
  }

  #reportTheRest(): void {
    const { tex, report } = this.session;
    const commands = [...this.#originals.keys()].filter(
      (name) => this.#takeCommand(name) && !this.#declared.has(`delimiter ${name}`),
    );
    const warn = (what: string, position?: Position): void => {
      report.warn(
        { position },
        `the change to ${what} is not applied to the built-in style; install biblatex to have it`,
      );
    };
    for (const [key, position] of this.#declared) {
      const [kind = '', ...name] = key.split(' ');
      warn(`the ${KINDS[kind] ?? 'format'} "${name.join(' ')}"`, position);
    }
    for (const name of commands) warn(`\\${name}`);
    if (tex.isDefined('blx@env@bibliography')) warn('the environment of the list');
  }

  /** Stops recording, and warns of each change that the definition does not have. */
  toDefinition(): StyleDefinition {
    const { session } = this;
    session.call('blx@hook@bibinit');
    session.declared.listener = undefined;
    const citedYear =
      this.style.templates.citedBy === 'year' &&
      this.#originals.get('nameyeardelim') !== session.tex.scope.meaningOf('nameyeardelim');
    const definition = {
      citation: citedYear ? { afterNames: this.#textOf('nameyeardelim') } : {},
      delimiters: this.#delimiters(),
      punctuation: this.#punctuation(),
      names: this.#names(),
      ...this.#phrases(),
      formats: this.#formats(),
      drivers: this.#drivers(),
    };
    this.#replaceMacros();
    this.#reportTheRest();
    return { ...definition, macros: this.#macros };
  }
}
