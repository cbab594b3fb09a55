// Extraction must give back entries that print the same. So an item is printed with its fields under watch. A field that
// is shown gets an attribute only if its text would be misread, and one that the style has only looked at is kept only
// if the item comes out differently without it.
import { optionsSource, sourceOf, type BibFields } from '../formats/bib/write-fields.js';
import { applySourcemap } from '../model/bib/data-templates.js';
import { keysOf, sourceKey, withLabels, type Entry, type FieldValue } from '../model/bib/entry.js';
import type { Annotated, EntryAnnotator, ItemToAnnotate, Printed } from '../model/document/annotation.js';
import {
  childrenOf,
  printedText,
  type Container,
  type EntrySpan,
  type FieldSpan,
  type Text,
  type Values,
} from '../model/document/document.js';
import { hasWords } from '../model/document/speech.js';
import { addTo, getOrAdd } from '../support/maps.js';
import { FieldAccessTracker } from './field-access-tracker.js';
import { orderingFields, peerValues } from './ordering.js';
import { sourceOverride } from './source-override.js';
import { fieldOfTag } from './v1/infer.js';

type Nodes = readonly (Container | Text)[];
type Writable<Node> = { -readonly [Key in keyof Node]: Node[Key] };

/** An entry that has had a part in an item. */
interface Participant {
  readonly entry: Entry;
  readonly watched: Entry;
  /** The fields that the style has asked for. */
  readonly asked: ReadonlySet<string>;
  /** By field, the elements that show it. */
  readonly shown: Map<string, Writable<FieldSpan>[]>;
  /** The fields that are not shown, but make a difference. */
  readonly hidden: Set<string>;
  element?: Writable<EntrySpan | FieldSpan>;
}

/** Fields that only say how others are printed. Nothing private is in them, so they are kept without a trial. */
const STEERING = /^(?:langid|language|entrysubtype|related|.+type|(?:book)?pagination)$/;

/** Whether two trees are the same. Pictures are not looked into. */
function areAlike(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (typeof a !== 'object' || typeof b !== 'object' || !a || !b) return false;
  if (Array.isArray(a))
    return Array.isArray(b) && a.length === b.length && a.every((item, index) => areAlike(item, b[index]));
  const left = a as Record<string, unknown>;
  const right = b as Record<string, unknown>;
  for (const key in left) if (key !== 'picture' && !areAlike(left[key], right[key])) return false;
  for (const key in right) if (right[key] !== undefined && !(key in left)) return false;
  return true;
}

/** The values that bring an entry into its list, under its heading, at its place and with its letter. */
function listValues({ keyword, place, peers, templates, options }: ItemToAnnotate<Printed>): BibFields {
  const values: BibFields = {};
  if (keyword) values.keywords = keyword;
  if (place) values.presort = String(place).padStart(7, '0');
  for (const peer of peers) Object.assign(values, peerValues(peer, templates, options));
  return values;
}

class Annotator<Result extends Printed> {
  readonly #participants = new Map<string, Participant>();

  constructor(readonly item: ItemToAnnotate<Result>) {}

  annotate(): Annotated<Result> {
    const { entry: owner, templates, options } = this.item;
    const main = this.#participant(owner);
    const find = (key: string): Entry | undefined => {
      const entry = this.item.find(key);
      return entry && this.#participant(entry).watched;
    };
    const result = this.item.print(main.watched, find, false);
    const first = this.#participants.get(keysOf(owner, 'entryset')[0] ?? '') ?? main;
    this.#collect(result.nodes, first);
    for (const field of orderingFields(owner, templates, options)) {
      (first.entry.fields.get(field) === owner.fields.get(field) ? first : main).hidden.add(field);
    }
    for (const field of result.steering ?? []) main.hidden.add(field);
    this.#findHidden(result);
    return { result, values: this.#distribute(result, main, first) };
  }

  /** Puts each entry's values on its element, and returns those of an item that has none. */
  #distribute(result: Result, main: Participant, first: Participant): Values | undefined {
    let unplaced: Values | undefined;
    const host = first.element;
    for (const participant of this.#participants.values()) {
      const values = this.#attach(participant, result);
      if (participant === main) Object.assign(values, listValues(this.item));
      const pairs = Object.entries(values);
      if (pairs.length === 0) continue;
      if (participant.element) participant.element.values = { ...participant.element.values, ...values };
      else if (participant === main) unplaced = values;
      else if (host && participant.hidden.size > 0) {
        const key = sourceKey(participant.entry);
        const prefixed = pairs.map(([name, source]) => [`${key}::${name}`, source] as const);
        host.values = { ...host.values, ...Object.fromEntries(prefixed) };
      }
    }
    return unplaced;
  }

