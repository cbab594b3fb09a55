// Most installed classes and packages have no bearing on a list, and would take long to run. Their text shows which ones have.
import type { FileFinder } from '../../processors/biblatex/file-loader.js';

const LOADS = /\\(?:RequirePackage|usepackage|LoadClass)(?:WithOptions)?\s*(?:\[[^\]]*\]\s*)?\{([^{}]*)\}/g;
const PASSES_OPTIONS = /\\PassOptionsToPackage\s*\{[^{}]*\}\s*\{biblatex\}/;

/**
 * Guesses that two files are distributed together if their names share the first three letters, as `scrbook` and
 * `scrbase` do.
 */
export function isOfBundle(name: string, other: string): boolean {
  return name.startsWith(other.slice(0, 3));
}

const withoutComments = (source: string): string => source.replace(/(?<!\\)%.*/g, '');

/** The classes and packages that a file's text names. */
export function filesLoadedBy(source: string): string[] {
  return [...withoutComments(source).matchAll(LOADS)].flatMap(([command, names = '']) =>
    names.split(',').map((name) => name.trim() + (command.startsWith('\\LoadClass') ? '.cls' : '.sty')),
  );
}

/**
 * Whether a file loads biblatex or passes options to it. A class also counts if it loads babel or polyglossia, or if it
 * loads a class or a package of its bundle that counts.
 */
export function bearsOnLists(find: FileFinder, name: string, seen = new Set<string>()): boolean {
  if (seen.has(name)) return false;
  const isOfClass = seen.size > 0 || name.endsWith('.cls');
  seen.add(name);
  const source = find(name)?.text ?? '';
  if (!isOfClass && !source.includes('{biblatex')) return false;
  const loaded = filesLoadedBy(source);
  if (PASSES_OPTIONS.test(withoutComments(source)) || loaded.some((file) => /^biblatex(?:-chicago)?\.sty$/.test(file)))
    return true;
  const isRelated = (file: string): boolean => file.endsWith('.cls') || isOfBundle(file, name);
  return (
    isOfClass &&
    loaded.some(
      (file) => /^(?:babel|polyglossia)\.sty$/.test(file) || (isRelated(file) && bearsOnLists(find, file, seen)),
    )
  );
}
