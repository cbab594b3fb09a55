import { References, type ReferenceSettings } from '../compose/references.js';
import { GROUPINGS } from '../references/groups.js';
import { checkColumns, DEFAULT_COLUMNS } from '../references/tables.js';
import { type Sources } from '../formats/read.js';
import { Graphics } from '../graphics/graphics.js';
import type { Bibliography, Database } from '../model/bib/entry.js';
import type { Block, Document } from '../model/document/document.js';
import { GRAPHIC_MODES } from '../model/document/graphic.js';
import { prepareDatabase } from '../prepare/prepare.js';
import type { Bytes } from '../support/byte-array.js';
import { checkChoice, checkInteger } from '../support/checks.js';
import { BibtagError, Report, type Diagnostic } from '../support/diagnostics.js';
import { annotateEntry } from '../tagging/annotate-entry.js';
import { agreeingWith, checkReadFor, notePreparation } from './option-conflicts.js';
import { checkOptions } from './check-options.js';
import { languageTag } from '../model/text/languages.js';
import { languageOptions } from './locales.js';
import { journalsOf } from './journals.js';
import { ABBREVIATION_MODES, type FormatOptions, type ListOptions, type PrepareOptions } from './options.js';
import { withItemsParsed } from './parsed-items.js';
import { forPrintedEntries } from './printed-only.js';
import { forOneJob, processorForList, processorOf } from './processors.js';
import { read, readLists } from './read.js';
import { resolveSettings, styleDiagnostics, type Settings } from './settings.js';

export interface PrepareResult {
  readonly bibliography: Bibliography;
  readonly diagnostics: readonly Diagnostic[];
}

export interface FormatResult {
  readonly document: Document;
  readonly diagnostics: readonly Diagnostic[];
}

export interface BblResult {
  readonly content: Bytes;
  readonly diagnostics: readonly Diagnostic[];
}

/** Does biber's work on a database: inheritance, selection, order and labels. */
export function prepare(given: Database, options: PrepareOptions = {}): PrepareResult {
  checkOptions(options);
  const report = new Report();
  const settings = resolveSettings(options);
  const { style } = settings;
  checkReadFor(style, given);
  const database = withItemsParsed(given, settings.lang, report);
  const resort = options.options?.sorting !== undefined;
  const preparation = { ...settings, templates: style.templates, selection: options, resort };
  const bibliography =
    processorForList(settings.processor, database).prepare?.(database, options, report) ??
    prepareDatabase(database, preparation, report);
  if (bibliography.entries.length === 0 && options.cite?.length !== 0) {
    const reason = database.entries.length === 0 ? 'there are no entries' : 'no entry is selected';
    report.warn({}, `${reason}, so the list is empty`);
  }
  notePreparation(bibliography, options, settings);
  return { bibliography, diagnostics: report.diagnostics };
}

export function createGraphics(options: FormatOptions): Graphics {
  checkOptions(options);
  const { resolve, fonts = [] } = options;
  const fontFiles = fonts.filter((font) => typeof font !== 'string');
  return new Graphics(resolve, fontFiles);
}

export function formatSettings(
  options: FormatOptions,
  graphics = createGraphics(options),
): Settings & ReferenceSettings {
  const settings = resolveSettings(options);
  const { layout, columns = layout === 'table' ? DEFAULT_COLUMNS : undefined } = options;
  checkChoice('the mode of graphics', options.graphics, GRAPHIC_MODES);
  checkChoice('the layout', layout, ['list', 'table']);
  if (columns && layout === 'list') throw new BibtagError('usage', 'columns need the table layout');
  if (columns) checkColumns(columns, settings.style.dataModel);
  checkChoice('abbreviations', options.abbreviations, ABBREVIATION_MODES);
  checkChoice('the grouping', options.groupBy, GROUPINGS);
  checkInteger('the heading level', options.headingLevel, 6);
  const usualHeading = (): string => settings.processor.heading?.() ?? settings.strings.get('references')?.short ?? '';
  return {
    ...settings,
    annotate: annotateEntry,
    processorFor: (bibliography) => processorForList(settings.processor, bibliography),
    spellsOut: options.abbreviations === 'long',
    journals: journalsOf(options.journals).list,
    isSpoken: options.abbreviations === 'spoken',
    annotations: options.annotations ?? false,
    heading: options.heading ?? options.title ?? usualHeading(),
    headingLevel: options.headingLevel ?? 1,
    groupBy: options.groupBy,
    keywords: options.keywords,
    columns,
    shorthands: options.shorthands ?? false,
    graphic: (image, subject, report) => graphics.load(image, subject, report, options.graphics),
    idPrefix: '',
  };
}

