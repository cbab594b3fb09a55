// What each file is to a job.
import type { FileFinder, FoundFile } from '../support/resolver.js';

/** A `resource`, such as an image or a package, is used only if a document names it. */
export type FileKind = 'pdf' | 'csl' | 'bst' | 'markdown' | 'latex' | 'citations' | 'resource' | 'entries';

export interface JobFile extends FoundFile {
  /** By default it is known by the name's ending, or for a name without one, by the content. */
  readonly kind?: FileKind;
}

const BY_NAME: readonly (readonly [RegExp, FileKind])[] = [
  [/\.pdf$/i, 'pdf'],
  [/\.csl$/i, 'csl'],
  [/\.bst$/i, 'bst'],
  [/\.(?:md|markdown|qmd|rmd)$/i, 'markdown'],
  [/\.(?:tex|ltx)$/i, 'latex'],
  [/\.(?:aux|bcf)$/i, 'citations'],
  [/\.(?:png|jpe?g|svg|[bcdl]bx|sty|cls|cfg|def)$/i, 'resource'],
];
const BY_CONTENT: readonly (readonly [RegExp, FileKind])[] = [
  [/^%PDF-/, 'pdf'],
  [/^\s*(?:<[?!][^]*?>\s*)*<style\s/, 'csl'],
  [/^[^%\n]*\\documentclass/m, 'latex'],
  // Front matter with text after it.
  [/^\s*---\n[^]*?\n(?:---|\.\.\.)\n\s*\S/, 'markdown'],
];

/** A heading that is no comment of YAML's or BibTeX's. */
const OPENING_HEADING = /^\s*#+ .*\n+(?![\s#@%-]|\w+:)/;
const HEADING_OF_A_LIST =
  /^\s*#+ (?:\S+ )?(?:r[eé]f[eé]r[eê]n|bibliogra|works cited|literatur(?:e|e cited|verzeichnis)?\b|sources|quellen|publications)\S* *\n/i;
const START_OF_AN_ENTRY = /^[ \t]*(?:@\w+[ \t]*\{[^\s,{}]*,|TY {1,2}- |PMID- |%0 )/m;
const CITATION = /\[-?@|; -?@/;

/** Text under a heading is a paper, unless it cites nothing and is a list, as "# Sources" with BibTeX below it is. */
function isPaperUnderHeading(text: string): boolean {
  const isList = HEADING_OF_A_LIST.test(text) || START_OF_AN_ENTRY.test(text);
  return OPENING_HEADING.test(text) && (CITATION.test(text) || !isList);
}

/** The text, for a look at its ASCII. The readers decode it properly. */
export function roughText({ content }: Pick<FoundFile, 'content'>, length = Infinity): string {
  return typeof content === 'string' ? content.slice(0, length) : new TextDecoder().decode(content.subarray(0, length));
}

export const bytesOf = ({ content }: FoundFile): Uint8Array =>
  typeof content === 'string' ? new TextEncoder().encode(content) : content;

export function kindOfName(name: string): FileKind | undefined {
  return BY_NAME.find(([pattern]) => pattern.test(name))?.[1];
}

export function kindOf(file: JobFile): FileKind {
  const known = file.kind ?? kindOfName(file.name);
  if (known) return known;
  const start = file.name.includes('.') ? '' : roughText(file, 20_000);
  return (
    BY_CONTENT.find(([pattern]) => pattern.test(start))?.[1] ?? (isPaperUnderHeading(start) ? 'markdown' : 'entries')
  );
}

export const ofKind = (files: readonly JobFile[], ...kinds: readonly FileKind[]): JobFile[] =>
  files.filter((file) => kinds.includes(kindOf(file)));

export const isStyleFile = (file: JobFile): boolean => ['csl', 'bst'].includes(kindOf(file));

export const lastPartOf = (path: string): string =>
  path.slice(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1).normalize();

/** A path without its `.` and `..`, which lead no higher than its start. */
export function tidyPath(path: string): string {
  const parts: string[] = [];
  for (const part of path.normalize().split(/[/\\]/)) {
    if (part === '..') parts.pop();
    else if (part !== '.' && part !== '') parts.push(part);
  }
  return parts.join('/');
}

/** `plot.png` and `paper/exp1/plot.png` may both be `exp1/plot.png`, but `exp2/plot.png` is not. */
const mayBeSame = (one: string, other: string): boolean =>
  `/${one}`.endsWith(`/${other}`) || `/${other}`.endsWith(`/${one}`);

const only = (files: readonly JobFile[]): JobFile | undefined => (files.length === 1 ? files[0] : undefined);

/** Finds files among those that were given. A browser gives a file's folders only if the user has added a whole folder. */
export function among(files: readonly JobFile[]): FileFinder {
  const namesakes = (path: string): JobFile[] => files.filter(({ name }) => lastPartOf(name) === lastPartOf(path));
  /** The file at a path from one of some others, or else the only one whose folders do not contradict the path. */
  const at = (path: string, from: readonly string[]): JobFile | undefined => {
    const candidates = namesakes(path);
    const places = [...from.map((other) => `${other}/../${path}`), path].map(tidyPath);
    const [exact] = places.flatMap((place) => candidates.filter(({ name }) => tidyPath(name) === place));
    return exact ?? only(candidates.filter(({ name }) => mayBeSame(tidyPath(name), tidyPath(path))));
  };
  // A bibliography or a style is often kept elsewhere than its document says, and seldom has a namesake. A picture often has.
  const anywhere = (path: string, from: readonly string[]): JobFile | undefined =>
    at(path, from) ?? only(namesakes(path));
  return {
    file: (path, from) => anywhere(path, from === undefined ? [] : [from]),
    documentOf: (leftover) => anywhere(leftover.replace(/\.\w+$/, '.tex'), []),
    bibliographies: (from) => (name) => [anywhere(name, from) ?? []].flat(),
    texFiles: (from) => (name) => {
      const found = anywhere(name, from);
      return found && { name: found.name, content: found.content, isLocal: true };
    },
    resources: (from, alsoAbove) => (name) => {
      const found = alsoAbove ? anywhere(name, from) : at(name, from);
      return found && bytesOf(found);
    },
  };
}
