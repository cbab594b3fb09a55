// The elements that a reference is to get. Nothing in the file is changed here.
import { spokenNames } from '../model/bib/lead.js';
import { fieldLanguage } from '../references/fields.js';
import { sourceOf } from '../formats/bib/write-fields.js';
import type { Values } from '../model/document/document.js';
import { inSentence, type Stretch } from '../model/text/speech.js';
import type { StandIn } from '../pdf/edit/slices.js';
import type { ElementProperties } from '../tagging/element.js';
import { sourceOverride } from '../tagging/source-override.js';
import { fieldOfTag, FORMAT_PROPERTY, FORMAT_VERSION } from '../tagging/v1/infer.js';
import type { Alignment, Expansion, FieldMatch } from '../reading/recognise/alignment.js';
import { expansionsOf } from '../reading/recognise/expansions.js';
import { nodeRange, nodesIn, type Passage, type TextNode } from '../reading/text/passage.js';
import { GAP, overlap, type Range } from '../reading/text/printed-text.js';
import type { PlacedStretch } from '../reading/text/placement.js';
import type { LinkTarget, PresentLink } from '../pdf/edit/annotations.js';
import { markAsParsed, WHOLE_ENTRY } from '../tagging/v2/parsed.js';
import { isSameLanguage } from '../reading/text/languages.js';
import { pathTo } from './nodes.js';
import type { Reference, RetagJob } from './reference.js';

export interface PlannedLink {
  readonly target: LinkTarget;
  /** What its annotations are called. */
  readonly contents: string;
  /** They are measured before the content is divided. */
  readonly stretches: readonly PlacedStretch[];
  /** The producer's untagged annotations over the text, which take the place of new ones. */
  readonly adopted: readonly PresentLink[];
  /** The producer's `Link` without an annotation, which takes the place of a new element. */
  readonly holder?: TextNode;
}

/** An element over a range of a passage's nodes. In a plan, a wrapper comes before those that it encloses. */
export interface Wrapper extends Range {
  readonly properties: ElementProperties;
  /** A field's whole value. Extraction needs it if the field has to be tagged in several elements. */
  readonly source?: Values;
  /** The words that are to be the element's text, in place of a dash or an abbreviation. */
  readonly standIn?: StandIn;
  readonly link?: PlannedLink;
  /** An element that goes around each one that is made, as a `Reference` does around a citation's `Link`. */
  readonly around?: ElementProperties;
}

export interface Plan {
  readonly wrappers: readonly Wrapper[];
  /** The fields that are found but cannot be tagged, because they begin or end inside a formula or a ligature. */
  readonly inseparable: readonly string[];
  /** The abbreviations whose reading is unsure. */
  readonly unsure: readonly string[];
}

interface PlanContext {
  readonly passage: Passage;
  /** The file draws no spaces, so extraction will read each gap as one. */
  readonly gapsAreSpaces: boolean;
  readonly lang: string;
  /** The language of the tags around the passage. */
  readonly inherited: string;
  readonly isSpoken: boolean;
  /** No source has the entry. */
  readonly isParsed: boolean;
  /** The key under which each entry is tagged. */
  readonly keys: ReadonlyMap<Alignment, string>;
}

/** A part of the passage's text, with its gaps. */
type Placed = Range & Omit<Stretch, 'printed'>;

const textIn = ({ text }: Passage, { start, end }: Range): string => text.slice(start, end).replaceAll(GAP, '');
const fieldOf = ({ name }: FieldMatch): string => fieldOfTag(name) ?? name;

export function canSeparate(passage: Passage, range: Range): boolean {
  const { start, end } = nodeRange(passage, range);
  return passage.wholes.every((whole) => [start, end].every((edge) => edge <= whole.start || edge >= whole.end));
}

const merged = (plans: readonly Partial<Plan>[]): Plan => ({
  wrappers: plans.flatMap(({ wrappers = [] }) => wrappers),
  inseparable: plans.flatMap(({ inseparable = [] }) => inseparable),
  unsure: plans.flatMap(({ unsure = [] }) => unsure),
});

/** The words for each range that is `said`, by its start. They are fitted to the sentence, whose full stop the period of "ed." may be. */
function standInsFor({ fields, range, printed }: Alignment, said: readonly Expansion[]): Map<number, StandIn> {
  if (said.length === 0) return new Map();
  const isInside = (edge: number): boolean => said.some(({ start, end }) => edge > start && edge < end);
  const edges = [...new Set([range, ...fields, ...said].flatMap(({ start, end }) => [start, end]))]
    .filter((edge) => !isInside(edge))
    .sort((a, b) => a - b);
  const between = edges.slice(1).map((end, index): Placed => ({ start: edges[index] ?? end, end }));
  const stretches = [
    ...said.map(({ start, end, expansion }): Placed => ({ start, end, words: expansion })),
    ...between.filter((other) => !said.some(({ start, end }) => start === other.start && end === other.end)),
  ]
    .sort((a, b) => a.start - b.start || a.end - b.end)
    .map((placed) => ({
      ...placed,
      printed: printed.text.slice(placed.start, placed.end),
      field: fields.find(({ start, end }) => start <= placed.start && end >= placed.end)?.name,
    }));
  const fitted = inSentence(stretches);
  return new Map(
    stretches.flatMap(({ start, words }, index) =>
      words ? [[start, { words: fitted[index] ?? '', isSaid: false }]] : [],
    ),
  );
}

