// Node takes longer to find and link a module than to run it, so the source is bundled. tsc writes only the types.
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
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

// The command again, as one file of CommonJS, which starts sooner than modules. src/cli/launch.ts runs it.
await build({
  ...common,
  entryPoints: ['src/cli/launch.ts'],
  outfile: 'dist/launch.cjs',
  format: 'cjs',
  bundle: false,
  define: { 'import.meta.dirname': '__dirname' },
});
await build({
  ...common,
  entryPoints: ['src/cli/main.ts'],
  outfile: 'dist/command.cjs',
  format: 'cjs',
  minify: true,
  lineLimit: 200,
  supported: { ...common.supported, 'dynamic-import': false, 'template-literal': false },
  define: { 'import.meta.url': '__filename' },
});
// V8 takes in ASCII much faster. Once templates have become strings, esbuild leaves other characters only in patterns.
const inAscii = (code) => code.replace(/[^\n -~]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);
writeFileSync('dist/command.cjs', inAscii(readFileSync('dist/command.cjs', 'utf8')));
