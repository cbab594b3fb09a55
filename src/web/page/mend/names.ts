// The names of documents, and which of them a source is for.
import { lastPartOf } from '../../../job/files.js';

export const stemOf = (name: string): string => lastPartOf(name).replace(/(?<=.)\.\w{1,8}$/, '');

/** A second `thesis.pdf` is `thesis (2).pdf`, here and in its downloads, whatever folder it is from. */
export function unusedName(name: string, taken: readonly string[]): string {
  const stems = new Set(taken.map((one) => stemOf(one).toLowerCase()));
  const stem = stemOf(name);
  const ending = lastPartOf(name).slice(stem.length);
  const folder = name.slice(0, name.lastIndexOf('/') + 1);
  let unused = stem;
  for (let number = 2; stems.has(stemOf(unused + ending).toLowerCase()); number++) unused = `${stem} (${number})`;
  return folder + unused + ending;
}

const folderOf = (name: string): string => name.slice(0, name.lastIndexOf('/') + 1);

/** The one PDF that has a source's name, or else is alone in its folder. Nothing if there are several. */
export function namesake<Pdf extends { readonly name: string }>(source: string, pdfs: readonly Pdf[]): Pdf | undefined {
  const hasStem = ({ name }: Pdf): boolean => stemOf(name).toLowerCase() === stemOf(source).toLowerCase();
  const beside = pdfs.filter(({ name }) => folderOf(name) === folderOf(source));
  const named = beside.filter(hasStem);
  const [only, second] = named.length > 0 || folderOf(source) === '' ? named : beside;
  return second ? undefined : only;
}
