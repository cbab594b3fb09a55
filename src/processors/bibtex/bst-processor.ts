// A `.bst` style. Preparing a list runs the style and then the TeX that it writes, which leaves finished items to print.
import { isAboutBiblatexModel } from '../../formats/bib/entry.js';
import type { StyleRules } from '../../formats/read.js';
import { readThebibliography } from '../../formats/thebibliography/reader.js';
import type { Bibliography, Database, Entry } from '../../model/bib/entry.js';
import type { RichText } from '../../model/text/rich-text.js';
import { Catalogue } from '../../prepare/catalogue.js';
import { BibtagError, Report } from '../../support/diagnostics.js';
import { FieldExpander } from '../../tex/rich-text/field-expander.js';
import type { Style } from '../native/style/style.js';
import type { ListSelection, StyleProcessor } from '../processor.js';
import { formattedProcessor, numbered, type LexiconSource } from './index.js';
import { recordsFor, type RecordedEntry } from './records.js';
import type { BstStyle } from './style.js';

/** How often BibTeX is run again for works that only the items themselves cite. */
const MOST_RERUNS = 4;

/** Entries of such types set a style's options, and are not listed. */
const CONTROL_TYPE = /control|ctl|options|settings/;

export interface BstSettings extends Pick<StyleRules, 'documentMacros' | 'conventions'> {
  /** The style gets an entry of a `.bib` file as BibTeX would give it, even if that has biblatex's fields. */
  readonly isExact: boolean;
}

function keysCitedIn(text: RichText): string[] {
  return text.flatMap((node) => {
    if (typeof node === 'string') return [];
    return node.kind === 'citation'
      ? node.works.map(({ key }) => key)
      : 'children' in node
        ? keysCitedIn(node.children)
        : [];
  });
}

export function keysCitedByItems(items: readonly Entry[]): string[] {
  return items.flatMap(({ formatted }) => keysCitedIn(formatted?.body ?? []));
}

class BibtexRun {
  constructor(
    readonly style: BstStyle,
    readonly settings: BstSettings,
    readonly database: Database,
    readonly selection: ListSelection,
  ) {}

  /** The items that the style makes of some entries, each with its entry's fields. */
  #itemsOf(records: readonly RecordedEntry[], report: Report): Entry[] {
    const { style, settings, database, selection } = this;
    const { file } = style.program;
    const { documentMacros, conventions } = settings;
    const expander = new FieldExpander(documentMacros);
    // Reading has reported any faults in these already.
    if (!documentMacros?.hasRun(selection.macros ?? ''))
      expander.define(`${selection.macros ?? ''}\n`, () => undefined);
    const source = style.sourceOf(style.run(records, database.preamble ?? '', report));
    const { entries: items } = readThebibliography(source, { file }, expander, report, conventions);
    const byKey = new Map(records.map((record) => [record.key, record]));
    return items.map((item) => ({ ...item, ...byKey.get(item.key), formatted: item.formatted }));
  }

  /** An item's text when it is printed with no other but the style's settings, and so without a dash for repeated names. */
  #withBodyAlone(item: Entry, records: readonly RecordedEntry[], unlisted: readonly RecordedEntry[]): Entry {
    let body: RichText | undefined;
    const bodyAlone = (): RichText | undefined => {
      const alone = [...unlisted, ...records.filter(({ key }) => key === item.key)];
      return (body ??= this.#itemsOf(alone, new Report()).find(({ key }) => key === item.key)?.formatted?.body);
    };
    return { ...item, formatted: item.formatted && { ...item.formatted, bodyAlone } };
  }

  /** As after enough runs of LaTeX, a work that an item cites is listed too. */
  list(outer: Report, cite = this.selection.cite, reruns = 0): Bibliography {
    const { style, settings, database, selection } = this;
    const report = new Report();
    const records = recordsFor(database.entries, { ...selection, cite }, style.program, settings.isExact, report);
    const items = this.#itemsOf(records, report);
    const listed = new Catalogue(items);
    const all = new Catalogue(database.entries);
    const more = keysCitedByItems(items).filter((key) => !listed.find(key) && !cite?.includes(key) && all.find(key));
    if (cite && more.length > 0 && reruns < MOST_RERUNS) return this.list(outer, [...cite, ...more], reruns + 1);

    outer.add(report);
    const unlisted = records.filter(({ key }) => !listed.byKey.has(key));
    const works = unlisted.filter(({ bibtex }) => !CONTROL_TYPE.test(bibtex.type));
    if (items.length === 0 && works.length > 0) {
      const [
        { message, line } = {
          message: 'the style writes no \\bibitem, so it makes no reference list; --to bbl shows what it writes',
        },
      ] = style.program.faults;
      throw new BibtagError('input', message, { file: style.program.file, line });
    }
    for (const work of works) outer.warn(work, 'the style leaves the entry out of the list');
    return numbered(items.map((item) => this.#withBodyAlone(item, records, unlisted)));
  }
}

export function bstProcessor(
  base: Style,
  lexiconOf: LexiconSource,
  style: BstStyle,
  settings: BstSettings,
): StyleProcessor {
  const { documentMacros, conventions } = settings;
  return {
    ...formattedProcessor(base, lexiconOf, { entries: [] }),
    readingRules: () => ({ bibtexMacros: style.macros, documentMacros, conventions }),
    ignores: isAboutBiblatexModel,
    diagnostics: () => style.program.faults,
    prepare: (database, selection, report) => new BibtexRun(style, settings, database, selection).list(report),
    writeBbl: ({ entries, preamble = '' }, selection, report) =>
      style.bytesOf(style.run(recordsFor(entries, selection, style.program, true, report), preamble, report)),
  };
}
