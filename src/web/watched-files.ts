// Finds the files that a paper names, and remembers which it has asked for.
import { among, lastPartOf, tidyPath, type JobFile } from '../job/files.js';
import type { FileFinder } from '../support/resolver.js';

export class WatchedFiles {
  /** The names of the files that have been found. */
  readonly used = new Set<string>();
  readonly finder: FileFinder;
  /** For each picture that came without its folder, the paths that it has been taken for. */
  readonly #paths = new Map<string, Set<string>>();

  /** No picture is found by one of the `doubtful` paths. */
  constructor(files: readonly JobFile[], doubtful: readonly string[] = []) {
    const plain = among(files);
    const noted = <Found extends { readonly name: string } | undefined>(file: Found): Found => {
      if (file) this.used.add(file.name);
      return file;
    };
    this.finder = {
      file: (name, from) => noted(plain.file(name, from)),
      documentOf: (leftover) => noted(plain.documentOf(leftover)),
      bibliographies: (from) => (name, isGlob) => plain.bibliographies(from)(name, isGlob).map(noted),
      texFiles: (from) => (name) => noted(plain.texFiles(from)(name)),
      resources: (from, alsoAbove) => (path) => {
        const data = plain.resources(from, alsoAbove)(path);
        const file = noted(files.find(({ content }) => content === data));
        if (doubtful.includes(tidyPath(path)))
          throw new Error(
            `several pictures are called ${lastPartOf(path)}; add the folder that has them, so that they can be told apart`,
          );
        if (file && !file.name.includes('/'))
          this.#paths.set(file.name, (this.#paths.get(file.name) ?? new Set<string>()).add(tidyPath(path)));
        return data;
      },
    };
  }

  /** Paths such as `exp1/plot.png` and `exp2/plot.png`, if one `plot.png` has served both. */
  get confused(): string[] {
    return [...this.#paths.values()].flatMap((paths) => (paths.size > 1 ? [...paths] : []));
  }
}
