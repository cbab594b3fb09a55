import type { BibFields } from '../formats/bib/write-fields.js';
import { safeKey, type BibRecord } from '../formats/bib/write.js';
import type { Values } from '../model/document/document.js';
import { languageName } from '../model/text/languages.js';
import { BibtagError, type Report } from '../support/diagnostics.js';
import { addTo, getOrAdd } from '../support/maps.js';
import { withoutBraces } from '../tex/rich-text/write.js';
import { elementsIn, isEntry, isField, textOfTag, type Tag } from './tag.js';
import { fieldOfTag, FORMAT_PROPERTY, inferField } from './v1/infer.js';
import { LATEST_FORMAT, PARSED_PROPERTY, parsedNames } from './v2/parsed.js';

/** What the tags say of one entry in one place. */
interface TaggedEntry {
  readonly key: string;
  type?: string;
  /** By field, the elements that show it. */
  readonly shown: Map<string, Tag[]>;
  readonly values: Map<string, string>;
  /** It has a place of its own in the list, or in a set. */
  isListed: boolean;
  text: string;
  number?: number;
  /** The values that were read from the printed text alone. */
  parsed?: readonly string[];
}

const LABEL_TITLE = /^@(\w+)::([^]+)$/;

function find(tag: Tag, test: (tag: Tag) => boolean): Tag | undefined {
  for (const child of elementsIn(tag)) {
    const found = test(child) ? child : find(child, test);
    if (found) return found;
  }
  return undefined;
}

/** Our lists give the version of the format, and so does each entry that has been tagged in another program's PDF. */
function checkVersion({ values }: Tag): string | undefined {
  const version = values?.[FORMAT_PROPERTY];
  if (Number(version) > LATEST_FORMAT)
    throw new BibtagError('input', `the list is in format ${version ?? ''} of a later bibtag; upgrade to read it`);
  return version;
}

const hasText = (node: Tag | string): boolean => (typeof node === 'string' ? node !== '' : node.children.some(hasText));
const entriesIn = (tag: Tag): Tag[] => elementsIn(tag).flatMap((child) => (isEntry(child) ? child : entriesIn(child)));

/** The element that gives an item's type and key. Another program's items have none. */
function headOf(item: Tag): Tag | undefined {
  return [item, ...elementsIn(item)].find(({ title = '' }) => LABEL_TITLE.test(title));
}

/** A list item or a table row that has tagged entries or fields, but no whole list inside it. */
function isItemOfEntry(tag: Tag): boolean {
  const kind = tag.role ?? tag.type;
  if ((kind !== 'LI' && kind !== 'TR') || find(tag, (inner) => inner.type === 'Biblio')) return false;
  return find(tag, (inner) => isEntry(inner) || isField(inner)) !== undefined;
}

/** Reads the entries of one list item or table row. */
class ItemReader {
  readonly drafts = new Map<string, TaggedEntry>();
  readonly #owner: TaggedEntry;
  readonly #members = new Set<TaggedEntry>();

  constructor(
    item: Tag,
    readonly newKey: () => string,
  ) {
    const head = headOf(item);
    const [, type, key] = LABEL_TITLE.exec(head?.title ?? '') ?? [];
    const first = isEntry(item) ? item : find(item, isEntry);
    this.#owner = Object.assign(this.#draft(key ?? (first?.title || newKey())), { type, isListed: true });
    this.#take(head?.values, this.#owner);
    this.#read(item, type === 'set' && first?.title ? this.#draft(first.title) : this.#owner);
    if (type === 'set')
      this.#owner.values.set('entryset', [...this.#members].map((member) => safeKey(member.key)).join(', '));
  }

  #draft(key: string): TaggedEntry {
    return getOrAdd(this.drafts, key, () => ({ key, shown: new Map(), values: new Map(), isListed: false, text: '' }));
  }

  /** A name such as `key::title` gives a value of another entry, which is printed here without tags. */
  #take(values: Values | undefined, owner: TaggedEntry): void {
    for (const [name, source] of Object.entries(values ?? {})) {
      const cut = name.lastIndexOf('::');
      const draft = cut < 0 ? owner : this.#draft(name.slice(0, cut));
      const field = cut < 0 ? name : name.slice(cut + 2);
      if (field === 'entrytype') draft.type = source;
      else if (field === PARSED_PROPERTY) draft.parsed = parsedNames(values);
      else if (field !== 'entrykey' && field !== FORMAT_PROPERTY) draft.values.set(field, source);
    }
  }

  #read(tag: Tag, outer: TaggedEntry): void {
    const name = isField(tag) ? tag.type.slice('Bib-'.length).toLowerCase() : '';
    let draft = outer;
    if (isEntry(tag)) {
      checkVersion(tag);
      draft = this.#owner.type === 'set' ? this.#draft(tag.title || this.newKey()) : this.#owner;
      draft.isListed = true;
      draft.text += textOfTag(tag);
      this.#members.add(draft);
    } else if (name === 'related') {
      draft = this.#draft(tag.values?.entrykey ?? this.newKey());
      if (!tag.values?.entrykey)
        outer.values.set('related', [outer.values.get('related') ?? [], draft.key].flat().join(', '));
    } else if (name === 'labelnumber')
      this.#owner.number ??= Number(/(\d+)\W*$/.exec(textOfTag(tag))?.[1]) || undefined;
    const field = name && fieldOfTag(name);
    if (field) {
      const { shown } = field === 'annotation' ? this.#owner : draft;
      addTo(shown, field, tag);
      return;
    }
    if (draft !== outer || isEntry(tag)) this.#take(tag.values, draft);
    for (const child of elementsIn(tag)) this.#read(child, draft);
  }
}

