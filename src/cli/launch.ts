// Compiling the command takes a fifth of a short run, so the build leaves V8's compiled form of it beside a bundle.
// Another version of Node rejects that form, and compiles the bundle as usual.
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { Script } from 'node:vm';
import type * as Main from './main.js';

/** The build fills this in. */
declare const BUILT_IN_STYLES: readonly string[];

/** A job starts sooner without the code of others. One bundle prints plain lists, and one runs TeX's files too. */
type Bundle = 'command' | 'tex-command' | 'whole-command';

function bundleFor(words: readonly string[]): Bundle {
  const styles = words.flatMap((word, index) =>
    word === '-s' || word === '--style' ? [words[index + 1] ?? ''] : /^(?:--style|-[a-z]*s)/.test(word) ? [word] : [],
  );
  const has = (pattern: RegExp): boolean => words.some((word) => pattern.test(word));
  if (has(/\.(?:[qr]?md|markdown)$|^--macros|^(?:extract|retag|tags|web)$/i)) return 'whole-command';
  if (has(/\.(?:tex|ltx)$/i) || styles.some((style) => !BUILT_IN_STYLES.includes(style))) return 'tex-command';
  return styles.length === 0 && has(/\.(?:bbl|bcf)$/i) ? 'whole-command' : 'command';
}

type Command = typeof Main;

/** V8 itself checks only the length of the source, so the file is named for its digest. */
function cacheFor(source: Buffer): string {
  return join(import.meta.dirname, `command-${createHash('sha1').update(source).digest('hex')}.cache`);
}

function readCompiled(cache: string): Buffer | undefined {
  try {
    return readFileSync(cache);
  } catch {
    return undefined;
  }
}

/** The command, the file for its compiled form, and a function that gives that form as it then is. */
export function loadCommand(name: Bundle): Command & { readonly cache: string; readonly compiled: () => Buffer } {
  const bundle = join(import.meta.dirname, `${name}.bundle.js`);
  const source = readFileSync(bundle);
  const cache = cacheFor(source);
  const script = new Script(source.toString(), { filename: bundle, cachedData: readCompiled(cache) });
  const start = script.runInThisContext() as (require: unknown, path: string) => Command;
  return { ...start(createRequire(bundle), bundle), cache, compiled: () => script.createCachedData() };
}

/** Runs the command, and ends the process. */
export async function launch(words: readonly string[]): Promise<void> {
  // A style module imports the library, and must find the same copy of it running. A stack needs the source's names.
  const needsModules = Boolean(process.env.BIBTAG_DEBUG) || words.some((word) => /\.[cm]?js$/i.test(word));
  const { main, isAllWritten } = needsModules ? await import('./main.js') : loadCommand(bundleFor(words));
  // A job that never ends must not look as if it went well.
  process.exitCode = 1;
  process.exitCode = await main(words);
  // Left to itself, Node would first free the whole heap.
  setImmediate(() => {
    if (isAllWritten()) process.exit();
  });
}