/** A field carries its whole value for extraction, unless that can be read from its text. `isReworded` text is not what is printed. */
function fieldWrapper(match: FieldMatch, alignment: Alignment, context: PlanContext, isReworded: boolean): Wrapper {
  const { name, value } = match;
  const { passage } = context;
  const field = fieldOf(match);
  const source = sourceOf(field, value);
  const isInOnePlace = alignment.fields.filter((other) => fieldOf(other) === field).length === 1;
  const isReadAsPrinted = isInOnePlace && !isReworded && !context.gapsAreSpaces;
  const values = isReadAsPrinted ? sourceOverride(field, value, [textIn(passage, match)], false) : source;
  const lang = fieldLanguage(alignment.entry, name, context.lang);
  return {
    ...nodeRange(passage, match),
    source,
    properties: { type: `Bib-${name}`, role: 'Span', title: name, lang, values },
  };
}

function planRelated(alignment: Alignment, context: PlanContext): Partial<Plan> {
  const { entry, extent } = alignment;
  if (!canSeparate(context.passage, extent)) return {};
  const values = { entrykey: entry.key, entrytype: entry.type };
  const properties = { type: 'Bib-related', role: 'Span', title: 'related', values };
  const wrapper = { ...nodeRange(context.passage, extent), properties };
  return merged([{ wrappers: [wrapper] }, planFields(alignment, context)]);
}

/** The producer's own expansions stay. */
export function notYetExpanded(expansions: readonly Expansion[], passage: Passage): Expansion[] {
  const expanded = nodesIn(passage.root, ({ element }) => element?.properties.expansion !== undefined);
  return expansions.filter((range) => !expanded.some((done) => overlap(done, nodeRange(passage, range))));
}

/** An expansion says which language it is in, unless the text around it does. */
export function expansionWrapper(
  { expansion, lang: own, ...inText }: Expansion,
  { passage, lang, inherited }: Pick<PlanContext, 'passage' | 'lang'> & { readonly inherited: string | undefined },
): Wrapper {
  const range = nodeRange(passage, inText);
  const around = pathTo(passage.root, range).findLast(({ element }) => element?.properties.lang)?.element?.properties
    .lang;
  const needed = own ?? (isSameLanguage(around ?? inherited, lang) ? undefined : lang);
  return { ...range, properties: { type: 'Span', expansion, lang: needed } };
}

function planFields(alignment: Alignment, context: PlanContext): Plan {
  const { passage } = context;
  const { sure, unsure } = expansionsOf(alignment, context.lang);
  const expansions = notYetExpanded(sure, passage);
  const spoken = context.isSpoken ? expansions : [];
  const dashes = alignment.fields.flatMap((field) =>
    field.isDash && field.value.kind === 'names'
      ? { ...field, expansion: spokenNames(field.value, (term) => alignment.lexicon.phrases(term)[0]?.long ?? '') }
      : [],
  );
  const standIns = standInsFor(alignment, [...dashes, ...spoken]);
  const fields = alignment.fields.map((field): Partial<Plan> => {
    if (!canSeparate(passage, field)) return { inseparable: [field.name] };
    const standIn = field.isDash ? standIns.get(field.start) : undefined;
    const isReworded = standIn !== undefined || spoken.some((range) => overlap(range, field));
    return { wrappers: [{ ...fieldWrapper(field, alignment, context, isReworded), standIn }] };
  });
  const wrappers = expansions
    .filter((range) => canSeparate(passage, range))
    .map((expansion) => ({ ...expansionWrapper(expansion, context), standIn: standIns.get(expansion.start) }));
  const related = alignment.related.map((inner) => planRelated(inner, context));
  return merged([...related, ...fields, { wrappers, unsure: unsure.map((range) => textIn(passage, range)) }]);
}

function entryWrapper(alignment: Alignment, start: number, { passage, keys, isParsed }: PlanContext): Wrapper {
  const { entry, range, fields, related } = alignment;
  // The parser puts the words that are in no field into the note, and extraction must not lose them either.
  const note = isParsed ? entry.fields.get('note') : undefined;
  const parsed = fields.filter((field) => field.isParsed && canSeparate(passage, field)).map(fieldOf);
  const relation = entry.fields.get('relatedtype');
  const values = {
    [FORMAT_PROPERTY]: String(FORMAT_VERSION),
    ...markAsParsed([...(isParsed ? [WHOLE_ENTRY] : []), ...parsed, ...(note ? ['note'] : [])]),
    entrytype: entry.type,
    ...(note && sourceOf('note', note)),
    ...(related.length > 0 && {
      related: related.map((inner) => inner.entry.key).join(', '),
      ...(relation && sourceOf('relatedtype', relation)),
    }),
  };
  const properties = { type: 'BibEntry', title: keys.get(alignment), values };
  return { ...nodeRange(passage, { start, end: range.end }), properties };
}

/** A reference has one alignment, or one for each member of a set. `gapsAreSpaces` says that the file draws no spaces. */
export function planTags(
  { alignments, matches, passage, place, start, lang: tagged, language: lang }: Reference,
  keys: ReadonlyMap<Alignment, string>,
  gapsAreSpaces: boolean,
  job: RetagJob,
): Plan {
  const context = {
    passage,
    keys,
    gapsAreSpaces,
    lang,
    inherited: tagged ?? lang,
    isSpoken: job.isSpoken,
    isParsed: matches.length === 0,
  };
  const first = place === 'list' ? passage.bodyStart : start;
  return merged(
    alignments.flatMap((alignment, index) => {
      const entry = entryWrapper(alignment, index === 0 ? first : alignment.range.start, context);
      // Expansions and the descriptions of links need a language: ISO 14289-1, 7.2.
      const wrapper = tagged || job.fieldsOnly ? entry : { ...entry, properties: { ...entry.properties, lang } };
      return [{ wrappers: [wrapper] }, planFields(alignment, context)];
    }),
  );
}
