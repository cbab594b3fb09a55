import { checkOptions, unknownOptions, type OptionKinds } from '../../api/check-options.js';
import { createGraphics, formatSettings, pickSection, prepare } from '../../api/lists.js';
import { hasLocale } from '../../api/locales.js';
import type { ListOptions } from '../../api/options.js';
import { forPrintedEntries } from '../../api/printed-only.js';
import { forOneJob } from '../../api/processors.js';
import { read } from '../../api/read.js';
import { Composer } from '../../compose/composer.js';
import { References } from '../../compose/references.js';
import { type Sources } from '../../formats/read.js';
import type { BlockContent } from '../../model/document/manuscript.js';
import { styleDiagnostics } from '../../api/settings.js';
import { Report, type Diagnostic } from '../../support/diagnostics.js';
import { addBlocks, checkHost, type PlaceOptions } from './blocks.js';
import { Host } from './host.js';

export interface EmbedOptions extends Omit<ListOptions, 'columns'>, PlaceOptions {}

const PLACE_OPTIONS: OptionKinds = {
  parent: ['object'],
  width: ['string', 'number'],
  columns: ['number', 'strings'],
  columnGap: ['string', 'number'],
  firstColumn: ['number'],
  columnTop: ['string', 'number'],
  align: ['string'],
  untagged: [],
};

export interface EmbedResult {
  readonly diagnostics: readonly Diagnostic[];
}

/** The options of a list: in the document's language if they give none and we have its words, and without a number of columns. */
export function listOptions(host: Host, { columns, ...options }: EmbedOptions): ListOptions {
  const { lang } = host.kit.options;
  return {
    ...options,
    ...(options.lang === undefined && !options.locale && hasLocale(lang) && { lang }),
    ...(typeof columns !== 'number' && { columns }),
  };
}

/** @throws BibtagError if an option is of the wrong kind. Returns warnings of those that are unknown. */
export function checkEmbedOptions(options: unknown): Diagnostic[] {
  checkOptions(options, PLACE_OPTIONS);
  return unknownOptions(options as object, PLACE_OPTIONS);
}

/** Adds a reference list to a PDFKit document, at its current position. */
export function addBibliography(document: object, sources: Sources, given: EmbedOptions = {}): EmbedResult {
  const host = Host.of(document);
  const unknown = checkEmbedOptions(given);
  const options = forOneJob(listOptions(host, given));
  checkHost(host, given);
  const settings = formatSettings(options);
  const { databases, diagnostics } = read(sources, options);
  const prepared = pickSection(databases, options.section).map((database) => prepare(database, options));
  const report = new Report();
  const lists = prepared.map(({ bibliography }) =>
    new References(bibliography, { ...settings, idPrefix: `${host.nextNumber()}:` }, report).section(),
  );
  addBlocks(host, lists, settings.lang, given, report);
  return {
    diagnostics: [
      ...unknown,
      ...styleDiagnostics(options),
      ...forPrintedEntries(
        [...diagnostics, ...prepared.flatMap((result) => result.diagnostics)],
        databases,
        prepared.flatMap(({ bibliography }) => bibliography.entries),
        options,
      ),
      ...report.diagnostics,
    ],
  };
}

/** Adds tables, figures or any other content of the document model, at the current position. */
export function addContent(document: object, content: BlockContent, given: EmbedOptions = {}): EmbedResult {
  const host = Host.of(document);
  const unknown = checkEmbedOptions(given);
  const options = forOneJob(listOptions(host, given));
  const graphics = createGraphics(options);
  const report = new Report();
  const settings = { ...formatSettings(options, graphics), idPrefix: `${host.nextNumber()}:` };
  const references = new References({ entries: [], byKey: new Map() }, settings, report);
  const composer = new Composer(references, graphics, report, options.headingLevel);
  addBlocks(host, composer.compose(content, options.graphics, false), settings.lang, given, report);
  return { diagnostics: [...unknown, ...styleDiagnostics(options), ...report.diagnostics] };
}
