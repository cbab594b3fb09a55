import type { ListContext } from '../engine/style/style.js';
import { optionsSource, sourceOf, type BibFields } from '../formats/bib/write-fields.js';
import { keysOf, sourceKey, withLabels, type Entry, type FieldValue } from '../model/bib/entry.js';
import {
  childrenOf,
  printedText,
  type Container,
  type EntrySpan,
  type FieldSpan,
  type Text,
  type Values,
} from '../model/document/document.js';
import { Report } from '../support/diagnostics.js';
import { FieldAccessTracker } from './field-access-tracker.js';
import { orderingFields } from './ordering.js';
import { sourceOverride } from './source-override.js';
import { fieldOfTag } from './v1/infer.js';

type Nodes = readonly (Container | Text)[];
type Writable<Node> = { -readonly [Key in keyof Node]: Node[Key] };

/** What has been printed for an entry of the list. */
export interface Printed {
  readonly nodes: Nodes;
  /** The fields whose case the style may change, so that their braces matter. */
  readonly transformed: ReadonlySet<string>;
}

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
  const [left, right] = [a, b] as [Record<string, unknown>, Record<string, unknown>];
  for (const key in left) if (key !== 'picture' && !areAlike(left[key], right[key])) return false;
  for (const key in right) if (right[key] !== undefined && !(key in left)) return false;
  return true;
}

/** Prints one item, and adds to its elements the values that it takes to print it again from the tags alone. */
export class Recovery<Result extends Printed> {
  readonly result: Result;
  /** Those of a set, which has no element of its own. */
  readonly values: Values | undefined;
  readonly #participants = new Map<string, Participant>();

  /** `extras` are values that the list as a whole needs the entry to have. */
  constructor(
    readonly list: ListContext,
    readonly owner: Entry,
    readonly print: (list: ListContext, entry: Entry) => Result,
    extras: BibFields,
  ) {
    const main = this.#participant(owner);
    const find = (key: string): Entry | undefined => {
      const entry = list.find(key);
      return entry && this.#participant(entry).watched;
    };
    this.result = print({ ...list, find }, main.watched);
    const first = this.#participants.get(keysOf(owner, 'entryset')[0] ?? '') ?? main;
    this.#collect(this.result.nodes, first);
    for (const field of orderingFields(owner, list.style.templates, list.options)) {
      (first.entry.fields.get(field) === owner.fields.get(field) ? first : main).hidden.add(field);
    }
    this.#findHidden();

    const host = first.element;
    for (const participant of this.#participants.values()) {
      const values = this.#attach(participant);
      if (participant === main) Object.assign(values, extras);
      const pairs = Object.entries(values);
      if (pairs.length === 0) continue;
      if (participant.element) participant.element.values = { ...participant.element.values, ...values };
      else if (participant === main) this.values = values;
      else if (host && participant.hidden.size > 0) {
        const key = sourceKey(participant.entry);
        host.values = {
          ...host.values,
          ...Object.fromEntries(pairs.map(([name, source]) => [`${key}::${name}`, source])),
        };
      }
    }
  }

  #participant(entry: Entry): Participant {
    let participant = this.#participants.get(entry.key);
    if (!participant) {
      const fields = new FieldAccessTracker(entry.fields);
      participant = {
        entry,
        watched: withLabels(entry, entry.labels, fields),
        asked: fields.asked,
        shown: new Map(),
        hidden: new Set(),
        element: undefined,
      };
      this.#participants.set(entry.key, participant);
    }
    return participant;
  }

  #collect(nodes: Nodes, current: Participant): void {
    for (const node of nodes) {
      if (node.kind === 'text') continue;
      const key = node.kind === 'entry' || node.kind === 'field' ? node.key : undefined;
      const inner =
        key === undefined
          ? undefined
          : (this.#participants.get(key) ??
            [...this.#participants.values()].find(({ entry }) => sourceKey(entry) === key));
      if (inner && (node.kind === 'entry' || node.kind === 'field')) inner.element ??= node;
      const field = node.kind === 'field' ? fieldOfTag(node.name) : undefined;
      if (field === undefined || node.kind !== 'field') {
        this.#collect(childrenOf(node), inner ?? current);
        continue;
      }
      const { shown } = field === 'annotation' ? this.#participant(this.owner) : current;
      const elements = shown.get(field);
      if (elements) elements.push(node);
      else shown.set(field, [node]);
    }
  }

  /** A field that the style has looked at but not shown is kept only if the item comes out differently without it. */
  #findHidden(): void {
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
        const own = this.#participants.get(entry.key);
        const fields = new Map([...entry.fields].filter(([name]) => own?.asked.has(name) || own?.hidden.has(name)));
        for (const [participant, field] of dropped) if (participant.entry.key === entry.key) fields.delete(field);
        return { ...entry, fields };
      };
      const find = (key: string): Entry | undefined => {
        const entry = this.list.find(key);
        return entry && reduce(entry);
      };
      return areAlike(
        this.print({ ...this.list, find, report: new Report() }, reduce(this.owner)).nodes,
        this.result.nodes,
      );
    };
    if (printsAlikeWithout(suspects)) return;
    const dropped: typeof suspects = [];
    for (const suspect of suspects) {
      if (suspects.length > 1 && printsAlikeWithout([...dropped, suspect])) dropped.push(suspect);
      else suspect[0].hidden.add(suspect[1]);
    }
  }

  /** Puts values on the fields that need them, and returns those that belong to the entry as a whole. */
  #attach({ entry, shown, hidden, element }: Participant): BibFields {
    const { source } = entry;
    const fields = source
      ? new Map([...entry.fields].map(([name, value]) => [source.names.get(name) ?? name, value]))
      : entry.fields;
    for (const [field, elements] of shown) {
      const texts = elements.map((own) => own.actualText ?? printedText(own.children));
      const needed = sourceOverride(field, fields.get(field), texts, this.result.transformed.has(field));
      if (needed && elements[0]) elements[0].values = needed;
    }

    const values: BibFields = {};
    const kept = [...hidden].map((field) => source?.names.get(field) ?? field);
    for (const field of kept) {
      const value = shown.has(field) ? undefined : fields.get(field);
      if (value) Object.assign(values, sourceOf(field, field === 'related' ? this.#withSourceKeys(value) : value));
    }
    const type = source && this.#keepsType(entry, fields, [...kept, ...shown.keys()]) ? source.type : entry.type;
    if (entry !== this.owner || type !== (source ?? entry).type) values.entrytype = type;
    const options = (source ?? entry).options;
    if (options) {
      // Extraction hides the entries that are not in the list by itself.
      const own = Object.entries(options).filter(
        ([name, value]) =>
          !value || !name.startsWith('skip') || (entry === this.owner && element && name === 'skiplab'),
      );
      if (own.length > 0) values.options = optionsSource(Object.fromEntries(own));
    }
    return values;
  }

  #withSourceKeys(value: FieldValue): FieldValue {
    if (value.kind !== 'keys') return value;
    return { ...value, keys: value.keys.flatMap((key) => this.list.find(key) ?? []).map(sourceKey) };
  }

  /** Whether the style would make the same of the entry's first type if it had only some of its fields. */
  #keepsType(entry: Entry, fields: Entry['fields'], kept: readonly string[]): boolean {
    const reduced = new Map([...fields].filter(([name]) => kept.includes(name)));
    return (
      this.list.style.templates.sourcemap({ ...entry, type: entry.source?.type ?? entry.type, fields: reduced })
        .type === entry.type
    );
  }
}
