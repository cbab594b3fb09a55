// JabRef's lists of journal abbreviations. A line has the full name, its abbreviation, and perhaps a shorter one. They are
// CSV today, were separated by semicolons before that, and at first by an equals sign.
import { journalKey, type JournalList } from '../model/bib/journals.js';
import { BibtagError, type Report } from '../support/diagnostics.js';
import { decode } from './decode.js';
import type { Source } from './read.js';

function cellsOf(line: string): string[] {
  const unquoted = line.replace(/"(?:[^"]|"")*"/g, '');
  const separator = /\s=\s/.test(unquoted) ? '=;' : unquoted.includes(';') ? ';' : unquoted.includes(',') ? ',' : '=';
  const cell = new RegExp(`(?:^|[${separator}])\\s*(?:"((?:[^"]|"")*)"|([^${separator}]*))`, 'g');
  return Array.from(line.matchAll(cell), ([, quoted, bare = '']) =>
    (quoted?.replaceAll('""', '"') ?? bare).replaceAll('\\&', '&').trim(),
  );
}

/** An abbreviation that stands for several journals in one file is left out. A later file overrides an earlier one. */
export function readJournalLists(sources: readonly Source[], report: Report): JournalList {
  const names = new Map<string, string>();
  for (const { name: file, content } of sources) {
    const inFile = new Map<string, string>();
    for (const [index, line] of decode(content, file, undefined, report).split('\n').entries()) {
      if (/^\s*(?:#|$)/.test(line)) continue;
      const [full = '', ...shorts] = cellsOf(line);
      if (!full || !shorts[0]) {
        report.warnOnce(
          { position: { file, line: index + 1 } },
          'a line of the list of journals has no full name and abbreviation, so it is passed over',
        );
        continue;
      }
      for (const short of shorts.slice(0, 2).filter(Boolean)) {
        const known = inFile.get(journalKey(short)) ?? full;
        // An abbreviation that stands for itself is not expanded.
        inFile.set(journalKey(short), journalKey(known) === journalKey(full) ? full : short);
      }
    }
    if (inFile.size === 0)
      throw new BibtagError('input', 'this is no list of journals; give lines such as "Pond Letters","Pond Lett."', {
        file,
      });
    for (const [key, full] of inFile) names.set(key, full);
  }
  return names;
}
