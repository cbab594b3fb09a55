// The files that a name in a document stands for.
import { existsSync, readdirSync } from 'node:fs';
import { homedir } from 'node:os';
import { basename, dirname, isAbsolute, join, parse, relative, sep } from 'node:path';
import { attempt } from '../../support/attempt.js';

/** Each pair of braces multiplies the names. */
const MOST_ALTERNATIVES = 1000;

/** None if the folder cannot be read. */
function namesIn(folder: string): string[] {
  return attempt(() => readdirSync(folder).sort()) ?? [];
}

/**
 * The path as the disk spells it, if there is such a file. A name that has been on a Mac may have "é" as "e" and an accent,
 * while the document has it as one character, or the other way round. Each folder on the way may have either.
 */
export function findOnDisk(path: string): string | undefined {
  if (existsSync(path)) return path;
  if (!/[^\0-\x7f]/.test(path) || dirname(path) === path) return undefined;
  const folder = findOnDisk(dirname(path));
  if (folder === undefined) return undefined;
  const wanted = basename(path).normalize();
  const name = namesIn(folder).find((candidate) => candidate.normalize() === wanted);
  return name === undefined ? undefined : join(folder, name);
}

export const within = (folder: string, name: string): string => (isAbsolute(name) ? name : join(folder, name));

export function isBelow(folder: string, path: string): boolean {
  const way = relative(folder, path);
  return way.split(sep)[0] !== '..' && !isAbsolute(way);
}

/** `~/{a,b}` stands for the folders `a` and `b` in the user's home. */
export function expandBracesAndHome(text: string): string[] {
  const texts = [text];
  for (let index = 0; index < texts.length && texts.length < MOST_ALTERNATIVES;) {
    const current = texts[index] ?? '';
    const group = /\{([^{}]*)\}/.exec(current);
    if (!group) index++;
    else
      texts.splice(index, 1, ...(group[1] ?? '').split(',').map((choice) => current.replace(group[0], () => choice)));
  }
  return [...new Set(texts)].map((path) => path.replace(/(?<=^(?:!!)?)~(?=$|\/)/, () => homedir()));
}

function toPattern(step: string): RegExp {
  const source = step
    .normalize()
    .replace(/\[(!?)([^\]]+)\]|[$()*+.?[\\\]^{|}]/g, (sign, negation, members?: string) => {
      if (members) return `[${negation ? '^' : ''}${members.replace(/[\\^]/g, '\\$&')}]`;
      return sign === '*' ? '.*' : sign === '?' ? '.' : `\\${sign}`;
    });
  // A range that runs backwards is refused by `RegExp`, and has no members.
  return attempt(() => new RegExp(`^${step.startsWith('.') ? '' : '(?!\\.)'}${source}$`, 'u')) ?? /(?!)/;
}

/** The paths that match a shell's pattern, such as `bib/*.bib`, in alphabetical order. */
export function matchGlob(folder: string, glob: string): string[] {
  return expandBracesAndHome(glob).flatMap((pattern) => {
    const { root } = parse(pattern);
    let paths = [root || folder];
    for (const step of pattern.slice(root.length).split('/')) {
      const wanted = /[*?[]/.test(step) ? toPattern(step) : undefined;
      paths = paths.flatMap((path) =>
        wanted
          ? namesIn(path).flatMap((name) => (wanted.test(name.normalize()) ? join(path, name) : []))
          : (findOnDisk(join(path, step)) ?? []),
      );
    }
    return paths;
  });
}
