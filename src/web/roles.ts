// What each of the page's files is to a list.
import { kindOf, lastPartOf, roughText, type FileKind } from '../job/files.js';
import type { InputFile } from './messages.js';
import { isPdf } from './routing.js';

export type Role = Exclude<FileKind, 'pdf'> | 'font' | 'picture';

const FONT_SIGNATURES = ['\0\x01\0\0\0', 'OTTO\0', 'true\0', 'ttcf\0'];
const PICTURE = /\.(?:png|jpe?g|svg|gif|webp|avif|bmp|tiff?|eps|heic)$/i;
const RECORDS_CITATIONS = /\\(?:citation|abx@aux@cite|@input)\b|<bcf:citekey/;
const NOTES_ON_A_FOLDER = /^(?:readme|licen[cs]e|copying|changelog|changes|news|contributing|code_of_conduct|todo)\b/i;

const roles = new WeakMap<InputFile, Role>();

function findRole(file: InputFile): Role {
  if (FONT_SIGNATURES.includes(roughText(file, 5))) return 'font';
  // A PDF reaches the list only as a paper's picture.
  if (isPdf(file) || PICTURE.test(file.name)) return 'picture';
  const kind = kindOf(file);
  if (kind === 'citations' && !RECORDS_CITATIONS.test(roughText(file))) return 'resource';
  return kind === 'pdf' ? 'entries' : kind;
}

/** `entries` is any file that may have references. Only reading it tells. */
export function roleOf(file: InputFile): Role {
  const role = roles.get(file) ?? findRole(file);
  roles.set(file, role);
  return role;
}

export const withRole = (files: readonly InputFile[], ...wanted: readonly Role[]): InputFile[] =>
  files.filter((file) => wanted.includes(roleOf(file)));

export const isAboutItsFolder = ({ name }: InputFile): boolean => NOTES_ON_A_FOLDER.test(lastPartOf(name));

const hasClass = (file: InputFile): boolean =>
  /^[^%\n]*\\documentclass(?!.*\{(?:subfiles|standalone)\})/m.test(roughText(file));

const hasReferences = (file: InputFile): boolean =>
  /\[-?@|^bibliography:|\\(?:printbibliography|bibliography\{|addbibresource|bibitem)/m.test(roughText(file));

/** The papers that could be printed, the likeliest first. A chapter in LaTeX is none beside its book, nor is a README. */
export function papersAmong(files: readonly InputFile[]): InputFile[] {
  const latex = withRole(files, 'latex');
  const whole = latex.filter(hasClass);
  const papers = [...withRole(files, 'markdown'), ...(whole.length > 0 ? whole : latex)].filter(
    (file) => files.length === 1 || !isAboutItsFolder(file) || hasReferences(file),
  );
  const rankOf = (file: InputFile): number =>
    (hasReferences(file) ? 0 : 1000) + (isAboutItsFolder(file) ? 100 : 0) + file.name.split('/').length;
  return papers
    .map((file) => ({ file, rank: rankOf(file) }))
    .sort((one, other) => one.rank - other.rank)
    .map(({ file }) => file);
}
