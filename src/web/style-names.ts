// What the page calls the styles.
import { lastPartOf, roughText } from '../job/files.js';
import type { InputFile } from './messages.js';
import { roleOf } from './roles.js';

/** The built-in styles, in the order in which they are offered. */
export const STYLE_NAMES: Readonly<Record<string, string>> = {
  apa: 'APA, 7th edition',
  'chicago-authordate': 'Chicago, 17th edition: author-date',
  'chicago-notes': 'Chicago, 17th edition: notes',
  ieee: 'IEEE',
  mla: 'MLA, 9th edition',
  nature: 'Nature',
  phys: 'AIP (American Institute of Physics)',
  vancouver: 'Vancouver',
  alphabetic: 'Alphabetic, as [Knu86] (biblatex)',
  authortitle: 'Author-title (biblatex)',
  authoryear: 'Author-year (biblatex)',
  numeric: 'Numeric (biblatex)',
};

/** A CSL style has a title. The file's name tells two versions of one apart. */
export function nameOfStyle(file: InputFile): string {
  const title = roleOf(file) === 'csl' ? /<title(?:\s[^<>]*)?>([^<]*)</.exec(roughText(file))?.[1] : undefined;
  const words = title
    ?.replaceAll('&amp;', '&')
    .replace(/&apos;|&#39;/g, "'")
    .trim();
  return words ? `${words} (${lastPartOf(file.name)})` : lastPartOf(file.name);
}
