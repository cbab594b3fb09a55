// Finds a field's value among the pieces that its format prints, and tags it.
import { elementName, headsOf, tagFields } from '../../../references/fields.js';
import { tag, valueAmong, type Piece } from '../../../references/pieces.js';
import type { Session } from '../session.js';

/** Narrows an `eprint` to its identifier, because the format prints the class too, as in "1008.2849 [cs.DS]". */
function withoutClass(pieces: readonly Piece[]): readonly Piece[] {
  const isEprint = ({ field }: Piece): boolean => field === 'eprint';
  return pieces.some(isEprint) ? pieces.slice(pieces.findIndex(isEprint), pieces.findLastIndex(isEprint) + 1) : pieces;
}

/**
 * Prints a field and tags its value. With `isWhole`, the style's words within the value are part of it, as "and" is of
 * a list of names. `field` may be a function that chooses the name by the printed text.
 */
export function tagging(
  session: Session,
  field: string | ((text: string) => string),
  source: string | undefined,
  isWhole: boolean,
  print: () => void,
): void {
  const { output } = session;
  const { entry, list } = session.printing;
  const before = output.pieces.at(-1);
  output.mark();
  const depth = output.path.length;
  print();
  output.mark();
  // The field starts after the piece that was last before. If that was a space, `\unspace` may have removed it, and
  // then the field starts after the last tagged piece.
  const start = before
    ? output.pieces.lastIndexOf(before) + 1 || output.pieces.findLastIndex(({ isTagged }) => isTagged) + 1
    : 0;
  const printed = output.pieces.slice(start);
  const pieces = valueAmong(field === 'eprint' ? withoutClass(printed) : printed, isWhole);
  const name =
    typeof field === 'string' ? field : field(pieces.flatMap(({ text, isTagged }) => (isTagged ? [] : text)).join(''));
  if (session.is('untagged')) return;
  const heads = entry && list ? headsOf(entry, elementName(entry, name, source), list.strings.locale.tag) : [];
  // A field that is a link takes the place of the format's own link around it.
  if (heads.some(({ kind }) => kind === 'link'))
    for (const piece of printed.filter(({ isTagged }) => !isTagged))
      piece.path = piece.path.filter(({ kind }, index) => index < depth || kind !== 'link');
  tag(pieces, depth, heads);
}

/** Tags the values that a style has printed by itself, as with `\thefield`. */
export function tagLoose({ printing: { entry, list } }: Session, pieces: readonly Piece[], depth: number): void {
  if (entry && list) tagFields(pieces, depth, entry, list.strings.locale.tag);
}
