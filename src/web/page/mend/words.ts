// The task's words, for someone who has no terminal.

import type { ReportedReference, RetagReport } from '../../../retag/report/report.js';
import { counted } from '../../../support/words.js';
import { inPlainWords } from '../../plain-words.js';

/** What to do about a PDF that cannot be mended, by the words of its refusal. */
const REFUSALS: readonly (readonly [RegExp, string])[] = [
  [
    /^the PDF is signed/,
    'This PDF is signed, and any change would break its signature. Mend the copy from before it was signed, and then sign that.',
  ],
  [
    /^the PDF is encrypted/,
    'This PDF is locked with a password, or protected against changes. Save or export a copy without the protection, and add that.',
  ],
  [
    /^the PDF is damaged/,
    'This PDF is damaged, and cannot be read. Download or export it again, and add the new copy.',
  ],
  [
    /^the PDF has no text/,
    'This PDF has no text, only pictures of its pages, as a scan has. Have its text recognised first, as with “Scan & OCR” in Acrobat, and add that copy.',
  ],
];

function sentence(phrase: string): string {
  return `${phrase.charAt(0).toUpperCase()}${phrase.slice(1)}${/[.?!]$/.test(phrase) ? '' : '.'}`;
}

export const isRefusal = (message: string): boolean => REFUSALS.some(([pattern]) => pattern.test(message));

export const plain = (message: string): string =>
  REFUSALS.find(([pattern]) => pattern.test(message))?.[1] ?? sentence(inPlainWords(message));

/** In characters. That is enough for a name, a year and the start of a title. */
const LONGEST_MENTION = 48;

export const shortened = (text: string): string =>
  text.length > LONGEST_MENTION ? `${text.slice(0, LONGEST_MENTION).toWellFormed().trimEnd()}…` : text;

export const mention = ({ label, text }: ReportedReference): string =>
  `“${shortened(label ? `${label} ${text}` : text)}”`;

/** The names of a few files, or the number of many. */
export const namesOf = (files: readonly { readonly name: string }[]): string =>
  files.length > 3 ? counted(files.length, 'file') : files.map(({ name }) => name).join(', ');

export const needsCheck = ({ unsure, origin }: ReportedReference): boolean =>
  unsure.length > 0 || origin === 'untagged';

export function describeReport({ references }: RetagReport): string {
  if (references.length === 0) return 'No reference is left to tag';
  const unsure = references.filter(needsCheck).length;
  return `${counted(references.length, 'reference')}, ${unsure || 'none'} to check`;
}
