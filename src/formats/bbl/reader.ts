import type { DataModel } from '../../model/bib/data-model.js';
import { keysOf, withFields, type Database, type Entry } from '../../model/bib/entry.js';
import type { Report } from '../../support/diagnostics.js';
import { Cursor } from '../../tex/rich-text/cursor.js';
import type { FieldExpander } from '../../tex/rich-text/field-expander.js';
import { Interpreter } from '../../tex/rich-text/interpreter.js';
import { withinLimits } from '../guard.js';
import { Locator } from '../locator.js';
import { addTo } from '../../support/maps.js';
import { BblEntryReader } from './entry.js';

const STRUCTURE = /^[ \t]*\\(refsection|datalist|sortlist|entry|endentry|missing|keyalias|preamble|endinput)\b(.*)/gm;

interface Section {
  /** Each list of the section, in its own order. Lists other than the bibliography's only add what it lacks. */
  readonly lists: { readonly isBibliography: boolean; readonly entries: Map<string, Entry> }[];
  readonly aliases: Map<string, string[]>;
}

const newSection = (): Section => ({ lists: [{ isBibliography: true, entries: new Map() }], aliases: new Map() });

/** biber writes the list that is sorted for the bibliography last, after any that are sorted for citations. */
function toDatabase({ lists, aliases }: Section): Database {
  const entries = new Map<string, Entry>();
  const byPriority = lists.toReversed().sort((a, b) => Number(b.isBibliography) - Number(a.isBibliography));
  for (const list of byPriority) {
    for (const [key, entry] of list.entries) {
      if (entries.has(key)) continue;
      const ids = aliases.get(key);
      const keys = ids && [...keysOf(entry, 'ids'), ...ids];
      entries.set(key, keys ? withFields(entry, { ids: { kind: 'keys', keys } }) : entry);
    }
  }
  return { entries: [...entries.values()], prepared: true };
}

/** biber writes only the labels that the style has asked for, and a numeric style asks for none. */
function likelyStyleOf(text: string): Database['likelyStyle'] {
  if (/\{(?:labeldatesource|datelabelsource|labelyear)\}|\b(?:un|uniquename)=\d/.test(text)) return undefined;
  return text.includes('{labelalpha}') ? 'alphabetic' : 'numeric';
}

/** Reads a `.bbl` file of biblatex's, of any format, into one database for each `refsection` that has entries. */
export function readBbl(
  text: string,
  file: string | undefined,
  expander: FieldExpander,
  model: DataModel,
  report: Report,
): Database[] {
  const locator = new Locator(text, file);
  const tex = new Interpreter(expander);
  const marks = [...text.matchAll(STRUCTURE)];
  let section = newSection();
  const sections = [section];

  marks.forEach(({ 0: line, 1: command, 2: rest = '', index }, number) => {
    const next = marks[number + 1];
    const content = (): string => text.slice(index + line.length - rest.length, next?.index);
    const [, first = '', second = ''] = /\{([^{}]*)\}(?:\{([^{}]*)\})?/.exec(rest) ?? [];
    const subject = { key: first, position: locator.at(index + line.indexOf('\\')) };
    if (command === 'refsection') sections.push((section = newSection()));
    else if (command === 'datalist' || command === 'sortlist') {
      section.lists.push({ isBibliography: !/\[list\]|\{(shorthand|list)\}/.test(rest), entries: new Map() });
    } else if (command === 'preamble')
      expander.define(new Cursor(content()).argument(), report.warn.bind(report, { position: subject.position }));
    else if (command === 'keyalias') addTo(section.aliases, second, first);
    else if (command === 'missing')
      report.warn(subject, 'the key was cited, but biber found no entry for it; add one to the .bib file');
    else if (command === 'entry') {
      if (next?.[1] !== 'endentry' && !rest.includes('\\endentry')) {
        report.error(subject, '\\endentry is missing, so the entry may be incomplete; run biber again');
      }
      const reader = new BblEntryReader(content(), subject.position, tex, model, report);
      for (const entry of withinLimits(subject, report, () => reader.read())) {
        const key = entry.key || `entry${number}`;
        section.lists.at(-1)?.entries.set(key, { ...entry, key });
      }
    }
  });
  const likelyStyle = likelyStyleOf(text);
  return sections
    .map((filled) => ({ ...toDatabase(filled), ...(likelyStyle && { likelyStyle }) }))
    .filter((database) => database.entries.length > 0);
}
