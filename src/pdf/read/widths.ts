// The widths of a font's glyphs, in ems: ISO 32000, 9.6.2 and 9.7.4.3.
import { PdfArray, type Objects, type PdfDict } from './objects.js';

/** In thousandths of an em. */
const USUAL_WIDTH = 500;

/** The fourteen standard fonts need not list their widths. */
export function widthsOfSimpleFont(
  objects: Objects,
  font: PdfDict,
  standardWidth: (code: number) => number | undefined,
): (code: number) => number {
  const widths = objects.list(font, 'Widths');
  if (widths.length === 0) return (code) => (standardWidth(code) ?? USUAL_WIDTH) / 1000;
  const first = objects.number(font.get('FirstChar')) ?? 0;
  const scale = objects.number(objects.list(font, 'FontMatrix')[0]) ?? 0.001;
  return (code) => (objects.number(widths[code - first]) ?? USUAL_WIDTH) * scale;
}

/** The list has either a CID and the widths from there on, or two CIDs and the one width of all from the first to the second. */
export function widthsOfCidFont(objects: Objects, font: PdfDict | undefined): (cid: number) => number {
  const items = objects.list(font, 'W').map((item) => objects.resolve(item));
  return (cid) => {
    for (let at = 0; at < items.length; at += items[at + 1] instanceof PdfArray ? 2 : 3) {
      const first = objects.number(items[at]) ?? Infinity;
      const second = items[at + 1];
      if (cid < first) continue;
      const isInRange = cid <= (objects.number(second) ?? -1);
      const width = objects.number(
        second instanceof PdfArray ? second.at(cid - first) : isInRange ? items[at + 2] : undefined,
      );
      if (width !== undefined) return width / 1000;
    }
    return (objects.number(font?.get('DW')) ?? 1000) / 1000;
  };
}
