// The names of documents, and which of them a source is for.
import { kindOf, lastPartOf, roughText } from '../../../job/files.js';
import type { InputFile } from '../../messages.js';

export const stemOf = (name: string): string => lastPartOf(name).replace(/(?<=.)\.\w{1,8}$/, '');

const folderOf = (name: string): string => name.slice(0, name.lastIndexOf('/') + 1);

/** A second `thesis.pdf` is `thesis (2).pdf`, here and in its downloads, whatever folder it is from. */
export function unusedName(name: string, taken: readonly string[]): string {
  const stems = new Set(taken.map((one) => stemOf(one).toLowerCase()));
  const stem = stemOf(name);
  let unused = stem;
  for (let number = 2; stems.has(unused.toLowerCase()); number++) unused = `${stem} (${number})`;
  return folderOf(name) + unused + lastPartOf(name).slice(stem.length);
}

/**
 * The one PDF that a source is for: of those in the nearest folder around it that has any, the one with its name, or else the
 * only one. A loose file must have the name.
 */
export function ownerOf<Pdf extends { readonly name: string }>(source: string, pdfs: readonly Pdf[]): Pdf | undefined {
  const around = pdfs.filter(({ name }) => source.startsWith(folderOf(name)));
  const depth = Math.max(...around.map(({ name }) => folderOf(name).length));
  const nearest = around.filter(({ name }) => folderOf(name).length === depth);
  const named = nearest.filter(({ name }) => stemOf(name).toLowerCase() === stemOf(source).toLowerCase());
  const [only, second] = named.length > 0 || depth === 0 ? named : nearest;
  return second ? undefined : only;
}

/** The PDFs that a LaTeX file among some files shows as its figures. They are no documents to mend. */
export function figuresAmong(pdfs: readonly InputFile[], files: readonly InputFile[]): InputFile[] {
  const latex = files.filter((file) => kindOf(file) === 'latex');
  const shown = latex.flatMap((file) =>
    Array.from(
      roughText(file).matchAll(/\\includegraphics\*?(?:\[[^\]]{0,200}\])?\{([^{}]{1,200})\}/g),
      ([, path = '']) => stemOf(path),
    ),
  );
  const stems = new Set(shown);
  for (const { name } of latex) stems.delete(stemOf(name));
  const figures = pdfs.filter(({ name }) => stems.has(stemOf(name)));
  return figures.length < pdfs.length ? figures : [];
}
