import { createGraphics, formatSettings, pickSection, prepare } from '../../api/lists.js';
import { hasLocale } from '../../api/locales.js';
import type { ListOptions } from '../../api/options.js';
import { read } from '../../api/read.js';
import { Composer } from '../../compose/composer.js';
import { References } from '../../compose/references.js';
import { type Sources } from '../../formats/read.js';
import type { BlockContent } from '../../model/document/manuscript.js';
import { styleDiagnostics } from '../../api/settings.js';
import { Report, type Diagnostic } from '../../support/diagnostics.js';
import { addBlocks, checkHost, type PlaceOptions } from './blocks.js';
import { Host } from './host.js';

export interface EmbedOptions extends ListOptions, PlaceOptions {}

export interface EmbedResult {
  readonly diagnostics: readonly Diagnostic[];
}

/** The document's language, if the options give none and we have its words. */
export function withLanguage(host: Host, options: EmbedOptions): EmbedOptions {
  const { lang } = host.kit.options;
  return options.lang === undefined && !options.locale && hasLocale(lang) ? { ...options, lang } : options;
}

/** Adds a reference list to a PDFKit document, at its current position. */
export function addBibliography(document: object, sources: Sources, given: EmbedOptions = {}): EmbedResult {
  const host = Host.of(document);
  const options = withLanguage(host, given);
  checkHost(host, options);
  const settings = formatSettings(options);
  const { databases, diagnostics } = read(sources, options);
  const prepared = pickSection(databases, options.section).map((database) => prepare(database, options));
  const report = new Report();
  const lists = prepared.map(({ bibliography }) =>
    new References(bibliography, { ...settings, idPrefix: `${host.nextNumber()}:` }, report).section(),
  );
  addBlocks(host, lists, settings.lang, options, report);
  return {
    diagnostics: [
      ...styleDiagnostics(options),
      ...diagnostics,
      ...prepared.flatMap((result) => result.diagnostics),
      ...report.diagnostics,
    ],
  };
}

/** Adds tables, figures or any other content of the document model, at the current position. */
export function addContent(document: object, content: BlockContent, given: EmbedOptions = {}): EmbedResult {
  const host = Host.of(document);
  const options = withLanguage(host, given);
  const [graphics, report] = [createGraphics(options), new Report()];
  const settings = { ...formatSettings(options, graphics), idPrefix: `${host.nextNumber()}:` };
  const references = new References({ entries: [], byKey: new Map() }, settings, report);
  addBlocks(
    host,
    new Composer(references, graphics, report, options.headingLevel).compose(content, options.graphics, false),
    settings.lang,
    options,
    report,
  );
  return { diagnostics: [...styleDiagnostics(options), ...report.diagnostics] };
}
