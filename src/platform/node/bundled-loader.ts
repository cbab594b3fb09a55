// The loader for a bundle that runs on Node. The condition "module", which only bundlers set, selects it in package.json.
import { inflateSync } from 'node:zlib';
import chunks from 'bibtag:required-parts';
import { loaderOfChunks } from '../chunks.js';

export const loader = loaderOfChunks(
  (name) => chunks[name]?.(),
  (text) => inflateSync(Buffer.from(text, 'base64')),
);
