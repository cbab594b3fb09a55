import { textOf, valueOf, type Entry } from '../model/bib/entry.js';
import { plainText } from '../model/text/rich-text.js';
import { revise, type Diagnostic, type Position, type Report } from '../support/diagnostics.js';
import { addTo } from '../support/maps.js';

function proposeKey(entry: Entry): string {
  const name = (valueOf(entry, 'author', 'names') ?? valueOf(entry, 'editor', 'names'))?.names[0];
  const words = name ? plainText(name.family) : (/[\p{L}\p{N}]{4,}/u.exec(textOf(entry, 'title'))?.[0] ?? '');
  const stem = words
    .normalize('NFKD')
    .replace(/[^\p{L}\p{N}]/gu, '')
    .toLowerCase()
    .slice(0, 40);
  return (stem || 'entry') + String(valueOf(entry, 'date', 'date')?.start.year ?? '');
}

function contentOf({ type, fields, formatted }: Entry): string {
  return JSON.stringify([type, formatted, [...fields].sort(([a], [b]) => (a < b ? -1 : 1))]);
}

/** Gives every entry a key of its own. Only an entry that repeats another in key and content is dropped. */
export function assignKeys(entries: readonly Entry[], report: Report, mayLackKey?: ReadonlySet<Entry>): Entry[] {
  const taken = new Set(entries.map((entry) => entry.key));
  const firstWithKey = new Map<string, Entry>();
  const contents = new Map<string, Set<string>>();
  const lastSuffix = new Map<string, number>();

  const freshKey = (stem: string): string => {
    let suffix = lastSuffix.get(stem) ?? 1;
    let key = stem;
    while (taken.has(key)) key = `${stem}-${++suffix}`;
    lastSuffix.set(stem, suffix);
    taken.add(key);
    return key;
  };

  return entries.flatMap((entry) => {
    if (!entry.key) {
      const named = { ...entry, key: freshKey(proposeKey(entry)) };
      if (!mayLackKey?.has(entry))
        report.warnOnce(named, 'the entry has no key, and was given one; add a key to cite it by');
      return [named];
    }
    const first = firstWithKey.get(entry.key);
    if (!first) {
      firstWithKey.set(entry.key, entry);
      return [entry];
    }
    const seen = contents.get(entry.key) ?? new Set([contentOf(first)]);
    const content = contentOf(entry);
    if (seen.has(content)) {
      report.warnOnce(entry, 'the entry repeats an earlier one, and is printed once; remove it');
      return [];
    }
    contents.set(entry.key, seen.add(content));
    const key = freshKey(entry.key);
    report.warn(
      { ...entry, rivalKey: entry.key },
      `an earlier entry has the same key, so this one is kept as ${key}; give it a key of its own`,
    );
    return [{ ...entry, key }];
  });
}

const isAtOrAfter = (place: Position, start: Position): boolean =>
  place.file === start.file &&
  ((place.line ?? 0) - (start.line ?? 0) || (place.column ?? 0) - (start.column ?? 0)) >= 0;

/**
 * Diagnostics from reading have the key that an entry has in its file. This gives each the key that its entry has in the end,
 * so that a fault of the second `ash` is shown beside `ash-2`. `read` are the entries before `assignKeys`, and `keyed` after it.
 */
export function withFinalKeys(
  diagnostics: readonly Diagnostic[],
  read: readonly Entry[],
  keyed: readonly Entry[],
): readonly Diagnostic[] {
  if (diagnostics.length === 0) return diagnostics;
  const finalKeys = new Map(keyed.map(({ position, key }) => [position, key]));
  const startsByKey = new Map<string, Position[]>();
  for (const { key, position } of read) if (position) addTo(startsByKey, key, position);
  const placeOf = ({ file, line, column }: Position = {}): string => [file, line, column].join();
  const keyless = new Map(
    read.filter(({ key, position }) => !key && position).map(({ position }) => [placeOf(position), position]),
  );
  return revise(diagnostics, (diagnostic) => {
    const start = diagnostic.key
      ? startsByKey.get(diagnostic.key)?.findLast((some) => isAtOrAfter(diagnostic, some))
      : keyless.get(placeOf(diagnostic));
    const key = start && finalKeys.get(start);
    return key && diagnostic.severity === 'warning' ? { ...diagnostic, key } : diagnostic;
  });
}
