// pdfTeX names the glyphs of a bitmap font only by their codes, as `a65`. Such a font with Latin letters is in the T1
// encoding, since TeX has outlines for its older fonts.

const from = (first: number, texts: string): [number, string][] =>
  texts.split(' ').map((text, at) => [first + at, text]);

/** Where T1 differs from Latin-1. Below 128, TeX's Cyrillic encodings agree with it. */
const T1 = new Map([
  ...from(16, '“ ” „ « » – —'),
  ...from(27, 'ff fi fl ffi ffl'),
  ...from(39, '’'),
  ...from(96, '‘'),
  ...from(127, '- Ă Ą Ć Č Ď Ě Ę Ğ Ĺ Ľ Ł Ń Ň Ŋ Ő Ŕ Ř Ś Š Ş Ť Ţ Ű Ů Ÿ Ź Ž Ż IJ İ đ §'),
  ...from(160, 'ă ą ć č ď ě ę ğ ĺ ľ ł ń ň ŋ ő ŕ ř ś š ş ť ţ ű ů ÿ ź ž ż ij ¡ ¿ £'),
  ...from(215, 'Œ'),
  ...from(223, 'SS'),
  ...from(247, 'œ'),
  ...from(255, 'ß'),
]);

/** By code. A font without Latin letters holds symbols, and one with many high codes another script; those stay unknown. */
export function textsOfBitmapFont(names: ReadonlyMap<number, string>): Map<number, string> {
  const codes = [...names].filter(([code, name]) => name === `a${code}`).map(([code]) => code);
  const letters = codes.filter((code) => /[A-Za-z]/.test(String.fromCharCode(code))).length;
  const isLatin = codes.filter((code) => code >= 192).length * 2 < letters;
  const isKnown = (code: number): boolean => (code < 128 ? code > 32 || T1.has(code) : isLatin);
  return new Map(
    letters < 2 ? [] : codes.filter(isKnown).map((code) => [code, T1.get(code) ?? String.fromCharCode(code)]),
  );
}
