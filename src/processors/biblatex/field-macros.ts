// A document or a style may define commands for use in fields, and source maps may put them there.
import type { DocumentMacros } from '../../tex/rich-text/document-macros.js';
import { printedBy } from './commands/strings.js';
import type { TexFile } from './file-loader.js';
import { guarded, type Session } from './session.js';

/** `files` are those of the author that the session has run. */
export function macrosForFields(session: Session, files: Iterable<TexFile>): DocumentMacros {
  return {
    tex: session.tex,
    language: session.languages.main,
    hasRun: (source) => [...files].some(({ text }) => text.includes(source)),
    print: (tokens) => guarded(session, () => printedBy(session, tokens, { keepsSpaces: true })),
  };
}
