import { BibtagError } from '../support/diagnostics.js';

/** A refusal that a tagger could lift. Its message has the three ways on, of which `advice` is the first. */
export class LackOfTags extends BibtagError {
  constructor(
    readonly lack: string,
    readonly advice: string,
  ) {
    super(
      'input',
      `${lack}. Either ${advice}; or have a machine tag it, with --autotag; or make an accessible list beside it, with "bibtag FILE.pdf -o references.html"`,
    );
  }
}
