import { createRequire } from 'node:module';

/** A file of its own, because jest's `require` cannot load ES modules, and the tests replace it. */
export const require = createRequire(import.meta.url);
