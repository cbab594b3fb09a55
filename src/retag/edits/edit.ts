// What a person can change of a retagging, after looking at its report. Edits are made in order, each to the references as the edits
// before it have left them, and always on the same input. So to undo one, retag again without it.
import { PARSED_FIELDS, type ParsedFieldName } from '../../reading/recognise/parser/parsed.js';

/** `reference` is the `id` of one in the report, and offsets count in its `text`. */
export type RetagEdit =
  /** Gives a stretch of text to a field, by its biblatex name, and takes it from any other. Without a name it is in no field. */
  | {
      readonly kind: 'field';
      readonly reference: string;
      readonly start: number;
      readonly end: number;
      readonly name?: EditableField;
    }
  /** Makes two references of one in a list. The first keeps the ID. */
  | { readonly kind: 'part'; readonly reference: string; readonly at: number }
  /** Makes one reference of this and the next in its list. It keeps this one's ID. */
  | { readonly kind: 'join'; readonly reference: string }
  /** Leaves the text as it is, since it is no reference. */
  | { readonly kind: 'reject'; readonly reference: string }
  /** Leaves the text without a link, since it is no citation, or not one of that work. `citation` is its `id` in the report. */
  | { readonly kind: 'unlink'; readonly citation: string };

type EditableField = Exclude<ParsedFieldName, 'note' | 'labelnumber'>;

/** The names that a `field` edit may give. What is in no field becomes the note. */
export const EDITABLE_FIELDS = PARSED_FIELDS.filter(
  (name): name is EditableField => name !== 'note' && name !== 'labelnumber',
);
