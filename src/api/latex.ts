// A LaTeX document as input.
import { beginList } from '../biblatex/backend.js';
import type { Settings } from '../biblatex/biber/settings.js';
import type { LatexDocument } from '../biblatex/latex/document.js';
import { headingOf, optionOf, selectEntries } from '../biblatex/latex/lists.js';
import type { ListRequest } from '../biblatex/latex/requests.js';
import { guarded } from '../biblatex/session.js';
import { References } from '../compose/references.js';
import { decode } from '../formats/decode.js';
import { toSource, type ReadResult, type Source } from '../formats/read.js';
import { withLabels, type Entry } from '../model/bib/entry.js';
import { parseEntryOptions } from '../model/bib/options.js';
import type { Section } from '../model/document/document.js';
import { Report } from '../support/diagnostics.js';
import { openDocument, optionList } from './biblatex-style.js';
import { journalsOf } from './journals.js';
import { Sections, type LatexOptions } from './latex-sections.js';
import { createGraphics, formatSettings, type FormatResult } from './lists.js';

export type { LatexOptions };

/** With `defernumbers` or a prefix, entries are numbered as they are printed. */
function numbered(entries: readonly Entry[], numbers: Map<string, number>, prefix: string | undefined): Entry[] {
  return entries.map((entry) => {
    if (entry.fields.has('shorthand')) return entry;
    if (!numbers.has(entry.key)) numbers.set(entry.key, numbers.size + 1);
    return withLabels(entry, { ...entry.labels, number: numbers.get(entry.key), prefix });
  });
}

/** The options of a list's `refcontext` that choose among templates. */
function choicesOf(
  { context = new Map(), position }: ListRequest,
  { declarations }: LatexDocument,
  report: Report,
): Settings {
  const choices = new Map<string, string>();
  for (const [name, value] of context) {
    const isScheme = name === 'sorting' && parseEntryOptions(`sorting=${value}`).sorting !== undefined;
    if (isScheme || declarations.hasTemplate(name, value)) choices.set(name, value);
    else if (name !== 'labelprefix')
      report.warn({ position }, `the option ${name}=${value} of the refcontext is not followed`);
  }
  return choices;
}

function runDocument(source: string | Uint8Array | Source, given: LatexOptions): Sections {
  const { name = 'document.tex', content } = toSource(source);
  const job = name.replace(/^.*[/\\]|\.\w+$/g, '');
  const report = new Report();
  const { document, chooseStyle } = openDocument(given.texFiles);
  document.run({ path: name, text: decode(content, name, given.encoding, report), isLocal: true }, job);
  const macros = [...document.ownFiles.map(({ text }) => text.split('\\begin{document}', 1)[0]), given.macros].join(
    '\n',
  );
  document.run({
    path: '<macros>',
    text: `\\ExecuteBibliographyOptions{${optionList(given.options)}}${given.macros ?? ''}`,
  });
  return new Sections(document, job, { ...given, ...chooseStyle(), options: undefined, macros }, report);
}

/** The entries of the files that a LaTeX document names, read with its macros and source maps. */
export function readLatexSources(source: Source, given: LatexOptions): ReadResult {
  const sections = runDocument(source, given);
  const databases = new Set(sections.document.sections.all.flatMap((section) => sections.databasesOf(section)));
  return { databases: [...databases], diagnostics: [...sections.diagnostics, ...sections.report.diagnostics] };
}

/** The reference lists of a LaTeX document, as it would print them. Nothing has to be compiled first. */
export function latexToDocument(source: string | Uint8Array | Source, given: LatexOptions = {}): FormatResult {
  const { name = 'document.tex' } = toSource(source);
  const sections = runDocument(source, given);
  const { document, options, report } = sections;
  const { session } = document;
  const graphics = createGraphics(options);
  const settings = formatSettings(options, graphics);

  if (document.lists.length === 0 && document.style)
    report.warn({ position: { file: name } }, 'the document has no \\printbibliography, so what it cites is listed');
  const requests: readonly ListRequest[] =
    document.lists.length > 0
      ? document.lists
      : document.sections.all.slice(0, 1).map((section) => ({ options: [], position: { file: name }, section }));
  const numbers = new Map<string, Map<string, number>>();
  const children = requests.flatMap((request, index): Section[] => {
    const bibliography = sections.bibliographyOf(request.section, choicesOf(request, document, report));
    const [selected, heading] = guarded(session, () => {
      beginList(session, undefined);
      return [selectEntries(session, request, bibliography.entries), headingOf(session, request)] as const;
    });
    if (selected.length === 0) {
      report.warn(request, 'the list is empty, because no entry that is cited belongs in it');
      return [];
    }
    const isReset = request.options.some(([option]) => option === 'resetnumbers');
    const prefix = request.context?.get('labelprefix');
    const series = `${document.sections.all.indexOf(request.section)} ${prefix ?? ''}`;
    const taken = (isReset ? undefined : numbers.get(series)) ?? new Map<string, number>();
    numbers.set(series, taken);
    const entries = session.is('defernumbers') || prefix ? numbered(selected, taken, prefix) : selected;
    const isSub = session.tex.textOf(optionOf(request, 'heading') ?? []).startsWith('sub') && index > 0;
    const changes = {
      heading: given.heading ?? heading ?? settings.heading,
      headingLevel: Math.min(6, settings.headingLevel + Number(isSub)),
      idPrefix: requests.length > 1 ? `${index + 1}:` : '',
      environment: session.tex.textOf(optionOf(request, 'env') ?? []) || undefined,
    };
    return [new References({ ...bibliography, entries }, { ...settings, ...changes }, report).section()];
  });
  const title = given.title?.trim() || settings.heading || (settings.strings.get('references')?.short ?? '');
  return {
    document: {
      kind: 'document',
      title,
      lang: settings.lang,
      ...(settings.isSpoken && { isSpoken: true }),
      runningHead: graphics.logo(given.logo, report),
      children,
    },
    diagnostics: [
      ...session.report.diagnostics,
      ...sections.diagnostics,
      ...journalsOf(given.journals).diagnostics,
      ...report.diagnostics,
    ],
  };
}
