// The elements that an item is to get.
import { fieldLanguage } from '../engine/print/fields.js';
import { sourceOf } from '../formats/bib/write-fields.js';
import type { NameList } from '../model/bib/name.js';
import type { Values } from '../model/document/document.js';
import { plainText } from '../model/text/rich-text.js';
import type { ElementProperties } from '../tagging/element.js';
import { sourceOverride } from '../tagging/source-override.js';
import { fieldOfTag, FORMAT_PROPERTY, FORMAT_VERSION } from '../tagging/v1/infer.js';
import type { Alignment, FieldMatch } from './alignment.js';
import { expansionsOf } from './expansions.js';
import type { Passage } from './passage.js';
import { GAP, type Range } from './printed-text.js';

/** An element over a range of a passage's nodes. Those that enclose others come first. */
export interface Wrapper extends Range {
  readonly properties: ElementProperties;
  /** The values that it needs if it has to be made in several pieces. */
  readonly source?: Values;
}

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
    readonly lang: string,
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
      this.wrappers.push({ ...own, properties: { type: 'BibEntry', title: entry.key, values } });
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
    for (const field of alignment.fields) {
      const source = sourceOf(fieldOfTag(field.name) ?? field.name, field.value);
      if (this.#add(field, this.#propertiesOf(alignment, field, source), source)) this.fields++;
      else this.inseparable.push(field.name);
    }
    const { sure, unsure } = expansionsOf(alignment);
    for (const { expansion, lang, ...range } of sure)
      if (!passage.hasExpansion(passage.withoutGaps(range)) && this.#add(range, { type: 'Span', expansion, lang }))
        this.expansions++;
    this.unsure.push(...unsure.map((range) => this.#textOf(range)));
  }

  #propertiesOf(alignment: Alignment, match: FieldMatch, source: Values): ElementProperties {
    const { name, value, isDash } = match;
    const field = fieldOfTag(name) ?? name;
    const actualText = isDash && value.kind === 'names' ? spokenNames(value, alignment) : undefined;
    // What extraction will read is not known here for a field in several places, or where gaps count as spaces.
    const isPlain =
      !this.passage.reader.gapsAreSpaces &&
      alignment.fields.filter((other) => (fieldOfTag(other.name) ?? other.name) === field).length === 1;
    return {
      type: `Bib-${name}`,
      role: 'Span',
      title: name,
      lang: fieldLanguage(alignment.entry, name, this.lang),
      actualText,
      values: isPlain ? sourceOverride(field, value, [actualText ?? this.#textOf(match)], false) : source,
    };
  }

  #add(range: Range, properties: ElementProperties, source?: Values): boolean {
    const own = this.passage.withoutGaps(range);
    return this.passage.canSeparate(own) && this.wrappers.push({ ...own, properties, source }) > 0;
  }

  #textOf({ start, end }: Range): string {
    return this.passage.text.slice(start, end).replaceAll(GAP, '');
  }
}
