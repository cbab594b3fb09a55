// Mathematics on a line of its own. Its words, its MathML and its plain text are made as for any formula. MathJax draws it.
import { DISPLAY_SIZE, printedText, type Formula, type Inline } from '../model/document/document.js';
import { toUtf8 } from '../support/bytes.js';
import { escapeMarkup } from '../support/escape-markup.js';
import { LIMITS } from '../support/limits.js';
import { lazyPackage } from '../support/platform.js';

const mathjax = lazyPackage('mathjax');

/** MathJax's unit is a thousandth of an em. Its letters are smaller than those of our text, so it is set larger. */
const POINTS_PER_UNIT = (DISPLAY_SIZE * 1.12) / 1000;

/** @throws Error */
function svgOf(tex: string): Uint8Array {
  if (tex.length > LIMITS.formulaSize) throw new Error('it is too long');
  const svg = mathjax()(tex);
  const [box = '', width = '', height = ''] = /viewBox="\S+ \S+ (\S+) (\S+)"/.exec(svg) ?? [];
  const size = `width="${Number(width) * POINTS_PER_UNIT}pt" height="${Number(height) * POINTS_PER_UNIT}pt"`;
  return toUtf8(
    svg
      .replace(/^<svg[^>]*>/, `<svg xmlns="http://www.w3.org/2000/svg" ${size} ${box}>`)
      .replaceAll('currentColor', 'black')
      // The rules of a table get their width from a style sheet.
      .replace(/<(line|rect) (?=data-(?:line|frame))/g, '<$1 stroke-width="70" fill="none" '),
  );
}

/** `linear` is the formula as running text, and `draw` loads an SVG file. Returns `linear` and a reason if it cannot be drawn. */
export function displayFormula(
  tex: string,
  linear: readonly Inline[],
  draw: (svg: Uint8Array) => Inline | undefined,
): { readonly formula: Inline; readonly problem?: string } {
  const text = printedText(linear);
  const [only] = linear;
  const formula: Formula =
    linear.length === 1 && only?.kind === 'formula'
      ? only
      : {
          kind: 'formula',
          tex,
          speech: text,
          mathml: `<math xmlns="http://www.w3.org/1998/Math/MathML"><mtext>${escapeMarkup(text)}</mtext></math>`,
          children: linear,
        };
  try {
    const drawn = draw(svgOf(tex));
    return { formula: { ...formula, display: drawn?.kind === 'graphic' ? drawn : undefined } };
  } catch (error) {
    return { formula, problem: error instanceof Error ? error.message : String(error) };
  }
}
