import { expandBracesAndHome, findOnDisk, matchGlob, within } from './file-names.js';
import { searchPath } from './search-path.js';

/**
 * Gives the paths of the files that a document means by a bibliography's name. As for biber, its own folders come before those
 * of `BIBINPUTS`, which a glob does not reach.
 */
export function bibliographiesIn(folders: readonly string[]): (name: string, isGlob?: boolean) => string[] {
  const { before, after } = searchPath('BIBINPUTS', folders[0]);
  return (name, isGlob) => {
    if (isGlob) return folders.map((folder) => matchGlob(folder, name)).find((paths) => paths.length > 0) ?? [];
    const [path = name] = name.startsWith('~') ? expandBracesAndHome(name) : [];
    const found = folders.flatMap((folder) => findOnDisk(within(folder, path)) ?? [])[0] ?? before(name) ?? after(name);
    return found === undefined ? [] : [found];
  };
}
