// TeX's boxes. A style prints into one to see whether anything comes of it, or to use the result later.
import { readNumber } from '../../../tex/processor/numbers.js';
import { constant } from '../../../tex/processor/primitives.js';
import type { Tokens } from '../../../tex/processor/token.js';
import type { Piece } from '../../../references/pieces.js';
import type { Session } from '../session.js';

/** No text is measured, so every character counts as five points wide. */
const CHARACTER_WIDTH = 5 * 65_536;

export function addBoxes({ tex, output }: Session): void {
  const boxes = new Map<number, Piece[]>();
  let lastAllotted = 255;
  const fill = (number: number, content: Tokens): void => {
    const pieces = output.aside(() => {
      tex.grouped(() => {
        tex.run(content);
      });
    });
    boxes.set(number, pieces);
  };
  const numberInArgument = (): number => tex.within(tex.argument(), () => readNumber(tex));
  tex.command('newsavebox newbox', () => {
    tex.assign(tex.target(), constant(++lastAllotted), true);
  });
  tex.command('setbox', () => {
    const number = readNumber(tex);
    tex.skip('=');
    const kind = tex.nextNonSpace();
    fill(number, /^[hv]box$/.test(kind.text) ? tex.argument() : []);
  });
  tex.command('sbox savebox', () => {
    const number = numberInArgument();
    while (tex.optional());
    fill(number, tex.argument());
  });
  tex.command('usebox box copy unhbox unhcopy', (name) => {
    const number = name === 'usebox' ? numberInArgument() : readNumber(tex);
    for (const piece of boxes.get(number) ?? [])
      output.pieces.push({ ...piece, path: [...output.path, ...piece.path] });
    output.mark();
    if (name === 'box' || name === 'unhbox') boxes.delete(number);
  });
  const lengthOf = (pieces: readonly Piece[] = []): number =>
    pieces.reduce((sum, { text, nodes }) => sum + (nodes ? 1 : text.length), 0);
  tex.assign('wd', {
    kind: 'register',
    type: 'dimen',
    get: () => lengthOf(boxes.get(readNumber(tex))) * CHARACTER_WIDTH,
  });
}
