// What the rules for a note's fields share.
import type { ParsedField, ParsedFieldName } from '../../parser/parsed.js';

/** One reference. */
export interface Printed {
  readonly text: string;
  readonly outline: string;
  /** The end of its first name. */
  readonly nameEnd: number;
  /** The offset of the year or the address with which it ends. */
  readonly yearAt?: number;
}

/** A rule sees the fields that are sure so far. */
export type Rule = (printed: Printed, fields: readonly ParsedField[]) => ParsedField[];

export const field = (name: ParsedFieldName, start: number, end: number): ParsedField => ({
  name,
  start,
  end,
  confidence: 1,
});
export const isNames = ({ name }: ParsedField): boolean => name === 'author' || name === 'editor';

/** A field for each group of a pattern, under the group's name. */
export function groupsOf(pattern: RegExp, text: string, from = 0): ParsedField[] {
  const groups: Record<string, [number, number] | undefined> = pattern.exec(text.slice(from))?.indices?.groups ?? {};
  return Object.entries(groups).flatMap(([name, range]) =>
    range ? field(name as ParsedFieldName, from + range[0], from + range[1]) : [],
  );
}
