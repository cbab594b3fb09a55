// The copy of bibtag that is running.
import { dirname, join } from 'node:path';
import { require } from '../platform/node/require.js';

const MANIFEST = 'bibtag/package.json';

export const version = (): string => (require(MANIFEST) as { version: string }).version;

/** The script that starts the command. */
export const commandPath = (): string => join(dirname(require.resolve(MANIFEST)), 'bin', 'bibtag.js');
