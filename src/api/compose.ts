import { citedKeys } from '../compose/citation.js';
import { Composer } from '../compose/composer.js';
import { References } from '../compose/references.js';
import { type ReadResult, type Sources } from '../formats/read.js';
import type { Database } from '../model/bib/entry.js';
import { plain, printedText, type Block, type Heading } from '../model/document/document.js';
import type { Manuscript } from '../model/document/manuscript.js';
import { Catalogue } from '../prepare/catalogue.js';
import { Report } from '../support/diagnostics.js';
import { cleanText } from '../tex/rich-text/ligatures.js';
import { createGraphics, formatSettings, pickSection, prepare, rootOf, type FormatResult } from './lists.js';
import type { ListOptions } from './options.js';
import { forPrintedEntries } from './printed-only.js';
import { forOneJob } from './processors.js';
import { read } from './read.js';
import { styleDiagnostics } from './settings.js';

/** The one list that a document's citations refer to. */
export function readForCitations(
  sources: Sources,
  options: ListOptions,
): { database: Database; diagnostics: ReadResult['diagnostics'] } {
  const { databases, diagnostics } = read(sources, options);
  const [database = { entries: [], prepared: false }, second] = pickSection(databases, options.section);
  if (!second) return { database, diagnostics };
  const message = 'the input has several lists, and citations refer to the first; pick one by its section';
  return { database, diagnostics: [...diagnostics, { severity: 'warning', message }] };
}

/** The semantic tree of a whole document, with its citations and the list of the works that they cite. */
export function compose(manuscript: Manuscript, sources: Sources = [], given: ListOptions = {}): FormatResult {
  const options = forOneJob({ ...given, lang: given.lang ?? (given.locale ? undefined : manuscript.lang) });
  const report = new Report();
  const graphics = createGraphics(options);
  const settings = formatSettings({ ...options, title: undefined }, graphics);
  const allSources = [...[sources].flat(), ...(manuscript.references ? [manuscript.references] : [])];
  const { database, diagnostics } = readForCitations(allSources, options);
  // A citation of an unknown key is reported where it stands.
  const catalogue = new Catalogue(database.entries);
  const cited = citedKeys(manuscript.children);
  const cite = [...cited.filter((key) => catalogue.find(key)), ...(manuscript.nocite ?? []), ...(options.cite ?? [])];
  const prepared = prepare(database, { ...options, cite });
  const references = new References(prepared.bibliography, settings, report);
  const { byline, children } = manuscript;
  const { entries } = prepared.bibliography;
  const blocks = byline ? [{ kind: 'paragraph', centred: true, children: byline } as const, ...children] : children;
  const composer = new Composer(references, graphics, report, options.headingLevel, manuscript.numberSections);
  const body = composer.compose(blocks, options.graphics ?? manuscript.graphics, entries.length > 0);

  const title = (options.title ?? manuscript.title)?.trim();
  const { authors = [] } = manuscript;
  const front: Block[] = [];
  if (title) front.push({ kind: 'paragraph', role: 'title', children: [plain(cleanText(title))] });
  if (authors.length > 0 && !byline)
    front.push({ kind: 'paragraph', role: 'centred', children: [plain(cleanText(settings.strings.list(authors)))] });
  const firstHeading = body.find((block): block is Heading => block.kind === 'heading');
  if (!title && !firstHeading) report.warn({}, 'the document has no title, so it is called "Untitled"; give one');
  const document = rootOf(settings, {
    title: title || printedText(firstHeading?.children ?? []).trim() || 'Untitled',
    authors,
    runningHead: graphics.logo(options.logo ?? manuscript.logo, report),
    children: [...front, ...body],
  });
  const selection = { ...options, cite: [...cite, ...cited] };
  const early = forPrintedEntries([...diagnostics, ...prepared.diagnostics], [database], entries, selection);
  return { document, diagnostics: [...styleDiagnostics(options), ...early, ...report.diagnostics] };
}
