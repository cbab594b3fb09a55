// dist/web: the library for browsers, with all that it may load, and the web page. It needs no other package.
import { copyFileSync, cpSync, existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { posix, resolve } from 'node:path';
import { build } from 'esbuild';
import { listLanguages } from '../dist/index.js';
import { fileOfPart } from '../dist/loader.js';
import { licencesOf } from './licences.js';
import { FILES, PACKAGE_NAMES, sourceOfFile, sourceOfPackage, tableOf } from './parts.js';

const common = {
  bundle: true,
  format: 'esm',
  target: 'es2023',
  minify: true,
  lineLimit: 400,
  metafile: true,
  logLevel: 'warning',
};

/** The modules of pdf.js, which its package has only in a source map. */
const pdfjsModules = {
  name: 'modules of pdf.js',
  setup({ onResolve, onLoad }) {
    const map = JSON.parse(readFileSync('node_modules/pdfjs-dist/build/pdf.worker.mjs.map', 'utf8'));
    onResolve({ filter: /^pdfjs:/ }, ({ path }) => ({ path: path.slice('pdfjs:'.length), namespace: 'pdfjs' }));
    onResolve({ filter: /./, namespace: 'pdfjs' }, ({ path, importer }) => ({
      path: posix.join(importer, '..', path),
      namespace: 'pdfjs',
    }));
    onLoad({ filter: /./, namespace: 'pdfjs' }, ({ path }) => ({
      contents: map.sourcesContent[map.sources.findIndex((source) => source.endsWith(`/src/${path}`))],
    }));
  },
};

const parts = {
  name: 'parts',
  setup({ onResolve, onLoad }) {
    onResolve({ filter: /^(?:bibtag|part):/ }, ({ path }) => ({ path, namespace: 'generated' }));
    onResolve({ filter: /^\.\/parts\//, namespace: 'generated' }, ({ path }) => ({ path, external: true }));
    onResolve({ filter: /\/system_external\.js$/ }, () => ({ path: resolve('build/speech-host.js') }));
    onResolve({ filter: /^#default-font\// }, ({ path }) => ({
      path: resolve(path.replace('#default-font', 'node_modules/@mathjax/mathjax-tex-font/mjs')),
    }));
    // libpdf can sign with Google's service, through packages that it does not install.
    onResolve({ filter: /^@google-cloud\// }, ({ path }) => ({ path, namespace: 'absent' }));
    onLoad({ filter: /./, namespace: 'absent' }, () => ({ contents: '' }));
    onLoad({ filter: /^bibtag:/, namespace: 'generated' }, () => ({
      contents: `export default ${tableOf('import', './parts')}`,
    }));
    onLoad({ filter: /^part:/, namespace: 'generated' }, ({ path }) => ({
      contents: sourceOfPackage(path.slice('part:'.length)),
      resolveDir: '.',
    }));
  },
};

mkdirSync('dist/web/parts', { recursive: true });
for (const name of FILES) writeFileSync(`dist/web/parts/${fileOfPart(name)}.js`, sourceOfFile(name));
const results = await Promise.all([
  build({
    ...common,
    entryPoints: Object.fromEntries(PACKAGE_NAMES.map((name) => [fileOfPart(name), `part:${name}`])),
    outdir: 'dist/web/parts',
    // PDFKit wants a place for a colour profile that drawings never use, and a CommonJS bundle has none.
    // speech-rule-engine must not take a page's XPath for its own DOM.
    define: { 'import.meta.url': '"file:///"', global: 'globalThis', XPathResult: 'undefined' },
    splitting: true,
    plugins: [parts, pdfjsModules],
  }),
  // Shared chunks stay beside the entry points, since the table of parts may be in one.
  build({
    ...common,
    entryPoints: {
      bibtag: 'src/browser.ts',
      style: 'src/style-api.ts',
      worker: 'src/web/worker.ts',
      'mend-worker': 'src/web/mend-worker.ts',
      libpdf: '@libpdf/core',
    },
    outdir: 'dist/web',
    splitting: true,
    plugins: [parts],
  }),
  build({
    ...common,
    entryPoints: { page: 'src/web/page/page.ts', 'picture-worker': 'pdfjs-dist/build/pdf.worker.mjs' },
    splitting: true,
    chunkNames: 'page-[hash]',
    outdir: 'dist/web',
    define: {
      LANGUAGES: JSON.stringify(listLanguages()),
      SAMPLE: JSON.stringify(readFileSync('src/web/page/list/sample.bib', 'utf8')),
    },
  }),
  build({
    ...common,
    entryPoints: { page: 'src/web/page/page.css', mend: 'src/web/page/mend/mend.css' },
    outdir: 'dist/web',
  }),
]);
copyFileSync('src/web/page/index.html', 'dist/web/index.html');
const inputs = results.flatMap(({ metafile }) => Object.keys(metafile.inputs));
writeFileSync(
  'dist/web/licences.txt',
  licencesOf([...inputs, ...FILES.map((name) => `node_modules/${name}`).filter(existsSync), 'node_modules/hyphen']),
);
writeFileSync('dist/parts.cjs', `module.exports = ${tableOf('require', './web/parts')};\n`);

// The manual tells programs to resolve this font from bibtag, for their own PDFKit text. It alone is also kept as a file.
const OFFERED_FONT = 'node_modules/@expo-google-fonts/noto-serif/400Regular/NotoSerif_400Regular.ttf';
cpSync(OFFERED_FONT, `dist/${OFFERED_FONT}`);