/** The likeliest type of an entry whose producer names none. */
function guessType(fields: BibFields): string {
  if (fields.journaltitle ?? fields.journal) return 'article';
  if (fields.booktitle) return 'incollection';
  return fields.publisher ? 'book' : 'misc';
}

function fieldsOf({ shown, values }: TaggedEntry, isOurs: boolean): BibFields {
  const pairs = [...shown].flatMap(([field, tags]) =>
    Object.entries(tags.find((tag) => tag.values)?.values ?? inferField(field, tags.map(textOfTag))),
  );
  const lang = isOurs ? undefined : shown.get('title')?.[0]?.lang;
  return Object.fromEntries(
    [...pairs, ...(lang ? [['langid', languageName(lang)] as const] : []), ...values].filter(([, source]) => source),
  );
}

/** Two places may show different fields of an entry, but they agree on those that both show, and there is one at least. */
function areOneEntry(
  known: Omit<BibRecord, 'key'>,
  { type = known.type, fields }: { type?: string; fields: BibFields },
): boolean {
  const shared = Object.entries(fields).flatMap(([name, source]) => {
    const other = known.fields[name];
    return other === undefined ? [] : withoutBraces(other) === withoutBraces(source);
  });
  return type === known.type && shared.length > 0 && shared.every(Boolean);
}

/** Finds the entries under some tags, in the order of their lists. */
export class Extraction {
  readonly #records = new Map<
    string,
    { type: string; readonly key: string; fields: BibFields; isListed: boolean; order: number; comment?: string }
  >();
  #count = 0;

  constructor(readonly report: Report) {}

  get records(): BibRecord[] {
    return [...this.#records.values()]
      .sort((a, b) => Number(b.isListed) - Number(a.isListed) || a.order - b.order)
      .map(({ type, key, fields, isListed, comment }) => ({
        type,
        key,
        ...(comment && { comment }),
        fields:
          isListed || fields.options?.includes('skipbib=true')
            ? fields
            : { ...fields, options: [fields.options ?? [], 'dataonly=true'].flat().join(', ') },
      }));
  }

  /** `isOurs` says that the tags have attributes wherever their text falls short. */
  add(tag: Tag, isOurs = false): void {
    const version = checkVersion(tag);
    const items: TaggedEntry[][] = [];
    const visit = (parent: Tag): void => {
      for (const child of elementsIn(parent)) {
        if (child.type === 'Biblio') this.add(child, isOurs);
        else if (isEntry(child) || isItemOfEntry(child)) {
          if (!hasText(child)) this.#leaveOut(child);
          else if (!isEntry(child) && !headOf(child) && entriesIn(child).length > 1) visit(child);
          else items.push([...new ItemReader(child, () => `ref${++this.#count}`).drafts.values()]);
        } else visit(child);
      }
    };
    visit(tag);
    // Subheadings divide a numbered list, whose order may be that of its source.
    let last = 0;
    for (const [owner] of items) if (owner) last = owner.number ||= last;
    if (tag.type === 'Biblio') items.sort(([a], [b]) => (a?.number ?? 0) - (b?.number ?? 0));
    for (const draft of items.flat()) this.#merge(draft, isOurs || version !== undefined);
  }

  #leaveOut(item: Tag): void {
    const key = (isEntry(item) ? item : entriesIn(item)[0])?.title;
    this.report.warnOnce({ key }, 'an entry has no text, so it is left out; its page may have been removed');
  }

  #merge(draft: TaggedEntry, isOurs: boolean): void {
    let fields = fieldsOf(draft, isOurs);
    if (draft.shown.size === 0 && draft.values.size === 0 && draft.text.trim()) {
      this.report.warnOnce(
        {},
        'an entry has no field tags, so it comes back as @misc with its text in note; bibtag parse finds its fields',
      );
      fields = inferField('note', [draft.text]);
      draft.type = 'misc';
    }
    if ([...draft.shown.values()].some((tags) => tags.every((tag) => !tag.values && !textOfTag(tag))))
      this.report.warnOnce(
        { key: draft.key },
        'a tagged field has no text, so it is missing; pages may have been removed',
      );
    let key = safeKey(draft.key);
    if (key !== draft.key && draft.isListed)
      this.report.warn({ key: draft.key }, `biber does not allow this key, so the entry gets "${key}"`);
    const clashes = (known = this.#records.get(key)): boolean =>
      known !== undefined && known.isListed && draft.isListed && !areOneEntry(known, { type: draft.type, fields });
    for (let copy = 2; clashes(); copy++) key = `${safeKey(draft.key)}-${copy}`;
    if (key !== safeKey(draft.key))
      this.report.warn({ key: draft.key }, `two different entries have this key, so the later one gets "${key}"`);
    const known = this.#records.get(key);
    if (known?.isListed && draft.isListed)
      this.report.warnOnce({ key }, 'an entry is listed more than once, and comes back once');
    const record = {
      type: draft.type ?? guessType(fields),
      key,
      fields,
      isListed: draft.isListed,
      order: this.#count++,
      comment: draft.parsed && `parsed from the printed text, and may be wrong: ${draft.parsed.join(', ')}`,
    };
    // What an entry's own place says comes before what other entries say of it.
    const main = known && (known.isListed || !draft.isListed) ? known : record;
    const other = main === record ? known : record;
    // Braces are given only where a style changes case, which it may do in the other place alone.
    const more = Object.entries(other?.fields ?? {}).filter(([name, source]) => {
      const kept = main.fields[name];
      return kept === undefined || (source.length > kept.length && withoutBraces(source) === withoutBraces(kept));
    });
    this.#records.set(key, { ...main, fields: { ...main.fields, ...Object.fromEntries(more) } });
  }
}
