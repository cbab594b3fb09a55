import type { Report } from '../model/diagnostics.js';
import type { Block, Heading, List, Section } from '../model/document.js';
import { keysOf, type Bibliography, type Entry } from '../model/entry.js';
import { primaryLanguage } from '../model/languages.js';
import type { BiblatexOptions } from '../model/options.js';
import { plainText } from '../model/rich-text.js';
import { writeCitation } from './citations.js';
import { groupEntries, type Grouping } from './groups.js';
import { ItemMaker } from './items.js';
import type { Locale } from './locale.js';
import type { Job } from './printer.js';
import type { Style } from './style.js';
import { Vocabulary } from './vocabulary.js';

export interface FormatSettings {
  readonly style: Style;
  readonly vocabulary: Vocabulary;
  readonly options: BiblatexOptions;
  readonly spellsOut: boolean;
  readonly annotations: boolean;
  /** Empty for no heading. */
  readonly heading: string;
  readonly headingLevel: number;
  readonly groupBy?: Grouping;
  /** The order of the headings, when grouping by keyword. */
  readonly keywords?: readonly string[];
  /** Keeps the ids of one list apart from those of the other lists in a document. */
  readonly idPrefix: string;
}

/** Labels longer than this run on into the text, rather than standing in a column of their own. */
const LONGEST_CODE = 12;

export function vocabularyFor(style: Style, locale: Locale, fallback: Locale): Vocabulary {
  const own = style.terms.flatMap((terms) => [terms[primaryLanguage(locale.tag)], terms[locale.tag]]);
  // Words that only English has, such as those of American law, are better than none.
  const wording = style.wording ?? '';
  return new Vocabulary(locale, [fallback.styleTerms[wording], locale.terms, locale.styleTerms[wording], ...own]);
}

export function createJob(bibliography: Bibliography, settings: FormatSettings, report: Report): Job {
  const ids = new Map<string, string>();
  for (const entry of bibliography.entries)
    for (const member of keysOf(entry, 'entryset')) ids.set(member, settings.idPrefix + entry.key);
  for (const { key } of bibliography.entries) ids.set(key, settings.idPrefix + key);
  return { ...settings, bibliography, ids, report, cite: writeCitation };
}

function labelKind(entries: readonly Entry[], style: Style): List['labels'] {
  if (entries[0]?.formatted) {
    const labels = entries.map((entry) => plainText(entry.formatted?.label));
    if (labels.every((label) => /^\d*$/.test(label))) return 'numbers';
    return labels.some((label) => label.length > LONGEST_CODE) ? 'names' : 'letters';
  }
  if (style.itemLabel === undefined) return 'names';
  return style.conventions.citedBy === 'number' ? 'numbers' : 'letters';
}

function heading(text: string, level: number): Heading[] {
  return text ? [{ kind: 'heading', level: Math.min(level, 6), children: [{ kind: 'text', text }] }] : [];
}

/** Prints a reference list in a style. */
export function formatBibliography(job: Job, settings: FormatSettings): Section {
  const { entries } = job.bibliography;
  const { headingLevel, groupBy } = settings;
  const maker = new ItemMaker(job, settings.annotations);
  const labels = labelKind(entries, job.style);
  const groups =
    groupBy && !entries[0]?.formatted
      ? groupEntries(entries, groupBy, job.vocabulary, settings.keywords)
      : [{ heading: '', entries }];

  const lists = groups.flatMap((group): Block[] => {
    maker.startList();
    const children = group.entries.map((entry, index) => maker.make(entry, index + 1));
    return children.length > 0
      ? [...heading(group.heading, headingLevel + (settings.heading ? 1 : 0)), { kind: 'list', labels, children }]
      : [];
  });
  return { kind: 'bibliography', children: [...heading(settings.heading, headingLevel), ...lists] };
}
