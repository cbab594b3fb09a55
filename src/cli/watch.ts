import { setTimeout } from 'node:timers/promises';
import { statOf } from '../platform/node/disk.js';
import { STANDARD_STREAM } from './files.js';
import { usageError } from './flags.js';
import type { RenderArguments } from './render-flags.js';
import { filesNamed, renderOnce } from './render.js';
import { EXIT, reportFailure, tell } from './terminal.js';

/** In milliseconds. Looking at the files also notices an editor that replaces them, on any file system. */
const INTERVAL = 150;

function stateOf(path: string): string {
  const stats = statOf(path);
  return `${stats?.ino ?? ''} ${stats?.size ?? ''} ${stats?.mtimeMs ?? ''}`;
}

/** Renders whenever an input changes, until it is interrupted. Only wrong usage at the start ends it. */
export async function watch(args: RenderArguments): Promise<number> {
  if ([...args.positionals, args.get('output')].includes(STANDARD_STREAM))
    throw usageError('--watch needs files, not standard input or output');
  let read = new Set(filesNamed(args));
  for (let run = 0; ; run++) {
    const states = new Map([...read].map((path) => [path, stateOf(path)]));
    read = new Set();
    const code = await renderOnce(args, read, run).catch(reportFailure);
    if (code === EXIT.usage && run === 0) return code;
    for (const path of read) if (!states.has(path)) states.set(path, stateOf(path));
    if (!args.has('quiet'))
      tell(`bibtag: ${code === EXIT.done ? 'written' : 'failed'}; waiting for changes (Ctrl-C stops)\n`);
    do await setTimeout(INTERVAL);
    while ([...states].every(([path, state]) => stateOf(path) === state));
  }
}
