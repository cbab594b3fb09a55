// In a clone, `npx bibtag` links the clone into npm's cache, which runs the script `prepare` each time. This exits with 0
// when that is why it runs and a build is there already, so that only an installation builds.
import { existsSync } from 'node:fs';

const LAST_BUILT = 'dist/commonjs-types/package.json';

process.exitCode = process.env.npm_command === 'exec' && existsSync(LAST_BUILT) ? 0 : 1;
