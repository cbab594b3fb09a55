// The files of a command line, as a job takes them.
import { kindOfName, type JobFile } from '../job/files.js';
import { filesOnDisk } from '../platform/node/disk-finder.js';
import { statOf } from '../platform/node/disk.js';
import type { FileFinder } from '../support/resolver.js';
import { readInput } from './files.js';
import { usageError } from './flags.js';

/** The flags that say where files are. */
interface Places {
  all(flag: 'texmf' | 'resource-path'): readonly string[];
}

/** `read` gathers the files that are read through it. */
export function finderFor(args: Places, read: { add(path: string): unknown }): FileFinder {
  const trees = args.all('texmf').filter((tree) => tree !== 'none');
  const missing = trees.find((tree) => !statOf(tree.replace(/^!!/, ''))?.isDirectory());
  if (missing !== undefined) throw usageError(`there is no folder "${missing}"; give --texmf a TeX tree, or none`);
  return filesOnDisk({
    resourcePaths: args.all('resource-path'),
    texTrees: args.all('texmf').length > 0 ? trees : undefined,
    onRead: (path) => read.add(path),
  });
}

/** A file that is no document and has no citations is read as a bibliography, so that none is named and then left unused. */
export async function readInputs(paths: readonly string[]): Promise<JobFile[]> {
  const files: JobFile[] = [];
  for (const path of paths) {
    const kind = kindOfName(path);
    const isKept = kind === 'markdown' || kind === 'latex' || kind === 'citations';
    files.push({ ...(await readInput(path)), kind: isKept ? kind : 'entries' });
  }
  return files;
}
