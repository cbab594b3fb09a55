// The files that a document takes in.
import { BibtagError } from '../../support/diagnostics.js';
import type { Session } from '../session.js';
import { isOfBundle } from './installed-classes.js';

export const OUTSIDE = /^[/\\~|]|^[a-z]:|(?:^|[/\\])\.\.(?:[/\\]|$)/i;

export class Inputs {
  subfiles = 0;
  #included: readonly string[] | undefined;

  constructor(readonly session: Session) {}

  #input(name: string, isRequired: boolean): boolean {
    const { session } = this;
    // A package may ask for files of LaTeX's own, whose names it works out.
    if (session.packageDepth > 0 && !/^\/|\.\./.test(name) && !session.find(`${name}.tex`) && !session.find(name))
      return false;
    if (OUTSIDE.test(name) && isRequired)
      throw new BibtagError(
        'input',
        `the file ${name} is outside the document's folder; move it there, or give a resource path`,
        session.tex.position,
      );
    const file = session.find(`${name}.tex`) ?? session.find(name);
    const isOfPackage = session.packageDepth > 0 && isOfBundle(name, session.textOf('@currname'));
    if (file && (file.isLocal === true || session.styleDepth > 0 || isOfPackage)) session.runFile(file);
    else if (!file && isRequired && !name.startsWith('glyphtounicode'))
      session.warn(`the file ${name} is not found, so any citations in it are missing`);
    return file !== undefined;
  }

  addCommands(): void {
    const { tex } = this.session;
    tex.command('input include subfile import subimport', (command) => {
      const next = tex.nextNonSpace();
      tex.back(next);
      const name =
        next.text === '{'
          ? tex.name() + (command.endsWith('import') ? `/${tex.name()}` : '')
          : tex.textOf(tex.until(tex.tokenize(' ')));
      if (command === 'include' && this.#included?.includes(name.trim()) === false) return;
      this.subfiles += Number(command === 'subfile');
      this.#input(name.trim().replaceAll('//', '/'), true);
      this.subfiles -= Number(command === 'subfile');
    });
    tex.command('includeonly', () => (this.#included = tex.names(tex.argument())));
    tex.command('InputIfFileExists', () => {
      tex.branch(this.#input(tex.name(), false));
    });
  }
}
