// The packages that are loaded only when a job needs them, because start-up is most of a short job's time.
import type * as ParseXml from '@rgrove/parse-xml';
import type * as ApproximateMatch from 'approx-string-match';
import type BidiFactory from 'bidi-js';
import type * as Chardet from 'chardet';
import type * as Entities from 'entities/decode';
import type * as Levenshtein from 'fastest-levenshtein';
import type * as Fontkit from 'fontkit';
import type * as Franc from 'franc-min';
import type CreateHyphenator from 'hyphen';
import type Iconv from 'iconv-lite';
import type * as Linebreak from 'linebreak';
import type MarkdownIt from 'markdown-it';
import type Footnotes from 'markdown-it-footnote';
import type Temml from 'temml';
import type * as Yaml from 'yaml';

export interface Packages {
  '@rgrove/parse-xml': typeof ParseXml;
  'approx-string-match': typeof ApproximateMatch;
  'bidi-js': typeof BidiFactory.default;
  chardet: typeof Chardet;
  /** It has no types; `csl/citeproc.ts` describes what is used of it. */
  citeproc: unknown;
  'entities/decode': typeof Entities;
  'fastest-levenshtein': typeof Levenshtein;
  fontkit: typeof Fontkit;
  'franc-min': typeof Franc;
  hyphen: typeof CreateHyphenator;
  'iconv-lite': typeof Iconv;
  linebreak: typeof Linebreak;
  'markdown-it': typeof MarkdownIt;
  'markdown-it-footnote': typeof Footnotes;
  /** These two have no types; `hosts/pdfkit/drawing` describes what is used of them. */
  pdfkit: unknown;
  'svg-to-pdfkit': unknown;
  /** Its own types need Node's. */
  pngjs: { PNG: { sync: { read(file: Uint8Array): object; write(image: object): Uint8Array } } };
  /** Its main file has no types. */
  'speech-rule-engine': {
    setupEngine(features: Readonly<Record<string, unknown>>): Promise<unknown>;
    engineReady(): Promise<unknown>;
    toSpeech(mathml: string): string;
  };
  /** build/mathjax.js. @throws Error if it does not know the TeX. */
  mathjax: (tex: string) => string;
  /** build/pdfjs.js. */
  'pdfjs-fonts': {
    glyphList(): Readonly<Record<string, number | undefined>>;
    dingbats(): Readonly<Record<string, number | undefined>>;
    encoding(name: string): readonly string[] | null;
    /** Of one of the fourteen standard fonts, by the names of its glyphs, or the one width that all have. */
    widths(font: string): Readonly<Record<string, number | undefined>> | number | undefined;
    /** @throws Error */
    cffEncoding: (program: Uint8Array) => Readonly<Record<number, string>>;
    /** Fills a CMap from pdf.js's binary form, and returns the name of the one that it adds to. */
    readCMap(data: Uint8Array, cmap: object): string | undefined;
  };
  temml: typeof Temml;
  yaml: typeof Yaml;
}
