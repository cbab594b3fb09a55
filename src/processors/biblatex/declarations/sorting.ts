// The declarations that give a list its order: biblatex's manual, 4.5.6.
import {
  DEFAULT_TEMPLATES,
  type Collation,
  type DataTemplates,
  type SortStep,
} from '../../../model/bib/data-templates.js';
import type { NameKeyPart } from '../../../model/bib/name.js';
import { languageTag } from '../../../model/text/languages.js';
import type { Session } from '../session.js';
import type { FieldSets } from './field-sets.js';
import { readKeyValues, readNamePart, readPattern, readTemplateName, readWith } from './reader.js';
import { isOn, type KeyValues } from './key-values.js';
import { padded, substring } from '../../../prepare/substrings.js';

const NUMERIC = /(?:year|month|day|hour|minute|second)$|^volumes?$|^(?:int)?cite(?:order|count)$/;
/** The width for `\field[padside=left]{volume}` and the like, which give no `padwidth` or `strwidth`. */
const USUAL_WIDTH = 4;
/** In `citeorder`, this number puts the entries that only `\nocite{*}` brings in after all cited ones. */
const AFTER_CITED = 1e7;
const VARIANTS = new Map(
  Object.entries({ phonebook: 'phonebk', traditional: 'trad', pinyin: 'pinyin', stroke: 'stroke' }),
);

function reshaped(key: string, settings: KeyValues): string {
  const has = (prefix: string): boolean => [...settings.keys()].some((name) => name.startsWith(prefix));
  const width = (name: string): number => Number(settings.get(name)) || USUAL_WIDTH;
  const cut = has('str') ? substring(key, width('strwidth'), settings.get('strside')) : key;
  return has('pad')
    ? padded(cut, width('padwidth'), settings.get('padside') ?? 'left', settings.get('padchar') ?? '0')
    : cut;
}

/** The tag for one of biber's locales, such as `swedish`, `sv_SE` or `de_DE_phonebook`. */
function collationTag(locale: string): string | undefined {
  const [language = '', ...rest] = locale.split(/[-_.@=]/);
  const tag = languageTag(language);
  const variant = rest.map((word) => VARIANTS.get(word)).find(Boolean);
  return tag && variant ? `${tag}-u-co-${variant}` : tag;
}

export class SortingDeclarations {
  readonly templates = new Map<string, () => SortStep[]>();
  readonly nameKeys = new Map<string, Pick<DataTemplates, 'nameKey' | 'sortsByCitedNames'>>();
  /** The values of `\DeclarePresort` by entry type, where `*` is any type. */
  readonly presort = new Map<string, string>();
  /** The fields of the data model that hold numbers. */
  readonly integers = new Set<string>();
  readonly #unsorted: Record<string, string[]> = {};
  /** The patterns of `\DeclareNosort`, each with the name of a field or of a set of fields. */
  #ignored: (readonly [fields: string, pattern: RegExp])[] | undefined;

  constructor(
    readonly session: Session,
    readonly fieldSets: FieldSets,
  ) {}

