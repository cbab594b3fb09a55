import { createJob, formatBibliography, type FormatSettings } from '../engine/format.js';
import { GROUPINGS } from '../engine/groups.js';
import { BibtagError, Report, type Diagnostic } from '../model/diagnostics.js';
import type { Block, Document } from '../model/document.js';
import type { Bibliography, Database } from '../model/entry.js';
import { prepareDatabase } from '../prepare/prepare.js';
import { read, type Sources } from '../read/read.js';
import { checkChoice, checkInteger, type FormatOptions, type ListOptions, type PrepareOptions } from './options.js';
import { resolveSettings, type Settings } from './settings.js';

export interface PrepareResult {
  readonly bibliography: Bibliography;
  readonly diagnostics: readonly Diagnostic[];
}

export interface FormatResult {
  readonly document: Document;
  readonly diagnostics: readonly Diagnostic[];
}

/** Does biber's work on a database: inheritance, selection, order and labels. */
export function prepare(database: Database, options: PrepareOptions = {}): PrepareResult {
  const report = new Report();
  const { style, ...settings } = resolveSettings(options);
  const resort = options.options?.sorting !== undefined;
  const bibliography = prepareDatabase(
    database,
    { ...settings, conventions: style.conventions, selection: options, resort },
    report,
  );
  if (bibliography.entries.length === 0 && options.cite?.length !== 0) {
    report.warn(
      {},
      database.entries.length === 0
        ? 'there are no entries, so the list is empty'
        : 'no entry is selected, so the list is empty',
    );
  }
  return { bibliography, diagnostics: report.diagnostics };
}

export function formatSettings(settings: Settings, options: FormatOptions): FormatSettings {
  checkChoice('abbreviations', options.abbreviations, ['short', 'long']);
  checkChoice('the grouping', options.groupBy, GROUPINGS);
  checkInteger('the heading level', options.headingLevel, 6);
  return {
    ...settings,
    spellsOut: options.abbreviations === 'long',
    annotations: options.annotations ?? false,
    heading: options.heading ?? options.title ?? settings.vocabulary.get('references')?.short ?? '',
    headingLevel: options.headingLevel ?? 1,
    groupBy: options.groupBy,
    keywords: options.keywords,
    idPrefix: '',
  };
}

/** Prints prepared lists in a style, as a semantic tree. */
export function format(
  bibliographies: Bibliography | readonly Bibliography[],
  options: FormatOptions = {},
): FormatResult {
  const report = new Report();
  const resolved = resolveSettings(options);
  const common = formatSettings(resolved, options);
  const lists = [bibliographies].flat();
  const sections = lists.map((bibliography, index) => {
    const settings =
      lists.length > 1
        ? { ...common, heading: common.heading && `${common.heading} (${index + 1})`, idPrefix: `${index + 1}:` }
        : common;
    return formatBibliography(createJob(bibliography, settings, report), settings);
  });

  const title =
    [options.title, common.heading, resolved.vocabulary.get('references')?.short].find((text) => text?.trim()) ?? '';
  const showsTitle = options.title?.trim() && options.heading !== undefined && common.headingLevel > 1;
  const above: Block[] = showsTitle ? [{ kind: 'heading', level: 1, children: [{ kind: 'text', text: title }] }] : [];
  return {
    document: { kind: 'document', title, lang: resolved.lang, children: [...above, ...sections] },
    diagnostics: report.diagnostics,
  };
}

export function pickSection(databases: readonly Database[], section: number | undefined): readonly Database[] {
  if (section === undefined) return databases;
  const database = databases[section - 1];
  if (!database) throw new BibtagError('usage', `there is no section ${section}; the input has ${databases.length}`);
  return [database];
}

/** Reads, prepares and formats: from sources to the semantic tree. */
export function toDocument(sources: Sources, options: ListOptions = {}): FormatResult {
  // Wrong options are reported before any time is spent on reading.
  formatSettings(resolveSettings(options), options);
  const { databases, diagnostics } = read(sources, options);
  const prepared = pickSection(databases, options.section).map((database) => prepare(database, options));
  const formatted = format(
    prepared.map(({ bibliography }) => bibliography),
    options,
  );
  return {
    document: formatted.document,
    diagnostics: [...diagnostics, ...prepared.flatMap((result) => result.diagnostics), ...formatted.diagnostics],
  };
}
