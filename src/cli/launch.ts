// Compiling the command takes a fifth of a short run, so the build leaves V8's compiled form of it beside a bundle.
// Another version of Node rejects that form, and compiles the bundle as usual.
import type * as Fs from 'node:fs';
import type { main } from './main.js';

// An import would load all that these modules export, streams included.
const { readFileSync }: typeof Fs = process.getBuiltinModule('node:fs');
const { createRequire } = process.getBuiltinModule('node:module');
const { Script } = process.getBuiltinModule('node:vm');

interface Command {
  readonly main: typeof main;
}

function readCompiled(): Buffer | undefined {
  try {
    return readFileSync(new URL('command.cache', import.meta.url));
  } catch {
    return undefined;
  }
}

/** The command, and a function that gives its compiled form as it then is. */
export function loadCommand(): Command & { readonly compiled: () => Buffer } {
  const bundle = new URL('command.bundle.js', import.meta.url);
  const script = new Script(readFileSync(bundle, 'utf8'), { filename: bundle.href, cachedData: readCompiled() });
  const start = script.runInThisContext() as (require: unknown, url: string) => Command;
  return { main: start(createRequire(bundle), bundle.href).main, compiled: () => script.createCachedData() };
}

/** Runs the command, and ends the process. */
export async function launch(words: readonly string[]): Promise<void> {
  // A style module imports the library, and must find the same copy of it running.
  const mayLoadModule = words.some((word) => /\.[cm]?js$/i.test(word));
  process.exitCode = await (mayLoadModule ? await import('./main.js') : loadCommand()).main(words);
  // Left to itself, Node would first free the whole heap.
  setImmediate(() => {
    if (process.stdout.writableLength + process.stderr.writableLength === 0) process.exit();
  });
}