  #participant(entry: Entry): Participant {
    return getOrAdd(this.#participants, entry.key, () => {
      const fields = new FieldAccessTracker(entry.fields);
      const watched = withLabels(entry, entry.labels, fields);
      return { entry, watched, asked: fields.asked, shown: new Map(), hidden: new Set(), element: undefined };
    });
  }

  #withKey(key: string): Participant | undefined {
    return (
      this.#participants.get(key) ?? [...this.#participants.values()].find(({ entry }) => sourceKey(entry) === key)
    );
  }

  #collect(nodes: Nodes, current: Participant): void {
    for (const node of nodes) {
      if (node.kind === 'text') continue;
      const key = node.kind === 'entry' || node.kind === 'field' ? node.key : undefined;
      const inner = key === undefined ? undefined : this.#withKey(key);
      if (inner && (node.kind === 'entry' || node.kind === 'field')) inner.element ??= node;
      const field = node.kind === 'field' ? fieldOfTag(node.name) : undefined;
      if (field === undefined || node.kind !== 'field') {
        this.#collect(childrenOf(node), inner ?? current);
        continue;
      }
      const { shown } = field === 'annotation' ? this.#participant(this.item.entry) : current;
      addTo(shown, field, node);
    }
  }

  /** A field that the style has looked at but not shown is kept only if the item comes out differently without it. */
  #findHidden(result: Result): void {
    const suspects: (readonly [Participant, string])[] = [];
    for (const participant of this.#participants.values()) {
      const { entry, asked, shown, hidden } = participant;
      for (const field of asked) {
        const isSettled = shown.has(entry.source?.names.get(field) ?? field) || hidden.has(field);
        if (isSettled || field === 'clonesourcekey' || field === 'entryset') continue;
        if (STEERING.test(field)) hidden.add(field);
        else suspects.push([participant, field]);
      }
    }
    if (suspects.length === 0) return;
    const printsAlikeWithout = (dropped: typeof suspects): boolean => {
      const reduce = (entry: Entry): Entry => {
        const used = this.#participants.get(entry.key);
        const fields = new Map([...entry.fields].filter(([name]) => used?.asked.has(name) || used?.hidden.has(name)));
        for (const [participant, field] of dropped) if (participant.entry.key === entry.key) fields.delete(field);
        return { ...entry, fields };
      };
      const find = (key: string): Entry | undefined => {
        const entry = this.item.find(key);
        return entry && reduce(entry);
      };
      return areAlike(this.item.print(reduce(this.item.entry), find, true).nodes, result.nodes);
    };
    if (printsAlikeWithout(suspects)) return;
    const dropped: typeof suspects = [];
    for (const suspect of suspects) {
      if (suspects.length > 1 && printsAlikeWithout([...dropped, suspect])) dropped.push(suspect);
      else suspect[0].hidden.add(suspect[1]);
    }
  }

  /** Puts values on the fields that need them, and returns those that belong to the entry as a whole. */
  #attach({ entry, shown, hidden, element }: Participant, result: Result): BibFields {
    const { source } = entry;
    const fields = source
      ? new Map([...entry.fields].map(([name, value]) => [source.names.get(name) ?? name, value]))
      : entry.fields;
    for (const [field, elements] of shown) {
      const texts = elements.map((span) => span.actualText ?? printedText(span.children));
      const value = fields.get(field);
      const needed =
        value && elements.some((span) => this.#isReworded(span))
          ? sourceOf(field, value)
          : sourceOverride(field, value, texts, result.transformed.has(field));
      if (needed && elements[0]) elements[0].values = needed;
    }

    const values: BibFields = {};
    const kept = [...hidden].map((field) => source?.names.get(field) ?? field);
    for (const field of kept) {
      const value = shown.has(field) ? undefined : fields.get(field);
      if (value) Object.assign(values, sourceOf(field, field === 'related' ? this.#withSourceKeys(value) : value));
    }
    const type = source && this.#keepsType(entry, fields, [...kept, ...shown.keys()]) ? source.type : entry.type;
    if (entry !== this.item.entry || type !== (source ?? entry).type) values.entrytype = type;
    const options = (source ?? entry).options;
    if (options) {
      // Extraction hides the entries that are not in the list by itself.
      const needed = Object.entries(options).filter(
        ([name, value]) =>
          !value || !name.startsWith('skip') || (entry === this.item.entry && element && name === 'skiplab'),
      );
      if (needed.length > 0) values.options = optionsSource(Object.fromEntries(needed));
    }
    return values;
  }

  /** Its text in the file depends on what follows it, as the names behind a dash lose their period before another. */
  #isReworded({ actualText, children }: FieldSpan): boolean {
    return actualText === undefined ? this.item.isSpoken && hasWords(children) : actualText.endsWith('.');
  }

  #withSourceKeys(value: FieldValue): FieldValue {
    if (value.kind !== 'keys') return value;
    return { ...value, keys: value.keys.flatMap((key) => this.item.find(key) ?? []).map(sourceKey) };
  }

  /** Whether the style would make the same of the entry's first type if it had only some of its fields. */
  #keepsType(entry: Entry, fields: Entry['fields'], kept: readonly string[]): boolean {
    const reduced = new Map([...fields].filter(([name]) => kept.includes(name)));
    return (
      applySourcemap(this.item.templates, { ...entry, type: entry.source?.type ?? entry.type, fields: reduced })
        .type === entry.type
    );
  }
}

/** Prints one item, and adds to its elements the values that it takes to print it again from the tags alone. */
export const annotateEntry: EntryAnnotator = (item) => new Annotator(item).annotate();
