// Crossref indents the XML of a title, so a line break beside a tag may or may not stand for a space:
// "toads (⏎ <i>Bufo</i>⏎ ) in H⏎ <sub>2</sub>⏎ O" has only the spaces that are written here.
import { nonBlank } from '../../support/words.js';

/** Each has a line break where the title has no space. */
const joints = (): readonly RegExp[] => [
  // After a bracket, a slash or a hyphen, and before one or before punctuation.
  /(?<=[\p{Ps}‘“/]|\S[-‐‑–])\n(?=<\w|\$\$)/gu,
  /(?<=<\/[\w:-]{1,20}>|\$\$)\n(?=[\p{Pe}’”,.;:?!/]|[-‐‑–]\S)/gu,
  // After the mass number of an isotope, as in ¹³C.
  /(?<=(?:^|[\n (])<sup>\d{1,3}m?<\/sup>)(?<!\d\n<sup>\d{1,3}<\/sup>)\n(?=[A-Z][a-z]?(?![A-Za-z]))/g,
  // Before any other script.
  /\n(?=<su[bp]>)(?!<sup>\d{1,3}m?<\/sup>[A-Z])/g,
  // Inside a chemical formula, as in H₂O and Al₂Si₂O₅.
  /(?<=<\/sub>)\n(?=(?:[A-Z][a-z]?){1,3}<sub>|(?:OH?|S|Cl)(?![\p{L}\d]))/gu,
];

export function withoutIndentation(text: string): string {
  if (!text.includes('\n')) return text;
  const lines = nonBlank(text.split('\n')).join('\n');
  return joints().reduce((joined, joint) => joined.replace(joint, ''), lines);
}
