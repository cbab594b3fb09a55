// A reference on its way through retagging, and what the work is given.
import type { Entry } from '../model/bib/entry.js';
import type { Alignment } from '../reading/recognise/alignment.js';
import type { PrintedReference } from '../reading/recognise/find-entries.js';
import type { Lexicon } from '../reading/recognise/lexicon.js';
import type { PrintedLink } from '../reading/recognise/links.js';
import type { ReadReference } from '../reading/recognise/read-lists.js';
import type { FoundReference } from '../reading/segment/found.js';
import { nodeRange, nodesIn, roleOfNode, type TextNode } from '../reading/text/passage.js';
import { overlap } from '../reading/text/printed-text.js';
import type { Report } from '../support/diagnostics.js';
import type { RetagEdit } from './edits/edit.js';
import type { FieldMark } from './edits/marks.js';

export interface MachineTagging {
  /** What the user has said of the document. */
  readonly title?: string;
  readonly lang?: string;
  /** The page of each drawing that the tagger has not seen. */
  readonly drawings: readonly number[];
}

export interface RetagJob {
  /** Only `BibEntry` and what lies inside it are added, and only from a source. */
  readonly fieldsOnly: boolean;
  /** A tagger could be asked, if the tags should leave out the references. */
  readonly hasTagger: boolean;
  /** A tagger has just made all the tags. */
  readonly machineTagged?: MachineTagging;
  readonly edits: readonly RetagEdit[];
  /** The words of each abbreviation are to be its text. */
  readonly isSpoken: boolean;
  /** Those of the sources. Without any source, there is no list at all. */
  readonly entries: readonly Entry[] | undefined;
  readonly find: (key: string) => Entry | undefined;
  readonly readBib: (text: string) => readonly Entry[];
  /** The language of a list, given that of its tags. */
  readonly languageOf: (tagged: string | undefined) => string;
  readonly lexiconOf: (lang: string) => Lexicon;
  readonly report: Report;
}

/** A list item, or a range of a note's text. */
export interface Reference extends PrintedReference {
  /** What edits call it. */
  readonly id: string;
  readonly marks: readonly FieldMark[];
  readonly place: 'list' | 'note';
  /** The offset in the passage at which it ends. */
  readonly end: number;
  readonly wording: FoundReference;
  /** That of its abbreviations. `lang` is only what the tags around it say. */
  readonly language: string;
  isTagged: boolean;
  /** An earlier run has tagged it, and its fields have been taken out again. */
  isReopened?: boolean;
  /** What the parser makes of its wording. */
  parsed?: ReadReference;
  /** What is to be tagged: one for each of its entries. */
  alignments: readonly Alignment[];
  links: readonly PrintedLink[];
  /** A phrase for each of those that cannot be followed. */
  deadLinks?: readonly string[];
  /** The entry that its tags give back, if it is tagged already. */
  earlier?: Entry;
}

/** The `BibEntry` elements that a reference has by now. */
export function entryNodesOf({ passage, start, end }: Reference): TextNode[] {
  const range = nodeRange(passage, { start, end });
  return nodesIn(passage.root, (node) => roleOfNode(node) === 'BibEntry').filter((node) => overlap(node, range));
}

export const isField = ({ element }: TextNode): boolean =>
  element !== undefined && /^Bib-(?!related$)/.test(element.properties.type);
