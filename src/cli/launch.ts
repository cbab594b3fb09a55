// Compiling the command takes a fifth of a short run, so the build leaves V8's compiled form of it beside a bundle.
// Another version of Node rejects that form, and compiles the bundle as usual.
import type * as Fs from 'node:fs';
import type { main } from './main.js';

// An import would load all that these modules export, streams included.
const { readFileSync }: typeof Fs = process.getBuiltinModule('node:fs');
const { createRequire } = process.getBuiltinModule('node:module');
const { createHash } = process.getBuiltinModule('node:crypto');
const { Script } = process.getBuiltinModule('node:vm');

/** The build fills this in. */
declare const BUILT_IN_STYLES: readonly string[];

/** A plain list starts sooner without the code for TeX, Markdown and reading PDF, so there is a bundle without that. */
type Bundle = 'command' | 'whole-command';

function bundleFor(words: readonly string[]): Bundle {
  const styles = words.flatMap((word, index) =>
    word === '-s' || word === '--style' ? [words[index + 1] ?? ''] : /^(?:--style|-[a-z]*s)/.test(word) ? [word] : [],
  );
  const needsMore = (word: string): boolean =>
    /\.(?:tex|ltx|[qr]?md|markdown)$|^--macros|^(?:extract|retag|tags|web)$/i.test(word) ||
    (styles.length === 0 && /\.(?:bbl|bcf)$/i.test(word));
  return words.some(needsMore) || styles.some((style) => !BUILT_IN_STYLES.includes(style))
    ? 'whole-command'
    : 'command';
}

interface Command {
  readonly main: typeof main;
}

/** V8 itself checks only the length of the source, so the file is named for its digest. */
function cacheFor(source: Buffer): URL {
  return new URL(`command-${createHash('sha1').update(source).digest('hex')}.cache`, import.meta.url);
}

function readCompiled(cache: URL): Buffer | undefined {
  try {
    return readFileSync(cache);
  } catch {
    return undefined;
  }
}

/** The command, the file for its compiled form, and a function that gives that form as it then is. */
export function loadCommand(name: Bundle): Command & { readonly cache: URL; readonly compiled: () => Buffer } {
  const bundle = new URL(`${name}.bundle.js`, import.meta.url);
  const source = readFileSync(bundle);
  const cache = cacheFor(source);
  const script = new Script(source.toString(), { filename: bundle.href, cachedData: readCompiled(cache) });
  const start = script.runInThisContext() as (require: unknown, url: string) => Command;
  return { main: start(createRequire(bundle), bundle.href).main, cache, compiled: () => script.createCachedData() };
}

/** Runs the command, and ends the process. */
export async function launch(words: readonly string[]): Promise<void> {
  // A style module imports the library, and must find the same copy of it running. A stack needs the source's names.
  const needsModules = Boolean(process.env.BIBTAG_DEBUG) || words.some((word) => /\.[cm]?js$/i.test(word));
  process.exitCode = await (needsModules ? await import('./main.js') : loadCommand(bundleFor(words))).main(words);
  // Left to itself, Node would first free the whole heap.
  setImmediate(() => {
    if (process.stdout.writableLength + process.stderr.writableLength === 0) process.exit();
  });
}
