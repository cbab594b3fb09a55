import { BIBLATEX_DATA_MODEL } from '../../model/bib/data-model.js';
import { textOf, valueOf, type Entry, type FieldValue } from '../../model/bib/entry.js';
import type { Name } from '../../model/bib/name.js';
import { languageName, languageTag } from '../../model/text/languages.js';
import { plainText } from '../../model/text/rich-text.js';
import type { Position, Report } from '../../support/diagnostics.js';
import { nonBlank } from '../../support/words.js';
import { cleanText } from '../../tex/rich-text/ligatures.js';
import { mayBePrinted } from '../bib/aliases.js';
import { parseDoi } from '../bib/field-values.js';
import { withinLimits } from '../guard.js';
import { combineDates } from './dates.js';
import { parsePlainNames } from './names.js';
import { parsePages } from './pages.js';
import { parseText, protectCapitals, unreadText } from './text.js';

/** Exports also fill these, which the styles that cite laws and recordings declare. */
export const EXPORT_MODEL = BIBLATEX_DATA_MODEL.extend({
  fields: { citation: 'list', execproducer: 'names', section: 'text' },
});

/** Fields whose case a style may change. */
const CASED = /title|^series$/;
/** What exporters write around a number, where the style has words of its own. */
const AROUND_VALUE = new Map([
  ['volume', /^(?:(?:Vol(?:ume|\.)?|v\.) ?)+(?=\d)/i],
  ['number', /^(?:(?:Issue|No\.) ?(?=\d)|0(?=[1-9]$))|\)? ?\(no pagination\)?$/gi],
  ['edition', /(?<=^\d+)(?:st|nd|rd|th)?\.?(?: ed(?:ition|n?\.?))?$/i],
  // A PII is the publisher's identifier, which Web of Science files as the number of an article.
  ['eid', /^(?:(?:UNSP|ARTN) |PII .*)/],
]);
const NO_LANGUAGE = /^(?:und|mul|zxx|undetermined|undefined|unknown|other|multiple(?: languages)?)$/i;
const LAW = /^(?:jurisdiction|legislation|legal)$/;
const ROLE_FIELDS = ['editora', 'editorb', 'editorc'];

/** Makes an entry from values that are not TeX. The first value for a field wins. */
export class EntryBuilder {
  type = 'misc';
  readonly #fields = new Map<string, FieldValue>();

  constructor(
    readonly key: string,
    readonly position: Position,
    readonly report: Report,
  ) {}

  readonly warn = (message: string): void => {
    this.report.warnOnce(this, message);
  };

  has(field: string): boolean {
    return this.#fields.has(field);
  }

  text(field: string): string {
    return textOf(this.#entry(), field);
  }

  remove(field: string): void {
    this.#fields.delete(field);
  }

  setValue(field: string, value: FieldValue | undefined): void {
    if (value && !this.has(field)) this.#fields.set(field, value);
  }

  /** Several sources are the items of a list, or the pieces of a date. */
  set(field: string, ...sources: readonly (string | undefined)[]): void {
    this.setAll(field, sources);
  }

  setAll(field: string, sources: readonly (string | undefined)[]): void {
    const given = sources.map((source) => source?.trim() ?? '').filter(Boolean);
    if (given.length > 0 && !this.has(field)) this.setValue(field, this.#parse(field, given));
  }

  addNames(field: string, names: readonly Name[], more = false): void {
    const earlier = valueOf(this.#entry(), field, 'names');
    const all = [...(earlier?.names ?? []), ...names];
    if (all.length > 0) this.#fields.set(field, { kind: 'names', names: all, more: more || earlier?.more === true });
  }

  /** biblatex has three fields for people in other roles than author, editor and translator. */
  addRole(role: string, names: readonly Name[]): void {
    const field = ROLE_FIELDS.find((name) => !this.has(name));
    if (names.length === 0) return;
    if (!field) this.warn(`an entry has room for three further roles, so the role "${role}" is left out`);
    else {
      this.addNames(field, names);
      this.set(`${field}type`, role);
    }
  }

  setLanguage(name: string): void {
    const tag = languageTag(name);
    if (tag) this.set('langid', languageName(tag));
    else if (name && !NO_LANGUAGE.test(name))
      this.warn(
        `the language "${name.slice(0, 40)}" is unknown, so titles are not marked with it; give a code such as de`,
      );
  }

  /** Runs `fill`, and gives the entry unless that goes past a limit. */
  build(fill: (entry: this) => void): Entry[] {
    return withinLimits(this, this.report, () => {
      fill(this);
      if (this.has('eid') && this.text('pages') === this.text('eid')) this.remove('pages');
      if (this.type === 'book' && this.has('editor') && !this.has('author')) this.type = 'collection';
      // Chicago lists laws only on request, and these formats have no way to make one.
      return LAW.test(this.type) ? { ...this.#entry(), options: { skipbib: false } } : this.#entry();
    });
  }

  #entry(): Entry {
    return { key: this.key, type: this.type, fields: this.#fields, position: this.position };
  }

  #parse(field: string, sources: readonly string[]): FieldValue | undefined {
    const [source = ''] = sources;
    switch (EXPORT_MODEL.fields.get(field)) {
      case 'names': {
        const list = parsePlainNames(sources, this.warn);
        return list.names.length > 0 ? list : undefined;
      }
      case 'date':
        return combineDates(sources.map(cleanText), this.warn);
      case 'ranges':
        return parsePages(plainText(parseText(source)));
      case 'list': {
        const items = [...new Set(sources)].map(parseText).filter((item) => item.length > 0);
        return items.length > 0 ? { kind: 'list', items, more: false } : undefined;
      }
      case 'keys':
        return { kind: 'keys', keys: nonBlank(sources.flatMap((line) => cleanText(line).split(/[,;]/))) };
      case 'verbatim': {
        const value = field === 'doi' ? parseDoi(cleanText(source)) : cleanText(source);
        return value ? { kind: 'verbatim', value } : undefined;
      }
      default: {
        if (!mayBePrinted(field, EXPORT_MODEL)) return unreadText(sources.join(' '));
        const text = parseText(source.replace(AROUND_VALUE.get(field) ?? /^$/, ''));
        return text.length > 0 ? { kind: 'text', text: CASED.test(field) ? protectCapitals(text) : text } : undefined;
      }
    }
  }
}