/** The root of a semantic tree, with what the settings say of the whole. */
export function rootOf(
  { lang, isSpoken }: ReferenceSettings & Settings,
  content: Omit<Document, 'kind' | 'lang'>,
): Document {
  const { children, runningHead, ...names } = content;
  return { kind: 'document', ...names, lang, ...(isSpoken && { isSpoken }), runningHead, children };
}

/** Prints prepared lists in a style, as a semantic tree. */
export function format(
  bibliographies: Bibliography | readonly Bibliography[],
  given: FormatOptions = {},
): FormatResult {
  checkOptions(given);
  const lists = [bibliographies].flat();
  const options = agreeingWith(lists, given);
  const report = new Report();
  const graphics = createGraphics(options);
  const common = formatSettings(options, graphics);
  const sections = lists.map((bibliography, index) => {
    const printed = (options.heading ?? options.title) === undefined ? bibliography.heading : undefined;
    const heading =
      printed ?? (common.heading && lists.length > 1 ? `${common.heading} (${index + 1})` : common.heading);
    const settings = { ...common, heading, idPrefix: lists.length > 1 ? `${index + 1}:` : common.idPrefix };
    return new References(bibliography, settings, report).section();
  });

  const title =
    [options.title, common.heading, common.strings.get('references')?.short].find((text) => text?.trim()) ?? '';
  const showsTitle = options.title?.trim() && options.heading !== undefined && common.headingLevel > 1;
  const above: Block[] = showsTitle ? [{ kind: 'heading', level: 1, children: [{ kind: 'text', text: title }] }] : [];
  const runningHead = graphics.logo(options.logo, report);
  const document = rootOf(common, { title, runningHead, children: [...above, ...sections] });
  return { document, diagnostics: [...styleDiagnostics(options), ...report.diagnostics] };
}

export function pickSection(databases: readonly Database[], section: number | undefined): readonly Database[] {
  if (section === undefined) return databases;
  const database = databases[section - 1];
  if (!database) throw new BibtagError('usage', `there is no section ${section}; the input has ${databases.length}`);
  return [database];
}

/** Reads, prepares and formats: from sources to the semantic tree. */
export function toDocument(sources: Sources, listOptions: ListOptions = {}): FormatResult {
  checkOptions(listOptions);
  const given = forOneJob(listOptions);
  // Wrong options are reported before any time is spent on reading.
  formatSettings(given);
  const isOneSource = [sources].flat().length === 1;
  const { databases, diagnostics } = readLists(sources, given, given.style === undefined && isOneSource);
  const report = new Report();
  const style = given.style === undefined ? databases[0]?.likelyStyle : undefined;
  if (style)
    report.warn(
      {},
      `the .bbl file does not name its style, but its labels are like those of ${style}, which is used; give a style to have another`,
    );
  const lang = (given.lang ?? given.locale) ? undefined : languageTag(databases[0]?.lang ?? '');
  const options = { ...given, ...(style && { style }), ...(lang && languageOptions(lang)) };
  const prepared = pickSection(databases, options.section).map((database) => prepare(database, options));
  const bibliographies = prepared.map(({ bibliography }) => bibliography);
  const formatted = format(bibliographies, options);
  const early = [...diagnostics, ...report.diagnostics, ...prepared.flatMap((result) => result.diagnostics)];
  const printed = bibliographies.flatMap(({ entries }) => entries);
  return {
    document: formatted.document,
    diagnostics: [...forPrintedEntries(early, databases, printed, options), ...formatted.diagnostics],
  };
}

/** The `.bbl` file that BibTeX would write. The style must be a `.bst` file. */
export function toBbl(sources: Sources, options: ListOptions): BblResult {
  checkOptions(options);
  const { writeBbl } = processorOf(options);
  if (!writeBbl)
    throw new BibtagError('usage', 'only a .bst style writes a .bbl file; give one, as in --style plain.bst');
  const { databases, diagnostics } = read(sources, options);
  const [database, second] = databases;
  if (!database || second || database.entries[0]?.formatted)
    throw new BibtagError('usage', 'a .bbl file is written from the entries of one list; give .bib files or exports');
  const report = new Report();
  const content = writeBbl(database, options, report);
  const early = forPrintedEntries(diagnostics, databases, [], options);
  return { content, diagnostics: [...styleDiagnostics(options), ...early, ...report.diagnostics] };
}