  #collation(settings: KeyValues, localeKey = 'locale'): Collation {
    const locale = settings.get(localeKey) ?? 'auto';
    const lang = locale === 'auto' ? undefined : collationTag(locale);
    if (locale !== 'auto' && !lang)
      this.session.warn(`the locale ${locale} is unknown, so the alphabet is that of the list's language`);
    const switches = (['sortcase', 'sortupper'] as const).filter((name) => settings.has(name));
    return {
      ...(lang && { lang }),
      ...Object.fromEntries(switches.map((name) => [name, isOn(settings, name)])),
    };
  }

  #readStep(common: KeyValues): SortStep {
    const { session } = this;
    const { tex } = session;
    const settings = new Map([...common, ...readKeyValues(session)]);
    const fields = new Map<string, KeyValues>();
    let fallback: string | undefined;
    const byCitation = (name: string): unknown => fields.set(name, new Map());
    readWith(session, {
      field: () => {
        const fieldOptions = readKeyValues(session);
        const name = tex.name();
        // A literal always gives a key, so no field after it is ever reached.
        if (fallback === undefined) fields.set(name, fieldOptions);
      },
      literal: () => {
        const text = tex.name();
        fallback ??= text;
      },
      citeorder: byCitation,
      intciteorder: byCitation,
      citecount: byCitation,
    });
    const [first = ''] = fields.keys();
    return {
      fields: [...fields.keys()],
      fallback,
      numeric: NUMERIC.test(first) || this.integers.has(first),
      descending: settings.get('direction') === 'descending',
      final: isOn(settings, 'final'),
      collation: this.#collation(settings),
      keyOf: (entry, field, usual) => {
        const usage = session.printing.citationLog?.usage.get(entry.key);
        if (field === 'citeorder') return String(usage?.order ?? AFTER_CITED + Number(usual));
        if (field === 'citecount') return String(session.countsCitations ? (usage?.count ?? 0) : 0);
        if (field === 'presort') return usual ?? this.presort.get('*') ?? 'mm';
        if (/^label(?:year|month|day)$/.test(field) && !session.hasLabelDates) return undefined;
        const fieldOptions = fields.get(field);
        return usual && fieldOptions?.size ? reshaped(usual, fieldOptions) : usual;
      },
    };
  }

  #readNameKey(): void {
    const { session } = this;
    const { tex } = session;
    const name = readTemplateName(session);
    const nameKey: NameKeyPart[][] = [];
    let sortsByCitedNames = false;
    readWith(session, {
      keypart: () => nameKey.push([]),
      namepart: () => {
        const { part, options } = readNamePart(session);
        const usesPrefix = options.has('use') && part === 'prefix' ? options.get('use') === 'true' : undefined;
        if (part) nameKey.at(-1)?.push({ part, usesPrefix, initials: options.get('inits') === 'true' });
      },
      // A literal is the same in every name's key, so it is skipped.
      literal: () => tex.argument(),
      visibility: () => (sortsByCitedNames = tex.name() === 'cite'),
    });
    this.nameKeys.set(name, session.isReadingDefaults ? {} : { nameKey, sortsByCitedNames });
  }

  #ignoredIn(field: string): RegExp[] {
    return (this.#ignored ?? []).flatMap(([fields, pattern]) =>
      fields === field || this.fieldSets.get(fields)?.includes(field) ? pattern : [],
    );
  }

  /** The declared templates that the package's options, or those of a `refcontext`, choose. */
  toTemplates(options: KeyValues): Partial<DataTemplates> {
    const sorting = this.templates.get(options.get('sorting') ?? '')?.();
    const ignoredInSorting = { ...DEFAULT_TEMPLATES.ignoredInSorting, byField: this.#ignoredIn.bind(this) };
    return {
      ...(sorting && { sorting }),
      ...this.nameKeys.get(options.get('sortingnamekeytemplatename') ?? 'global'),
      ...(Object.keys(this.#unsorted).length > 0 && { unsorted: { default: [], ...this.#unsorted } }),
      ...(this.#ignored && { ignoredInSorting }),
      collation: this.#collation(new Map([...options].filter(([name]) => name !== 'sortcase')), 'sortlocale'),
    };
  }

  addCommands(): void {
    const { session } = this;
    const { tex } = session;
    const unsorted = this.#unsorted;
    tex.command('DeclareSortingTemplate DeclareSortingScheme', () => {
      const common = readKeyValues(session);
      const name = tex.name();
      const body = tex.deferredArgument();
      const read = (): SortStep[] => {
        const steps: SortStep[] = [];
        readWith(session, { sort: () => steps.push(this.#readStep(common)) }, body());
        return steps;
      };
      // biblatex declares many templates and a list uses one, so each of those is read only when it is chosen.
      const steps = session.isReadingDefaults ? undefined : read();
      this.templates.set(name, () => steps ?? read());
    });
    tex.command('DeclareSortingNamekeyTemplate DeclareSortingNamekeyScheme', () => {
      this.#readNameKey();
    });
    tex.command('DeclareSortExclusion DeclareSortInclusion', (command) => {
      const types = tex.names(tex.argument());
      const fields = tex.names(tex.argument());
      for (const type of types) {
        if (command === 'DeclareSortExclusion') unsorted[type === '*' ? 'default' : type] = fields;
        else unsorted[type] = (unsorted[type] ?? unsorted.default ?? []).filter((field) => !fields.includes(field));
      }
    });
    tex.command('DeclarePresort', () => {
      const types = tex.names(tex.optional());
      const value = tex.name();
      for (const type of types.length > 0 ? types : ['*']) this.presort.set(type, value);
    });
    tex.command('DeclareNosort', () => {
      const ignored: (readonly [string, RegExp])[] = [];
      this.#ignored = ignored;
      readWith(session, {
        nosort: () => {
          const fields = tex.name();
          const pattern = readPattern(session);
          if (pattern) ignored.push([fields, pattern]);
        },
      });
    });
  }
}
