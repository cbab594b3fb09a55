// As much of pdf.js as it takes to find the text and the widths of a font's codes. The package is too large to install with bibtag, and
// exports none of this, so web.js takes these modules from its source map. src/support/packages.ts has the types.
import { BinaryCMapReader } from 'pdfjs:core/binary_cmap.js';
import { CFFParser } from 'pdfjs:core/cff_parser.js';
import { getEncoding } from 'pdfjs:core/encodings.js';
import { getDingbatsGlyphsUnicode, getGlyphsUnicode } from 'pdfjs:core/glyphlist.js';
import { getMetrics } from 'pdfjs:core/metrics.js';
import { setVerbosityLevel, VerbosityLevel } from 'pdfjs:shared/util.js';

setVerbosityLevel(VerbosityLevel.ERRORS);

export default {
  glyphList: getGlyphsUnicode,
  dingbats: getDingbatsGlyphsUnicode,
  encoding: getEncoding,
  widths(font) {
    const widths = getMetrics()[font];
    return typeof widths === 'function' ? widths() : widths;
  },
  cffEncoding(program) {
    const { encoding, charset } = new CFFParser({ getBytes: () => program }, {}).parse();
    return Object.fromEntries(Object.entries(encoding.encoding).map(([code, glyph]) => [code, charset.charset[glyph]]));
  },
  readCMap(data, cmap) {
    let base;
    // The reader returns a promise, but has done all its work by then.
    new BinaryCMapReader().process(data, cmap, (name) => (base = name));
    return base;
  },
};
