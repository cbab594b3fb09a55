// What the model can say of a token, and where each of its scores is kept.

/** The fields that are not found by rule. The weights depend on their order. */
export const LABELS = [
  'author',
  'editor',
  'translator',
  'title',
  'journaltitle',
  'booktitle',
  'series',
  'edition',
  'volume',
  'number',
  'pages',
  'publisher',
  'institution',
  'location',
  'type',
  'date',
  'urldate',
  'note',
  'labelnumber',
] as const;

/** The number of labels. As a label, it is that of a token in no field, and of the start and end of the reference. */
export const NONE = 19 satisfies typeof LABELS.length;
export const STATES = NONE + 1;

// Each token has a row of scores, with three columns for each label, and there is one more row for the end of the reference.
/** A field with that label ends before the token. */
export const ENDS = 0;
/** It begins with the token. */
export const BEGINS = STATES;
/** The token is in it. */
export const INSIDE = 2 * STATES;
export const COLUMNS = 3 * STATES;

/** A field, as the tokens from `first` up to but not including `limit`. */
export interface Segment {
  readonly label: number;
  readonly first: number;
  readonly limit: number;
}
