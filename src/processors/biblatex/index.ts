// The two processors that use a session: a style run from biblatex's files, and a built-in style that a preamble
// changes.
import { nativeProcessor } from '../native/index.js';
import type { Style } from '../native/style/style.js';
import type { StyleProcessor } from '../processor.js';
import type { LatexDocument } from '../../documents/latex/document.js';
import { headingOf } from '../../documents/latex/lists.js';
import { citationPrinter } from './citing.js';
import { beginList, listPrinter } from './list-printer.js';
import { guarded } from './session.js';
import { sourcemapOf } from './templates.js';

/**
 * A built-in style that a preamble has changed. The changed formats and macros run as TeX in the document's session.
 */
export function customisedProcessor(base: Style, document: LatexDocument): StyleProcessor {
  const { session, declarations } = document;
  return {
    ...nativeProcessor(base),
    readingRules: () => ({ sourcemap: sourcemapOf(declarations), documentMacros: document.macros }),
    diagnostics: () => session.report.diagnostics,
  };
}

/** A style run from its files. Printing changes the session, as it changes a LaTeX run, so each job needs a new one. */
export function biblatexProcessor(base: Style, document: LatexDocument): StyleProcessor {
  const { session } = document;
  const builtIn = customisedProcessor(base, document);
  return {
    ...builtIn,
    followsDocument: true,
    heading: () =>
      guarded(session, () => {
        beginList(session, undefined);
        return headingOf(session, { options: [] });
      }),
    open: (list, listed) => {
      const citeByFiles = citationPrinter(session, list);
      const fallback = builtIn.open(list, listed);
      return {
        ...fallback,
        // A style's files cannot show an unknown key, so the built-in style prints a citation that has one.
        cite: (citation, place) =>
          citation.works.every(({ key }) => list.find(key))
            ? citeByFiles(citation, place.isInNote)
            : fallback.cite(citation, place),
        printer: (entries, form) => listPrinter(session, list, entries, form),
      };
    },
  };
}
