// The parser's own tokens, features and chain, straight from its source, so that training cannot differ from use.
import { join } from 'node:path';
import { build } from 'esbuild';

const MODULES = [
  'features/index',
  'features/observed',
  'features/hashing',
  'identifiers',
  'labels',
  'lattice',
  'parser',
  'tokens',
  'weights',
];

const { outputFiles } = await build({
  stdin: {
    contents: MODULES.map((name) => `export * from './${name}.js';`).join('\n'),
    resolveDir: join(import.meta.dirname, '../src/reading/recognise/parser'),
  },
  bundle: true,
  format: 'esm',
  write: false,
});

export default await import(`data:text/javascript;base64,${Buffer.from(outputFiles[0].contents).toString('base64')}`);
