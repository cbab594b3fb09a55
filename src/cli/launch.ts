// Compiling the command takes a third of a short run. Node's compile cache keeps only what V8 compiles at once, and not the
// functions that it compiles when they are first called. So the build runs sample jobs, and saves the code that V8 has by then.
// That code suits one version of Node. With any other, and for the packages that a job loads, Node's own cache serves.
import { createHash } from 'node:crypto';
import { existsSync, readFileSync } from 'node:fs';
import Module, { createRequire } from 'node:module';
import { join } from 'node:path';
import { Script } from 'node:vm';
import type * as Main from './main.js';

type Command = typeof Main;

const BUNDLE = join(import.meta.dirname, 'command.cjs');

/** V8 itself checks only the length of the source, so the file is named for its digest. */
export function savedCodeFor(source: Buffer): string {
  return join(
    import.meta.dirname,
    `command-${process.version}-${createHash('sha1').update(source).digest('hex')}.cache`,
  );
}

/** Runs the bundle as Node runs a module, but with saved code. The script can then save its own. */
export function runBundle(source: Buffer, cachedData?: Buffer): { readonly command: Command; readonly script: Script } {
  const script = new Script(`(function (module, require, __filename) {${source.toString('latin1')}\n})`, {
    filename: BUNDLE,
    cachedData,
  });
  const module = { exports: {} as Command };
  (script.runInThisContext() as (...context: unknown[]) => void)(module, createRequire(BUNDLE), BUNDLE);
  return { command: module.exports, script };
}

function loadCommand(): Command {
  const source = readFileSync(BUNDLE);
  const saved = savedCodeFor(source);
  return existsSync(saved)
    ? runBundle(source, readFileSync(saved)).command
    : (createRequire(BUNDLE)(BUNDLE) as Command);
}

/** Runs the command, and ends the process. */
export async function launch(words: readonly string[]): Promise<void> {
  // Node 20 has no compile cache.
  (Module as { enableCompileCache?: () => unknown }).enableCompileCache?.();
  // A style module imports the library, and must find the same copy of it running. A stack needs the source's names.
  const needsModules = Boolean(process.env.BIBTAG_DEBUG) || words.some((word) => /\.[cm]?js$/i.test(word));
  const { main, isAllWritten } = needsModules ? await import('./main.js') : loadCommand();
  // A job that never ends must not look as if it went well.
  process.exitCode = 1;
  process.exitCode = await main(words);
  // Left to itself, Node would first free the whole heap.
  setImmediate(() => {
    if (isAllWritten()) process.exit();
  });
}
