// The loader for a bundle that runs on Node. The condition "module", which only bundlers set, selects it in package.json.
import { inflateSync } from 'node:zlib';
import parts from 'bibtag:required-parts';
import { loaderOfParts } from '../parts.js';

export const loader = loaderOfParts(
  (name) => parts[name]?.(),
  (text) => inflateSync(Buffer.from(text, 'base64')),
);
