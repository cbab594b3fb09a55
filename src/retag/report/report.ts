// What retagging has done to each reference and citation, for a person to check. `--report FILE.json` writes it as it is.

/** `start` and `end` count in the `text` of the reference. */
export interface ReportedField {
  /** biblatex's name for it, or `year`. */
  readonly name: string;
  readonly start: number;
  readonly end: number;
  /** A `matched` value is a source's, and exact. A `parsed` one is read from the printed text alone. */
  readonly origin: 'matched' | 'parsed';
}

export interface ReportedCitation {
  /** What an edit calls it. */
  readonly id: string;
  /** The words around it, with it. */
  readonly context: string;
  readonly text: string;
  /** Pages count from 1, whatever number is printed on them. */
  readonly page: number;
}

/** The part of a reference that is on one page, or in one column. The box is in the page's own coordinates. */
export interface ReportedBox {
  readonly page: number;
  readonly box: readonly [left: number, bottom: number, right: number, top: number];
}

export interface ReportedReference {
  /** What an edit calls it. */
  readonly id: string;
  /** An earlier run has tagged it, so that only its fields can be edited. */
  readonly isTaggedBefore?: true;
  readonly boxes: readonly ReportedBox[];
  readonly place: 'list' | 'note';
  readonly page: number;
  /** As it is printed, such as "[3]". */
  readonly label?: string;
  /** What is printed after the label, on one line. */
  readonly text: string;
  /** That of its `BibEntry`. A reference that stays untagged has none. */
  readonly key?: string;
  /** Where its entry is from. One that is `matched` may still have parsed fields, such as an address that its source lacks. */
  readonly origin: 'matched' | 'parsed' | 'untagged';
  /** In the order of the text. No two overlap. */
  readonly fields: readonly ReportedField[];
  /** What a person should check, as phrases such as `"Reef Trust" may be the publisher`. */
  readonly unsure: readonly string[];
  /** The addresses that its links lead to. */
  readonly links: readonly string[];
  /** Where it is cited. That includes the inside of a range, as 3 is in "[2–4]", which has no link. */
  readonly citations: readonly ReportedCitation[];
}

/** What looks like a citation, but has got no link. */
export interface UnlinkedCitation extends ReportedCitation {
  /** A citation is `inseparable` if it is part of something that no tag can divide, such as a formula. */
  readonly problem: 'no-entry' | 'ambiguous' | 'inseparable';
  /** The references that it may mean, by their indices. */
  readonly candidates: readonly number[];
}

export interface RetagReport {
  /** The language of the references, as a BCP 47 tag. */
  readonly lang: string;
  readonly pages: number;
  readonly references: readonly ReportedReference[];
  /** With `fieldsOnly`, citations are not looked for, so a reference without any may well be cited. */
  readonly hasCitations: boolean;
  readonly unlinked: readonly UnlinkedCitation[];
  /** Only if a machine has tagged the rest of the document, which then needs a check: what can be seen to be left. */
  readonly machineTagged?: readonly string[];
  /** What concerns the whole file, such as damage, or text in a list that seems to be no reference. */
  readonly remarks: readonly string[];
}
