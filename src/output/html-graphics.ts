import type { Graphic } from '../model/document/document.js';
import { place } from '../model/document/placement.js';
import { toBase64 } from '../support/bytes.js';
import { escapeMarkup } from '../support/escape-markup.js';

/** The room that a page of the usual size has, in points. */
const ROOM = { width: 468, height: 648 };

const rounded = (value: number): number => Math.round(value * 1000) / 1000;

/** A drawing goes into an image element, where a browser runs no script of it and fetches nothing for it. */
export function graphicToHtml({ picture, mode, text, transforms }: Graphic): string {
  const { width, height, matrix, outline } = place(picture, transforms, ROOM);
  const [a, b, c, d, e, f] = matrix.map(rounded);
  const source = `data:${picture.file.type};base64,${toBase64(picture.file.data)}`;
  const alt = escapeMarkup(mode === 'text' ? picture.text : text);
  const isWhole =
    b === 0 &&
    c === 0 &&
    e === 0 &&
    f === 0 &&
    Math.abs(picture.width * matrix[0] - width) + Math.abs(picture.height * matrix[3] - height) < 0.01;
  const size = `width:${rounded(width)}pt;max-width:100%;aspect-ratio:${rounded(width)}/${rounded(height)}`;
  if (isWhole) return `<img src="${source}" alt="${alt}" style="${size}">`;
  const corners = outline.map(([x, y]) => `${rounded(x)}px ${rounded(y)}px`).join(',');
  const image = `<image href="${source}" width="${picture.width}" height="${picture.height}" preserveAspectRatio="none" transform="matrix(${[a, b, c, d, e, f].join(' ')}) matrix(1 0 0 -1 0 ${picture.height})"/>`;
  const name = alt ? `role="img" aria-label="${alt}"` : 'aria-hidden="true"';
  return `<svg ${name} viewBox="0 0 ${rounded(width)} ${rounded(height)}" overflow="visible" style="${size}"><g transform="matrix(1 0 0 -1 0 ${rounded(height)})"><g style="clip-path:polygon(${corners}) view-box">${image}</g></g></svg>`;
}
