// CMaps: ISO 32000, 9.7.5 and 9.10.3.
import { utf16Hex } from '../objects/syntax.js';

/** What a glyph with no characters of its own maps to. The word's ActualText overrides it. */
export const NO_TEXT = '\u200b';

/** `digits` is the length of a code in hexadecimal. */
export function cmap(title: string, ordering: 'UCS' | 'Identity', lines: readonly string[], digits = 4): string {
  const type = ordering === 'UCS' ? 2 : 1;
  const operator = ordering === 'UCS' ? 'bfchar' : 'cidchar';
  const blocks: string[] = [];
  for (let start = 0; start < lines.length; start += 100) {
    const block = lines.slice(start, start + 100);
    blocks.push(`${block.length} begin${operator}\n${block.join('\n')}\nend${operator}`);
  }
  return `/CIDInit /ProcSet findresource begin\n12 dict begin\nbegincmap
/CIDSystemInfo << /Registry (Adobe) /Ordering (${ordering}) /Supplement 0 >> def\n/CMapName /${title} def\n/CMapType ${type} def
1 begincodespacerange\n<${'0'.repeat(digits)}> <${'f'.repeat(digits)}>\nendcodespacerange\n${blocks.join('\n')}
endcmap\nCMapName currentdict /CMap defineresource pop\nend\nend`;
}

/** The text of each code, which is given in hexadecimal. */
export function toUnicodeMap(texts: readonly (readonly [code: string, text: string])[]): string {
  // PDF readers take U+FEFF and U+FFFE for byte order marks, so they cannot be a glyph's text.
  const lines = texts.map(([code, text]) => `<${code}> <${utf16Hex(text.replace(/[\0\ufeff\ufffe]/g, NO_TEXT))}>`);
  return cmap('Adobe-Identity-UCS', 'UCS', lines, texts[0]?.[0].length);
}
