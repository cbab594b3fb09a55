import { titleInheritance, type InheritanceRule } from '../model/bib/data-templates.js';
import { keysOf, textOf, type Entry, type FieldValue } from '../model/bib/entry.js';
import type { Report } from '../support/diagnostics.js';
import { LIMITS } from '../support/limits.js';
import { memoised } from '../support/memoised.js';
import type { Catalogue } from './catalogue.js';

const NEVER_INHERITED =
  `ids crossref xref xdata entryset entrysubtype execute groups label presort related relatedoptions
  relatedstring relatedtype shorthand shorthandintro sortkey`.split(/\s+/);

const STANDARD_RULES: readonly InheritanceRule[] = [
  {
    parents: ['mvbook', 'book'],
    children: ['inbook', 'bookinbook', 'suppbook'],
    fields: { author: ['author', 'bookauthor'] },
  },
  titleInheritance('mvbook', 'book inbook bookinbook suppbook', 'main'),
  titleInheritance('mvcollection mvreference', 'collection reference incollection inreference suppcollection', 'main'),
  titleInheritance('mvproceedings', 'proceedings inproceedings', 'main'),
  titleInheritance('book', 'inbook bookinbook suppbook', 'book'),
  titleInheritance('collection reference', 'incollection inreference suppcollection', 'book'),
  titleInheritance('proceedings', 'inproceedings', 'book'),
  titleInheritance('periodical', 'article suppperiodical', 'journal'),
  { parents: ['*'], children: ['*'], fields: Object.fromEntries(NEVER_INHERITED.map((field) => [field, []])) },
];

/** What all the rules for one pair of types come to. */
class Mapping {
  readonly #targets = new Map<string, string[]>();
  readonly #replaced = new Set<string>();
  readonly #copiesOthers: boolean;
  readonly #othersReplace: boolean;

  constructor(readonly rules: readonly InheritanceRule[]) {
    const start = rules.findLastIndex(({ startsAnew }) => startsAnew);
    for (const { fields, replaces = [] } of rules.slice(start + 1)) {
      for (const [field, targets] of Object.entries(fields))
        this.#targets.set(field, [...(this.#targets.get(field) ?? []), ...targets]);
      for (const field of replaces) this.#replaced.add(field);
    }
    this.#copiesOthers = rules.reduce((value, rule) => rule.copiesOthers ?? value, true);
    this.#othersReplace = rules.reduce((value, rule) => rule.othersReplace ?? value, false);
  }

  fill(fields: Map<string, FieldValue>, child: Entry, parent: Entry): void {
    const refused = this.rules.flatMap((rule) => rule.refusedBy?.(child) ?? []);
    const annotations = [...parent.fields].filter(([name]) => name.includes('+an:'));
    const take = (source: string, target: string, value: FieldValue, replaces: boolean): void => {
      if ((!replaces && fields.has(target)) || refused.includes(target) || source.includes('+an:')) return;
      fields.set(target, value);
      for (const [name, annotation] of annotations)
        if (name.startsWith(`${source}+`)) fields.set(target + name.slice(source.length), annotation);
    };
    for (const [name, value] of parent.fields)
      for (const target of this.#targets.get(name) ?? []) take(name, target, value, this.#replaced.has(target));
    for (const [name, value] of this.#copiesOthers ? parent.fields : [])
      if (!this.#targets.has(name) && name !== 'ids' && name !== 'crossref')
        take(name, name, value, this.#othersReplace);
  }
}

const covers = (types: readonly string[], type: string): boolean => types.includes(type) || types.includes('*');

class Inheritance {
  readonly #resolved = new Map<Entry, Entry>();
  readonly #inProgress = new Set<Entry>();
  readonly #mappingFrom = memoised((parent) =>
    memoised(
      (child) => new Mapping(this.rules.filter((rule) => covers(rule.parents, parent) && covers(rule.children, child))),
    ),
  );

  constructor(
    readonly catalogue: Catalogue,
    readonly rules: readonly InheritanceRule[],
    readonly report: Report,
  ) {}

  resolve(entry: Entry): Entry {
    if (!entry.fields.has('crossref') && !entry.fields.has('xdata')) return entry;
    const known = this.#resolved.get(entry);
    if (known) return known;

    this.#inProgress.add(entry);
    const fields = new Map(entry.fields);
    for (const key of keysOf(entry, 'xdata')) {
      // Unlike a parent's, these fields replace the entry's own.
      for (const [name, value] of this.#follow(entry, 'xdata', key)?.fields ?? [])
        if (name !== 'ids' && name !== 'xdata') fields.set(name, value);
    }
    const crossref = textOf({ ...entry, fields }, 'crossref');
    const parent = crossref ? this.#follow(entry, 'crossref', crossref) : undefined;
    if (parent) this.#mappingFrom(parent.type)(entry.type).fill(fields, entry, parent);
    else fields.delete('crossref');
    this.#inProgress.delete(entry);

    const resolved = { ...entry, fields };
    this.#resolved.set(entry, resolved);
    return resolved;
  }

  #follow(entry: Entry, field: string, key: string): Entry | undefined {
    const target = this.catalogue.find(key);
    if (!target)
      this.report.warn(entry, `${field} names "${key}", which is not among the entries; add it or correct the key`);
    else if (this.#inProgress.has(target))
      this.report.warn(entry, `${field} "${key}" is circular, and is not followed; remove it`);
    else if (this.#inProgress.size > LIMITS.nesting) {
      this.report.warnOnce(
        entry,
        `${field} leads through more than ${LIMITS.nesting} entries, and is not followed further`,
      );
    } else return this.resolve(target);
    return undefined;
  }
}

/** Fills each entry from its `xdata` and its `crossref`. */
export function inherit(catalogue: Catalogue, styleRules: readonly InheritanceRule[], report: Report): Entry[] {
  const inheritance = new Inheritance(catalogue, [...STANDARD_RULES, ...styleRules], report);
  return catalogue.entries.map((entry) => inheritance.resolve(entry));
}
