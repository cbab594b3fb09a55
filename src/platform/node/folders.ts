import { readFileSync, realpathSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { attempt } from '../../support/attempt.js';
import { LIMITS } from '../../support/limits.js';
import type { Resolver } from '../../support/resolver.js';
import { findOnDisk, isBelow } from './file-names.js';

function realPath(path: string): string | undefined {
  return attempt(() => realpathSync(findOnDisk(path) ?? path));
}

/** A resolver that reads from the first of some folders that has a file, and follows no link out of them. */
export function filesIn(folders: readonly string[], onRead?: (path: string) => void): Resolver {
  return (path) => {
    const roots = folders.flatMap((folder) => realPath(folder) ?? []);
    const found = roots
      .flatMap((root) => realPath(join(root, path)) ?? [])
      .find((file) => !statSync(file).isDirectory());
    if (found === undefined) return undefined;
    const isInside = roots.some((root) => isBelow(root, found));
    const stats = statSync(found);
    if (!isInside) throw new Error("it is a link that leads out of the input's folder");
    if (!stats.isFile()) throw new Error('it is not an ordinary file');
    if (stats.size > LIMITS.imageSize) throw new Error(`it is larger than ${LIMITS.imageSize / 2 ** 20} MB`);
    onRead?.(found);
    return readFileSync(found);
  };
}
