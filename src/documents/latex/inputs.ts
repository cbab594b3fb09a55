// `\input`, `\include` and their relatives from the packages import and subfiles.
import { BibtagError } from '../../support/diagnostics.js';
import { WORK_OF_A_RECORD } from '../../tex/processor/input.js';
import { Category, toBody, type Tokens } from '../../tex/processor/token.js';
import type { TexFile } from '../../processors/biblatex/file-loader.js';
import type { Session } from '../../processors/biblatex/session.js';
import { isOfBundle } from './installed-classes.js';

/** A path that may lead out of the document's folder: an absolute one, a pipe, or one with `..`. */
export const OUTSIDE = /^[/\\~|]|^[a-z]:|(?:^|[/\\])\.\.(?:[/\\]|$)/i;

/** A line that cites or mentions a bibliography, outside a comment. */
const FOR_LISTS = /^[^%\n]*(?:\\[a-zA-Z]*(?:[cC]ite|[bB]ib)|\{biblatex\})/m;

/** The files in which babelbib, apacite and jurabib keep their words for a language. */
const WORDS_OF_PACKAGE = /\.(?:bdf|apc)$|jbbib\.ldf$/;

const PLAIN = 'input @input include';
const SUBFILES = 'subfile subfileinclude';
const IMPORTS = 'import subimport inputfrom subinputfrom includefrom subincludefrom';

/** Joins and normalises a path: `a/b` and `.././c` give `a/c`. */
function joined(folder: string, name: string): string {
  if (name.startsWith('/')) return name;
  const steps: string[] = [];
  for (const step of `${folder}/${name}`.split('/'))
    if (step === '..' && steps.length > 0 && steps.at(-1) !== '..') steps.pop();
    else if (step !== '' && step !== '.') steps.push(step);
  return steps.join('/');
}

/** LaTeX keeps the branches of `\IfFileExists` in a macro, so a definition in one writes `##1`. A lone `#1` is forgiven. */
function withSingleSigns(branch: Tokens): Tokens {
  const isSign = (index: number): boolean => branch[index]?.category === Category.parameter;
  const hasLoneSign = branch.some((_, index) => isSign(index) && !isSign(index - 1) && !isSign(index + 1));
  return hasLoneSign ? branch : toBody(branch);
}

export class Inputs {
  /** The folders of the `\import` and `\subfile` commands that are being read, the innermost first. */
  readonly #folders: string[] = [];
  /** The files that `\includeonly` has named. */
  #included: readonly string[] | undefined;

  /** `aroundInclude` is given each file of `\include`, and the function that reads it. */
  constructor(
    readonly session: Session,
    readonly aroundInclude?: (name: string, read: () => void) => void,
  ) {}

  #find(name: string): TexFile | undefined {
    const { session } = this;
    const listed = session.textOf('input@path').match(/[^{}]+/g) ?? [];
    for (const folder of [...this.#folders, '', ...listed]) {
      const path = joined(folder, name);
      const file = session.loader.find(`${path}.tex`) ?? session.loader.find(path);
      if (file) return file;
    }
    return undefined;
  }

  /**
   * For `\IfFileExists`, a file exists even if it is refused, as too large or as a link that leads out of the folder.
   */
  #exists(name: string): boolean {
    try {
      return this.#find(name) !== undefined;
    } catch (error) {
      if (error instanceof BibtagError) return true;
      throw error;
    }
  }

  #input(name: string, isRequired: boolean): boolean {
    const { session } = this;
    // Each file counts only a little towards the limit on work, since a document may input thousands of small ones.
    session.tex.spend(WORK_OF_A_RECORD / 10);
    const file = this.#find(name);
    // A package may input a file of LaTeX's kernel, such as `size11.clo`. Its absence costs no citation, and gets no
    // warning.
    if (!file && session.loader.packageDepth > 0 && !/^\/|\.\./.test(name)) return false;
    if (!file && isRequired && OUTSIDE.test(joined(this.#folders[0] ?? '', name)))
      throw new BibtagError(
        'input',
        `the file ${name} is outside the document's folder; move it there, or give its folder as a resource path`,
        session.tex.position,
      );
    const isOfPackage =
      session.loader.packageDepth > 0 && (isOfBundle(name, session.textOf('@currname')) || WORDS_OF_PACKAGE.test(name));
    // An installed file is run only if it may matter. An author's chapter or preamble may lie in a TeX tree, too.
    const bearsOnLists = (): boolean => session.loader.packageDepth === 0 && FOR_LISTS.test(file?.text ?? '');
    if (file && (file.isLocal === true || session.loader.styleDepth > 0 || isOfPackage || bearsOnLists()))
      session.loader.run(file);
    else if (!file && isRequired && !name.startsWith('glyphtounicode'))
      session.warn(`the file ${name} is not found, so any citations in it are missing`);
    return file !== undefined;
  }

  #readName(): string {
    const { tex } = this.session;
    const next = tex.nextNonSpace();
    tex.back(next);
    const name = next.text === '{' ? tex.name() : tex.textOf(tex.until(tex.tokenize(' ')));
    return name.replaceAll('"', '').trim();
  }

  #inFolder(folder: string, name: string): void {
    this.#folders.unshift(folder);
    try {
      this.#input(name, true);
    } finally {
      this.#folders.shift();
    }
  }

  addCommands(): void {
    const { tex } = this.session;
    const isLeftOut = (command: string, path: string): boolean =>
      command.includes('include') && this.#included?.includes(path.normalize()) === false;
    tex.command(PLAIN, (command) => {
      const name = this.#readName();
      const read = (): void => void this.#input(name, command !== '@input');
      if (isLeftOut(command, joined('', name))) return;
      if (command === 'include' && this.aroundInclude) this.aroundInclude(joined('', name), read);
      else read();
    });
    tex.command(SUBFILES, (command) => {
      const path = joined(this.#folders[0] ?? '', this.#readName());
      const start = path.lastIndexOf('/') + 1;
      if (!isLeftOut(command, path)) this.#inFolder(path.slice(0, start), path.slice(start));
    });
    tex.command(IMPORTS, (command) => {
      tex.skip('*');
      const folder = joined(command.startsWith('sub') ? (this.#folders[0] ?? '') : '', tex.name());
      const name = this.#readName();
      if (!isLeftOut(command, joined(folder, name))) this.#inFolder(folder, name);
    });
    tex.command(
      'includeonly',
      () => (this.#included = tex.names(tex.argument()).map((name) => joined('', name).normalize())),
    );
    tex.command('IfFileExists', () => {
      const exists = this.#exists(tex.name());
      const branches = [tex.argument(), tex.argument()];
      tex.push(withSingleSigns(branches[exists ? 0 : 1] ?? []));
    });
    tex.command('InputIfFileExists', () => {
      tex.branch(this.#input(tex.name(), false));
    });
  }
}
