// The elements that an item is to get.
import { fieldLanguage } from '../processors/native/print/fields.js';
import { sourceOf } from '../formats/bib/write-fields.js';
import type { NameList } from '../model/bib/name.js';
import type { Values } from '../model/document/document.js';
import { plainText } from '../model/text/rich-text.js';
import { inSentence, type Stretch } from '../model/text/speech.js';
import type { StandIn } from '../pdf/edit/slices.js';
import type { ElementProperties } from '../tagging/element.js';
import { sourceOverride } from '../tagging/source-override.js';
import { fieldOfTag, FORMAT_PROPERTY, FORMAT_VERSION } from '../tagging/v1/infer.js';
import type { Alignment, Expansion, FieldMatch } from '../reading/recognise/alignment.js';
import { expansionsOf } from '../reading/recognise/expansions.js';
import type { Passage } from '../reading/text/passage.js';
import { GAP, type Range } from '../reading/text/printed-text.js';

/** An element over a range of a passage's nodes. Those that enclose others come first. */
export interface Wrapper extends Range {
  readonly properties: ElementProperties;
  /** The values that it needs if it has to be made in several pieces. */
  readonly source?: Values;
  /** The words that are to be its text. */
  readonly standIn?: StandIn;
}

export interface PlanSettings {
  readonly lang: string;
  readonly isSpoken: boolean;
  /** The key under which each entry is tagged. */
  readonly keys: ReadonlyMap<Alignment, string>;
}

/** A part of the passage's text, with its gaps. */
type Placed = Range & Omit<Stretch, 'printed'>;

function spokenNames({ names, more }: NameList, { lexicon }: Alignment): string {
  const word = (key: string): string => lexicon.phrases(key)[0]?.long ?? '';
  const each = names.map(({ prefix, family, given }, index) => {
    const last = `${plainText(prefix)} ${plainText(family)}`.trim();
    return !given ? last : index === 0 ? `${last}, ${plainText(given)}` : `${plainText(given)} ${last}`;
  });
  if (more || each.length > 3) return `${each[0] ?? ''} ${word('andothers')}`;
  return each.length > 1 ? `${each.slice(0, -1).join(', ')} ${word('and')} ${each.at(-1) ?? ''}` : each.join('');
}

export class Plan {
  readonly wrappers: Wrapper[] = [];
  /** What has been found but cannot be tagged, and the abbreviations whose reading is unsure. */
  readonly inseparable: string[] = [];
  readonly unsure: string[] = [];
  fields = 0;
  expansions = 0;

  constructor(
    readonly passage: Passage,
    readonly settings: PlanSettings,
    alignments: readonly Alignment[],
  ) {
    for (const [index, alignment] of alignments.entries()) {
      const { entry, range, related } = alignment;
      const relation = entry.fields.get('relatedtype');
      const values = {
        [FORMAT_PROPERTY]: String(FORMAT_VERSION),
        entrytype: entry.type,
        ...(related.length > 0 && {
          related: related.map((own) => own.entry.key).join(', '),
          ...(relation && sourceOf('relatedtype', relation)),
        }),
      };
      const own = passage.withoutGaps({ start: index === 0 ? passage.bodyStart : range.start, end: range.end });
      this.wrappers.push({ ...own, properties: { type: 'BibEntry', title: settings.keys.get(alignment), values } });
      this.#addFields(alignment);
    }
  }

  #addFields(alignment: Alignment): void {
    const { passage } = this;
    for (const inner of alignment.related) {
      const values = { entrykey: inner.entry.key, entrytype: inner.entry.type };
      if (this.#add(inner.extent, { type: 'Bib-related', role: 'Span', title: 'related', values }))
        this.#addFields(inner);
    }
    const { sure, unsure } = expansionsOf(alignment, this.settings.lang);
    const expansions = sure.filter((range) => !passage.hasExpansion(passage.withoutGaps(range)));
    const spoken = this.settings.isSpoken ? expansions : [];
    const dashes = alignment.fields.flatMap((field) =>
      field.isDash && field.value.kind === 'names' ? { ...field, expansion: spokenNames(field.value, alignment) } : [],
    );
    const standIns = this.#standIns(alignment, [...dashes, ...spoken]);
    for (const field of alignment.fields) {
      const source = sourceOf(fieldOfTag(field.name) ?? field.name, field.value);
      const standIn = field.isDash ? standIns.get(field.start) : undefined;
      const isReworded =
        standIn !== undefined || spoken.some(({ start, end }) => start < field.end && end > field.start);
      const properties = this.#propertiesOf(alignment, field, isReworded ? source : undefined);
      if (this.#add(field, properties, source, standIn)) this.fields++;
      else this.inseparable.push(field.name);
    }
    for (const { expansion, lang, ...range } of expansions)
      if (this.#add(range, { type: 'Span', expansion, lang }, undefined, standIns.get(range.start))) this.expansions++;
    this.unsure.push(...unsure.map((range) => this.#textOf(range)));
  }

  /** By where they start, the words of some ranges as they fit into the sentence. */
  #standIns({ fields, range }: Alignment, said: readonly Expansion[]): Map<number, StandIn> {
    if (said.length === 0) return new Map();
    const fieldAt = (start: number, end: number): string | undefined =>
      fields.find((field) => field.start <= start && field.end >= end)?.name;
    const isInside = (edge: number): boolean => said.some(({ start, end }) => edge > start && edge < end);
    const edges = [...new Set([range, ...fields, ...said].flatMap(({ start, end }) => [start, end]))]
      .filter((edge) => !isInside(edge))
      .sort((a, b) => a - b);
    const between = edges.slice(1).map((end, index): Placed => ({ start: edges[index] ?? end, end }));
    const stretches = [
      ...said.map(({ start, end, expansion }): Placed => ({ start, end, words: expansion })),
      ...between.filter((own) => !said.some(({ start, end }) => start === own.start && end === own.end)),
    ]
      .sort((a, b) => a.start - b.start || a.end - b.end)
      .map((own) => ({
        ...own,
        printed: this.passage.text.slice(own.start, own.end),
        field: fieldAt(own.start, own.end),
      }));
    const words = inSentence(stretches);
    return new Map(
      stretches.flatMap((own, index) => (own.words ? [[own.start, { words: words[index] ?? '', isSaid: false }]] : [])),
    );
  }

  /** `given` are its values, if its text in the file will not be what is printed. */
  #propertiesOf(alignment: Alignment, match: FieldMatch, given: Values | undefined): ElementProperties {
    const { name, value } = match;
    const field = fieldOfTag(name) ?? name;
    // What extraction will read is not known here for a field in several places, or where gaps count as spaces.
    const isPlain =
      !this.passage.reader.gapsAreSpaces &&
      alignment.fields.filter((other) => (fieldOfTag(other.name) ?? other.name) === field).length === 1;
    return {
      type: `Bib-${name}`,
      role: 'Span',
      title: name,
      lang: fieldLanguage(alignment.entry, name, this.settings.lang),
      values: given ?? (isPlain ? sourceOverride(field, value, [this.#textOf(match)], false) : sourceOf(field, value)),
    };
  }

  #add(range: Range, properties: ElementProperties, source?: Values, standIn?: StandIn): boolean {
    const own = this.passage.withoutGaps(range);
    return this.passage.canSeparate(own) && this.wrappers.push({ ...own, properties, source, standIn }) > 0;
  }

  #textOf({ start, end }: Range): string {
    return this.passage.text.slice(start, end).replaceAll(GAP, '');
  }
}
