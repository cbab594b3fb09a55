// The declarations that say what entries are cited by, and how they are told apart: biblatex's manual, 4.5.5 and 4.5.8 to 4.5.11.
import type { DataTemplates, UniqueNamePart } from '../../../model/bib/data-templates.js';
import { type Entry, type FieldValue } from '../../../model/bib/entry.js';
import { initialsOf, NAME_PARTS, type Name } from '../../../model/bib/name.js';
import { plainText } from '../../../model/text/rich-text.js';
import { fromString } from '../../../tex/processor/token.js';
import { printedBy } from '../commands/strings.js';
import type { Session } from '../session.js';
import { alphaLabeller, usualRules, type LabelChoice, type LabelElements, type Taken } from './label-alpha.js';
import { readPattern, readKeyValues, readWith } from './reader.js';
import { isOn, type KeyValues } from './key-values.js';

const SOURCES = {
  DeclareLabelname: 'blx@labelnames',
  DeclareLabeltitle: 'blx@labeltitles',
  DeclareLabeldate: 'blx@labeldates',
};
const DISAMBIGUATIONS = ['none', 'init', 'initorfull', 'full'] as const;

/** What two names share if a template takes them for one person. */
function identityBy(parts: readonly Taken[], name: Name): string {
  const textOfPart = ({ field, settings }: Taken): string[] =>
    NAME_PARTS.filter((part) => part === field).map((part) =>
      settings.get('hashscope') === 'init' ? initialsOf(name, part) : plainText(name[part]),
    );
  return parts.flatMap(textOfPart).join('\t');
}

export class LabelDeclarations {
  /** By the option that chooses one, the templates for the parts of names, each by its name. */
  readonly nameTemplates = {
    labelalphanametemplatename: new Map<string, Taken[] | undefined>(),
    uniquenametemplatename: new Map<string, Taken[] | undefined>(),
  };
  /** For each macro that holds the fields for a label, the types that have their own. Only those that have been declared. */
  readonly #sources = new Map<string, string[]>();
  readonly #elements: Record<string, LabelElements> = {};
  readonly #patterns = new Map<string, RegExp[]>();
  #extraDate: DataTemplates['extraDate'];

  constructor(readonly session: Session) {}

  /** Keeps the fields as a macro, with a plus before a literal. */
  #readSources(macro: string): void {
    const { tex } = this.session;
    const types = tex.names(tex.optional());
    const fields: string[] = [];
    this.#sources.set(macro, [...(this.#sources.get(macro) ?? []), ...types]);
    readWith(this.session, { field: () => fields.push(tex.name()), literal: () => fields.push(`+${tex.name()}`) });
    for (const name of types.length > 0 ? types.map((type) => `${macro}@${type}`) : [macro])
      tex.define(name, fromString(fields.join(',')), true);
  }

  #readTaken(): Taken {
    return { settings: readKeyValues(this.session), field: this.session.tex.name() };
  }

  #readElements(): void {
    const { session } = this;
    const { tex } = session;
    const [types, elements]: [string[], LabelChoice[][]] = [tex.names(tex.optional()), []];
    const literal = (): string =>
      printedBy(session, tex.tokenize('x').concat(tex.argument()), { keepsSpaces: true }).slice(1);
    readWith(session, {
      labelelement: () => elements.push([]),
      field: () => elements.at(-1)?.push(this.#readTaken()),
      literal: () => elements.at(-1)?.push({ literal: literal() }),
    });
    if (elements.flat().some((choice) => 'settings' in choice && isOn(choice.settings, 'varwidthlist')))
      session.warn("with varwidthlist, a code is as long as it takes to differ, which may be longer than biber's");
    if (!session.isReadingDefaults)
      for (const type of types.length > 0 ? types : ['default']) this.#elements[type] = elements;
  }

  #readNameTemplate(into: Map<string, Taken[] | undefined>): void {
    const { session } = this;
    const [name, parts]: [string, Taken[]] = [session.tex.textOf(session.tex.optional() ?? fromString('global')), []];
    readWith(session, { namepart: () => parts.push(this.#readTaken()) });
    into.set(name, session.isReadingDefaults ? undefined : parts);
  }

  #readExtraDate(isContext: boolean): void {
    const { session } = this;
    const groups: string[][] = isContext ? [[]] : [];
    readWith(session, { scope: () => groups.push([]), field: () => groups.at(-1)?.push(session.tex.name()) });
    if (!session.isReadingDefaults)
      this.#extraDate = { ...this.#extraDate, ...(isContext ? { context: groups[0] } : { scopes: groups }) };
  }

  /** The template for names that some options choose. */
  nameTemplate(option: keyof LabelDeclarations['nameTemplates'], options: KeyValues): Taken[] | undefined {
    return this.nameTemplates[option].get(options.get(option) ?? 'global');
  }

  /** Spells the initials of names out, where the style wants something left out of them. */
  withInitials(entry: Entry): Entry {
    const patterns = this.#patterns.get('noinit');
    if (!patterns) return entry;
    const spelledOut = (name: Name): Name => {
      const initials = NAME_PARTS.flatMap((part) => {
        const text = plainText(name[part]);
        const rest = patterns.reduce((own, pattern) => own.replace(pattern, ''), text);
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

  /** Those that have been declared, as some options choose among them. */
  toTemplates(options: KeyValues): Partial<DataTemplates> {
    const { session } = this;
    const titleOf = (entry: Entry): string => session.labelTitleOf(entry);
    const others = printedBy(session, [session.tex.cs('labelalphaothers')]);
    const [nameParts, removed, uncounted] = [
      this.nameTemplate('labelalphanametemplatename', options),
      this.#patterns.get('nolabel'),
      this.#patterns.get('nolabelwidthcount'),
    ];
    const labelAlpha = (): DataTemplates['labelAlpha'] => {
      const usual = usualRules();
      return alphaLabeller({
        elements: { default: usual.elements, ...this.#elements },
        nameParts: nameParts ?? usual.nameParts,
        removed: removed ?? usual.removed,
        uncounted: uncounted ?? [],
        others,
        hasLabelDates: session.hasLabelDates,
        titleOf,
      });
    };
    const uniqueName = this.nameTemplate('uniquenametemplatename', options)?.flatMap(
      ({ field, settings }): UniqueNamePart[] =>
        NAME_PARTS.filter((part) => part === field).map((part) => ({
          part,
          isBase: isOn(settings, 'base'),
          needsUseprefix: isOn(settings, 'use'),
          disambiguation: DISAMBIGUATIONS.find((own) => own === settings.get('disambiguation')),
        })),
    );
    const hasOwnCodes =
      others !== '+' || Object.keys(this.#elements).length > 0 || [nameParts, removed, uncounted].some(Boolean);
    return {
      ...this.#sourceTemplates(titleOf),
      ...(hasOwnCodes && { labelAlpha: labelAlpha() }),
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
      const declared = new Map<string, Taken[] | undefined>();
      this.#readNameTemplate(declared);
      const parts = declared.get('global');
      if (parts) session.nameIdentity = (name): string => identityBy(parts, name);
    });
    tex.command('DeclareExtradate DeclareExtradateContext', (command) => {
      this.#readExtraDate(command.endsWith('Context'));
    });
    tex.command('DeclareNoinit DeclareNolabel DeclareNolabelwidthcount', (command) => {
      const [name, patterns]: [string, RegExp[]] = [command.slice('Declare'.length).toLowerCase(), []];
      this.#patterns.set(name, patterns);
      readWith(session, { [name]: () => patterns.push(...[readPattern(session) ?? []].flat()) });
    });
  }
}
