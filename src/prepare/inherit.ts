import { titleInheritance, type InheritanceRule } from '../model/bib/data-templates.js';
import { keysOf, textOf, type Entry } from '../model/bib/entry.js';
import type { Report } from '../support/diagnostics.js';
import { LIMITS } from '../support/limits.js';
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

class Inheritance {
  readonly #resolved = new Map<Entry, Entry>();
  readonly #inProgress = new Set<Entry>();
  readonly #mappings = new Map<string, Map<string, string[]>>();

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
    if (parent) {
      const mapping = this.#mapping(parent.type, entry.type);
      const inherited = [...parent.fields].sort(([a], [b]) => Number(mapping.has(b)) - Number(mapping.has(a)));
      for (const [name, value] of inherited) {
        for (const target of mapping.get(name) ?? [name]) if (!fields.has(target)) fields.set(target, value);
      }
    } else fields.delete('crossref');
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

  #mapping(parent: string, child: string): Map<string, string[]> {
    let mapping = this.#mappings.get(`${parent} ${child}`);
    if (mapping) return mapping;
    mapping = new Map();
    const covers = (types: readonly string[], type: string): boolean => types.includes(type) || types.includes('*');
    for (const rule of this.rules.filter(
      ({ parents, children }) => covers(parents, parent) && covers(children, child),
    )) {
      for (const [field, targets] of Object.entries(rule.fields))
        mapping.set(field, [...(mapping.get(field) ?? []), ...targets]);
    }
    this.#mappings.set(`${parent} ${child}`, mapping);
    return mapping;
  }
}

/** Fills each entry from its `xdata` and its `crossref`. */
export function inherit(catalogue: Catalogue, styleRules: readonly InheritanceRule[], report: Report): Entry[] {
  const inheritance = new Inheritance(catalogue, [...STANDARD_RULES, ...styleRules], report);
  return catalogue.entries.map((entry) => inheritance.resolve(entry));
}
