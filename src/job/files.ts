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
  // Front matter with text after it, or a heading that is no comment of YAML's or BibTeX's.
  [/^\s*(?:---\n[^]*?\n(?:---|\.\.\.)\n\s*\S|#+ .*\n+(?![\s#@%-]|\w+:))/, 'markdown'],
];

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
  const start = file.name.includes('.') ? '' : roughText(file, 20_000);
  return file.kind ?? kindOfName(file.name) ?? BY_CONTENT.find(([pattern]) => pattern.test(start))?.[1] ?? 'entries';
}

export const ofKind = (files: readonly JobFile[], ...kinds: readonly FileKind[]): JobFile[] =>
  files.filter((file) => kinds.includes(kindOf(file)));

export const isStyleFile = (file: JobFile): boolean => ['csl', 'bst'].includes(kindOf(file));

export const lastPartOf = (path: string): string =>
  path.slice(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1).normalize();

/** Finds files among those that were given. A browser gives them without their folders, so the last part of a path is enough. */
export function among(files: readonly JobFile[]): FileFinder {
  const file = (path: string): JobFile | undefined =>
    files.find(({ name }) => name === path) ?? files.find(({ name }) => lastPartOf(name) === lastPartOf(path));
  return {
    file,
    documentOf: (leftover) => file(leftover.replace(/\.\w+$/, '.tex')),
    bibliographies: () => (name) => [file(name) ?? []].flat(),
    texFiles: () => (name) => {
      const found = file(name);
      return found && { name: found.name, content: found.content, isLocal: true };
    },
    resources: () => (name) => {
      const found = file(name);
      return found && bytesOf(found);
    },
  };
}
