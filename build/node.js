// Node takes longer to find and link a module than to run it, so the source is bundled. tsc writes only the types.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import v8 from 'node:v8';
import { build } from 'esbuild';

const common = {
  bundle: true,
  packages: 'external',
  platform: 'node',
  target: 'node20',
  logLevel: 'warning',
  // Otherwise such patterns become calls that compile them each time.
  supported: { 'regexp-unicode-property-escapes': true },
};

const external = (filter, path) => ({
  name: path,
  setup: ({ onResolve }) => onResolve({ filter }, () => ({ path, external: true })),
});

rmSync('dist', { recursive: true, force: true });
await build({
  ...common,
  entryPoints: {
    index: 'src/index.ts',
    style: 'src/style-api.ts',
    pdfkit: 'src/pdfkit.ts',
    main: 'src/cli/main.ts',
    'bundled-loader': 'src/platform/node/bundled-loader.ts',
  },
  outdir: 'dist',
  chunkNames: 'chunks/[name]-[hash]',
  splitting: true,
  format: 'esm',
  // For a bundler, package.json chooses others. One of libpdf's dependencies cannot be in a bundle that is ESM.
  plugins: [
    external(/^\.\/loader\.js$/, '#loader'),
    external(/^@libpdf\/core$/, '#libpdf'),
    external(/^bibtag:required-parts$/, './parts.cjs'),
  ],
});
await build({ ...common, entryPoints: ['src/platform/node/loader.ts'], outdir: 'dist', format: 'esm' });

// The command again, as the functions that src/cli/launch.ts starts.
const { listStyles } = await import('../dist/index.js');
await build({
  ...common,
  entryPoints: ['src/cli/launch.ts'],
  outfile: 'dist/launch.cjs',
  format: 'cjs',
  bundle: false,
  define: {
    BUILT_IN_STYLES: JSON.stringify(listStyles().map(({ name }) => name)),
    'import.meta.dirname': '__dirname',
  },
});

const PLAIN_JOBS = [
  ['sample.bib', 'chicago-authordate'],
  ['sample.bbl', 'authoryear'],
  ['sample.bib', 'apa'],
];
const TEX_JOB = ['sample.bib', join('build', 'warm-up.bbx'), '--texmf', join('fixtures', 'texmf'), '--quiet'];
const OTHER_JOBS = ['./markdown-file.js', './pdf-commands.js', './web.js'];

/** A job needs one style and one language. esbuild runs a module that is required only when it comes to the call. */
const stylesOnDemand = {
  name: 'styles on demand',
  setup({ onLoad }) {
    onLoad({ filter: /styles[/\\]index\.ts$/ }, ({ path }) => {
      const source = readFileSync(path, 'utf8');
      const imports = /^import \{ (\w+) \} from ('.+');$/gm;
      const files = new Map(Array.from(source.matchAll(imports), ([, name, file]) => [name, file]));
      const contents = source
        .replace(imports, '')
        .replace(/(?<==> )\w+/g, (name) => (files.has(name) ? `require(${files.get(name)}).${name}` : name));
      return { contents, loader: 'ts' };
    });
  },
};

/** V8 takes in ASCII much faster. Once templates have become strings, esbuild leaves other characters only in patterns. */
const inAscii = (code) => code.replace(/[^\n -~]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);

// V8 compiles a function when it is first called, and accepts the result only under the flags that it was saved with.
v8.setFlagsFromString = () => undefined;
const folder = mkdtempSync(join(tmpdir(), 'bibtag-build-'));
for (const [name, leftOut, jobs] of [
  ['command', ['./latex-file.js', ...OTHER_JOBS], PLAIN_JOBS],
  ['tex-command', OTHER_JOBS, [TEX_JOB]],
  ['whole-command', [], [...PLAIN_JOBS, TEX_JOB]],
]) {
  const outfile = `dist/${name}.bundle.js`;
  await build({
    ...common,
    entryPoints: ['src/cli/main.ts'],
    outfile,
    external: leftOut,
    plugins: [stylesOnDemand],
    format: 'cjs',
    minify: true,
    lineLimit: 200,
    supported: { ...common.supported, 'dynamic-import': false, 'template-literal': false },
    define: { 'import.meta.url': 'bundlePath' },
    banner: { js: '(function (require, bundlePath) { "use strict"; const module = {};' },
    footer: { js: 'return module.exports; })' },
  });
  writeFileSync(outfile, inAscii(readFileSync(outfile, 'utf8')));
  const command = (await import('../dist/launch.cjs')).loadCommand(name);
  for (const [input, style, ...more] of jobs) {
    const code = await command.main([
      join('fixtures', input),
      '--style',
      style,
      ...more,
      '-o',
      join(folder, 'out.pdf'),
    ]);
    if (code !== 0) throw new Error(`the built command fails on ${input}`);
  }
  writeFileSync(command.cache, command.compiled());
}
rmSync(folder, { recursive: true });
