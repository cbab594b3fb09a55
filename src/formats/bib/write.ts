import { escapeTex, hasBalancedBraces } from '../../tex/rich-text/write.js';
import type { BibFields } from './write-fields.js';

export interface BibRecord {
  readonly type: string;
  readonly key: string;
  readonly fields: BibFields;
  /** A line that goes above the entry. */
  readonly comment?: string;
}

/** A key that cannot end its entry, or a list of keys. */
export function safeKey(key: string): string {
  return key.replace(/[\s,{}()"#%\\=\p{Cc}]/gu, '_');
}

/** The fields come from a file that anyone may have written, so nothing in them may end its braces. */
function safeValue(source: string): string {
  const line = source.replace(/[\p{Cc}\u2028\u2029]+/gu, ' ').toWellFormed();
  const isSafe =
    hasBalancedBraces(line) && hasBalancedBraces(line.replace(/\\[^]/g, '')) && !/(?<!\\)(?:\\\\)*\\$/.test(line);
  return isSafe ? line : escapeTex(line);
}

/** Writes entries as a `.bib` file. */
export function writeBib(records: readonly BibRecord[]): string {
  const entries = records.map(({ type, key, fields, comment }) => {
    const lines = Object.entries(fields)
      .filter(([name, source]) => source && /^[a-z][\w+:-]*$/i.test(name))
      .map(([name, source]) => `  ${name} = {${safeValue(source)}},\n`);
    const isType = /^[a-z]+$/i.test(type) && !/^(?:string|preamble|comment)$/i.test(type);
    return `${comment ? `% ${comment}\n` : ''}@${isType ? type : 'misc'}{${safeKey(key)},\n${lines.join('')}}\n`;
  });
  return entries.join('\n');
}
