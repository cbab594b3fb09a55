// The declarations that say what entries are cited by, and how they are told apart: biblatex's manual, 4.5.5 and 4.5.8 to 4.5.11.
import type { DataTemplates, UniqueNamePart } from '../../../model/bib/data-templates.js';
import { type Entry, type FieldValue } from '../../../model/bib/entry.js';
import { identityBy, initialsOf, NAME_PARTS, type Name, type NamePart } from '../../../model/bib/name.js';
import { plainText } from '../../../model/text/rich-text.js';
import { defaultAlphaTemplate, type LabelElement } from '../../../prepare/alpha-template.js';
import { alphaLabeller } from '../../../prepare/alpha.js';
import { fromString } from '../../../tex/processor/token.js';
import { printedBy } from '../commands/strings.js';
import type { Session } from '../session.js';
import { labelFieldOf, labelNamePartOf } from './label-alpha.js';
import { readKeyValues, readNamePart, readPattern, readTemplateName, readWith } from './reader.js';
import { isOn, type KeyValues } from './key-values.js';

const SOURCES = {
  DeclareLabelname: 'blx@labelnames',
  DeclareLabeltitle: 'blx@labeltitles',
  DeclareLabeldate: 'blx@labeldates',
};
const DISAMBIGUATIONS = ['none', 'init', 'initorfull', 'full'] as const;

/** The `\namepart`s of a template, each with its options. */
type NameTemplate = (readonly [part: NamePart, options: KeyValues])[];
/** By name. A template that biblatex itself declares is `undefined`, since `prepare` has it as its default. */
type NameTemplates = Map<string, NameTemplate | undefined>;

export class LabelDeclarations {
  /** The keys are the options that choose a template. */
  readonly nameTemplates = {
    labelalphanametemplatename: new Map<string, NameTemplate | undefined>(),
    uniquenametemplatename: new Map<string, NameTemplate | undefined>(),
  };
  /** The macros of `SOURCES` that have been declared, each with the entry types that have a list to themselves. */
  readonly #sources = new Map<string, string[]>();
  readonly #elements: Record<string, LabelElement[]> = {};
  readonly #patterns = new Map<string, RegExp[]>();
  #extraDate: DataTemplates['extraDate'];

  constructor(readonly session: Session) {}

