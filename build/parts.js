// The packages and files that a job may load, as modules that any bundler can follow. See src/platform/chunks.ts.
import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { deflateSync } from 'node:zlib';
import { fileOfPart } from '../dist/loader.js';
import { CSL_LOCALES } from './locales.js';

const require = createRequire(import.meta.url);
const whole = (name) => `import * as all from '${name}'; export default all;`;
const main = (name) => `export { default } from '${name}';`;
/** The source of each package's part, whose default export is what Node's `require` gives. */
const PACKAGES = {
  ...Object.fromEntries(
    [
      '@rgrove/parse-xml',
      'approx-string-match',
      'chardet',
      'entities/decode',
      'fastest-levenshtein',
      'franc-min',
      'linebreak',
      'yaml',
    ].map((name) => [name, whole(name)]),
  ),
  ...Object.fromEntries(
    [
      'bidi-js',
      'citeproc',
      'hyphen',
      'iconv-lite',
      'markdown-it',
      'markdown-it-footnote',
      'pdfkit',
      'svg-to-pdfkit',
      'temml',
    ].map((name) => [name, main(name)]),
  ),
  mathjax: main('./build/mathjax.js'),
  'pdfjs-fonts': main('./build/pdfjs.js'),
  fontkit: whole('fontkit'),
  'speech-rule-engine': `import * as engine from 'speech-rule-engine/js/common/system.js';
    // It starts loading rules by itself, and has to wait until we say where they are.
    let provide;
    const loader = new Promise((resolve) => (provide = resolve));
    engine.setupEngine({ custom: async (name) => (await loader)(name) });
    export default { ...engine, setupEngine: (features) => (provide(features.custom), engine.setupEngine(features)) };`,
  pngjs: `import { Buffer } from 'buffer'; import { PNG } from 'pngjs/browser.js';
    export default { PNG: { sync: { read: (file) => PNG.sync.read(Buffer.from(file)), write: PNG.sync.write } } };`,
};

const FONTS = {
  'noto-serif': ['400Regular', '400Regular_Italic', '700Bold', '700Bold_Italic'],
  'noto-sans-mono': ['400Regular', '700Bold'],
  'noto-serif-hebrew': ['400Regular', '700Bold'],
  'noto-naskh-arabic': ['400Regular', '700Bold'],
  'libertinus-math': ['400Regular'],
};

const pathOf = (file) => join('node_modules', file);
const filesIn = (folder, pattern) =>
  readdirSync(pathOf(folder)).flatMap((name) => (pattern.test(name) ? `${folder}/${name}` : []));

export const FILES = [
  ...Object.entries(FONTS).flatMap(([family, variants]) =>
    variants.flatMap((variant) => filesIn(`@expo-google-fonts/${family}/${variant}`, /\.ttf$/)),
  ),
  ...filesIn('harfbuzzjs/dist', /\.wasm$/),
  ...filesIn('hyphen/patterns', /^(?!cu\.).*\.js$/).map((file) => `${file}on`),
  ...[...CSL_LOCALES.keys()].map((tag) => `csl-locales/${tag}`),
  ...filesIn('speech-rule-engine/lib/mathmaps', /^(?:base|\w\w)\.json$/),
  // The codes of the CMaps named Uni… are text already, and those named for a supplement are the CIDs themselves.
  ...filesIn('pdfjs-dist/cmaps', /^(?!Uni|Adobe-\w+-\d).*\.bcmap$/),
  'unicode2latex/dist/tables/latex2unicode.json',
  'pdfkit/js/data/sRGB_IEC61966_2_1.icc',
  'bibtag/training/weights.bin',
];

export const PACKAGE_NAMES = Object.keys(PACKAGES);
export const sourceOfPackage = (name) => PACKAGES[name];

export function sourceOfFile(name) {
  const [folder, rest] = name.split('/');
  const made = {
    'csl-locales': () => CSL_LOCALES.get(rest),
    hyphen: () => JSON.stringify(require(name.slice(0, -2))),
    bibtag: () => readFileSync(name.slice('bibtag/'.length)),
  };
  const data = made[folder]?.() ?? readFileSync(pathOf(name));
  return `export default "${deflateSync(data).toString('base64')}";\n`;
}

/** The entries of a table of all parts, each of which is loaded by `import` or by `require`. */
export function tableOf(load, folder) {
  const entries = [...PACKAGE_NAMES, ...FILES].map(
    (name) => `  '${name}': () => ${load}('${folder}/${fileOfPart(name)}.js'),\n`,
  );
  return `{\n${entries.join('')}}`;
}