  /** `\DeclareLabeldate{\field{date}\literal{nodate}}` defines `\blx@labeldates` as `date,+nodate`. */
  #readSources(macro: string): void {
    const { tex } = this.session;
    const types = tex.names(tex.optional());
    const fields: string[] = [];
    this.#sources.set(macro, [...(this.#sources.get(macro) ?? []), ...types]);
    readWith(this.session, { field: () => fields.push(tex.name()), literal: () => fields.push(`+${tex.name()}`) });
    for (const name of types.length > 0 ? types.map((type) => `${macro}@${type}`) : [macro])
      tex.define(name, fromString(fields.join(',')), true);
  }

  #readElements(): void {
    const { session } = this;
    const { tex } = session;
    const types = tex.names(tex.optional());
    const elements: LabelElement[number][][] = [];
    // The letter in front keeps a literal's leading space from being dropped.
    const literal = (): string =>
      printedBy(session, tex.tokenize('x').concat(tex.argument()), { keepsSpaces: true }).slice(1);
    readWith(session, {
      labelelement: () => elements.push([]),
      field: () => {
        const options = readKeyValues(session);
        elements.at(-1)?.push(labelFieldOf(tex.name(), options));
      },
      literal: () => elements.at(-1)?.push({ literal: literal() }),
    });
    if (elements.flat().some((choice) => 'field' in choice && choice.varying?.kind === 'varwidthlist'))
      session.warn("with varwidthlist, a code is as long as it takes to differ, which may be longer than biber's");
    if (!session.isReadingDefaults)
      for (const type of types.length > 0 ? types : ['default']) this.#elements[type] = elements;
  }

  #readNameTemplate(into: NameTemplates): void {
    const { session } = this;
    const name = readTemplateName(session);
    const template: NameTemplate = [];
    readWith(session, {
      namepart: () => {
        const { part, options } = readNamePart(session);
        if (part) template.push([part, options]);
      },
    });
    into.set(name, session.isReadingDefaults ? undefined : template);
  }

  #readExtraDate(isContext: boolean): void {
    const { session } = this;
    const groups: string[][] = isContext ? [[]] : [];
    readWith(session, { scope: () => groups.push([]), field: () => groups.at(-1)?.push(session.tex.name()) });
    if (!session.isReadingDefaults)
      this.#extraDate = { ...this.#extraDate, ...(isContext ? { context: groups[0] } : { scopes: groups }) };
  }

  /** The template that the package's options, or those of a `refcontext`, choose. */
  #nameTemplate(option: keyof LabelDeclarations['nameTemplates'], options: KeyValues): NameTemplate | undefined {
    return this.nameTemplates[option].get(options.get(option) ?? 'global');
  }

  /** Applies `\DeclareNoinit`: a name that one of its patterns matches gets initials made of what is left. */
  withInitials(entry: Entry): Entry {
    const patterns = this.#patterns.get('noinit');
    if (!patterns) return entry;
    const spelledOut = (name: Name): Name => {
      const initials = NAME_PARTS.flatMap((part) => {
        const text = plainText(name[part]);
        const rest = patterns.reduce((left, pattern) => left.replace(pattern, ''), text);
        return rest === text ? [] : [[part, initialsOf({ [part]: [rest] }, part)] as const];
      });
      return initials.length > 0 ? { ...name, initials: { ...Object.fromEntries(initials), ...name.initials } } : name;
    };
    const changed = (value: FieldValue): FieldValue =>
      value.kind === 'names' ? { ...value, names: value.names.map(spelledOut) } : value;
    return { ...entry, fields: new Map([...entry.fields].map(([field, value]) => [field, changed(value)])) };
  }

  #sourceTemplates(titleOf: (entry: Entry) => string): Partial<DataTemplates> {
    const fieldsOf = (macro: string, type = ''): string[] => this.session.templateFields(macro, type);
    const byType = (macro: string, pick = fieldsOf): Record<string, string[]> =>
      Object.fromEntries((this.#sources.get(macro) ?? []).map((type) => [type, pick(macro, type)]));
    const datesOf = (macro: string, type = ''): string[] =>
      fieldsOf(macro, type).filter((field) => /^[a-z]*date$|^pubstate$/.test(field));
    const { DeclareLabelname: names, DeclareLabeltitle: titles, DeclareLabeldate: dates } = SOURCES;
    return {
      ...(this.#sources.has(names) && { labelNames: fieldsOf(names), labelNamesByType: byType(names) }),
      ...(this.#sources.has(titles) && { labelTitle: titleOf }),
      ...(this.#sources.has(dates) && { labelDates: { ...byType(dates, datesOf), default: datesOf(dates) } }),
    };
  }

  /** Nothing, if the style leaves biblatex's template as it is. */
  #labelAlpha(options: KeyValues, labelTitle: (entry: Entry) => string): DataTemplates['labelAlpha'] {
    const { session } = this;
    const others = printedBy(session, [session.tex.cs('labelalphaothers')]);
    const nameParts = this.#nameTemplate('labelalphanametemplatename', options);
    const removed = this.#patterns.get('nolabel');
    const uncounted = this.#patterns.get('nolabelwidthcount');
    if (others === '+' && Object.keys(this.#elements).length === 0 && !nameParts && !removed && !uncounted)
      return undefined;
    const usual = defaultAlphaTemplate();
    return alphaLabeller({
      elements: { ...usual.elements, ...this.#elements },
      nameParts: nameParts?.map((namePart) => labelNamePartOf(...namePart)) ?? usual.nameParts,
      removed: removed ?? usual.removed,
      uncounted: uncounted ?? usual.uncounted,
      others,
      hasLabelDates: session.hasLabelDates,
      labelTitle,
    });
  }

  /** Only what has been declared is returned, so that a built-in style keeps the rest of its templates. */
  toTemplates(options: KeyValues): Partial<DataTemplates> {
    const titleOf = (entry: Entry): string => this.session.labelTitleOf(entry);
    const labelAlpha = this.#labelAlpha(options, titleOf);
    const uniqueName = this.#nameTemplate('uniquenametemplatename', options)?.map(
      ([part, partOptions]): UniqueNamePart => ({
        part,
        isBase: isOn(partOptions, 'base'),
        needsUseprefix: isOn(partOptions, 'use'),
        disambiguation: DISAMBIGUATIONS.find((name) => name === partOptions.get('disambiguation')),
      }),
    );
    return {
      ...this.#sourceTemplates(titleOf),
      ...(labelAlpha && { labelAlpha }),
      ...(uniqueName && { uniqueName }),
      ...(this.#extraDate && { extraDate: this.#extraDate }),
    };
  }

  addCommands(): void {
    const { session } = this;
    const { tex } = session;
    for (const [command, macro] of Object.entries(SOURCES))
      tex.command(command, () => {
        this.#readSources(macro);
      });
    tex.command('DeclareLabelalphaTemplate', () => {
      this.#readElements();
    });
    tex.command('DeclareLabelalphaNameTemplate', () => {
      this.#readNameTemplate(this.nameTemplates.labelalphanametemplatename);
    });
    tex.command('DeclareUniquenameTemplate', () => {
      this.#readNameTemplate(this.nameTemplates.uniquenametemplatename);
    });
    tex.command('DeclareNamehashTemplate', () => {
      const declared: NameTemplates = new Map();
      this.#readNameTemplate(declared);
      const parts = declared
        .get('global')
        ?.map(([part, options]) => ({ part, initials: options.get('hashscope') === 'init' }));
      if (parts) session.declared.nameIdentity = identityBy(parts);
    });
    tex.command('DeclareExtradate DeclareExtradateContext', (command) => {
      this.#readExtraDate(command.endsWith('Context'));
    });
    tex.command('DeclareNoinit DeclareNolabel DeclareNolabelwidthcount', (command) => {
      const name = command.slice('Declare'.length).toLowerCase();
      const patterns: RegExp[] = [];
      this.#patterns.set(name, patterns);
      readWith(session, { [name]: () => patterns.push(...[readPattern(session) ?? []].flat()) });
    });
  }
}
