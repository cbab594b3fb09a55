// Which of the page's files a job reads. People drop whole folders, so a file that is of no use is set aside, and stops nothing.
import { read } from '../api/read.js';
import type { Entry } from '../model/bib/entry.js';
import { among, roughText, type JobFile } from '../job/files.js';
import { BibtagError, type Diagnostic } from '../support/diagnostics.js';
import { whenLoaded } from '../support/loading.js';
import { PASTED, type Choices, type InputFile } from './messages.js';
import { isAboutItsFolder, papersAmong, withRole } from './roles.js';

export interface Selection {
  readonly paper?: InputFile;
  /** The CSL style that the paper's front matter names. */
  readonly csl?: string;
  /** The files that have the entries. A LaTeX document finds its own, unless some are pasted. */
  readonly sources: readonly JobFile[];
  readonly setAside: ReadonlyMap<string, string>;
  readonly diagnostics: readonly Diagnostic[];
}

/** A bibliography without entries, which lets a paper be shown while its own is missing. */
export const NO_ENTRIES = new TextEncoder().encode('%');

export const isBlank = (file: InputFile): boolean => !/\S/.test(roughText(file));
const isMeantForReferences = ({ name }: InputFile): boolean =>
  name === PASTED || /\.(?:bib|ris|nbib|enw|bbl)$/i.test(name);
/** Such a file need not be read twice to see that it is of use. It may have only `@string`s, for another. */
const isPlainlyBibtex = (file: InputFile): boolean =>
  /\.bib$/i.test(file.name) && /^@[a-z]+\{[^\s,=]+ *[,=]/im.test(roughText(file));

/** The entries of one file, or why it has none. */
export async function entriesOf(file: JobFile): Promise<readonly Entry[] | BibtagError> {
  try {
    const { databases } = await whenLoaded(() => read(file));
    return databases.flatMap(({ entries }) => entries);
  } catch (error) {
    if (error instanceof BibtagError) return error;
    throw error;
  }
}

/** Why a file gives no references, if it gives none. */
async function faultOf(file: InputFile): Promise<BibtagError | undefined> {
  if (isPlainlyBibtex(file)) return undefined;
  const entries = await entriesOf(file);
  if (entries instanceof BibtagError) return entries;
  // An entry that is too broken to read has its own error, which says where.
  return entries.length > 0 || (/^\s*@\w+\s*[{(]/m.test(roughText(file)) && isMeantForReferences(file))
    ? undefined
    : new BibtagError('input', 'it has no references');
}

class Sifter {
  readonly setAside = new Map<string, string>();
  readonly diagnostics: Diagnostic[] = [];

  /** The files that have references. It is an error if one that should have them cannot be read, since entries are lost. */
  async readable(files: readonly InputFile[]): Promise<InputFile[]> {
    for (const file of files) {
      const fault = await faultOf(file);
      if (!fault) continue;
      const isLoss = isMeantForReferences(file) && !isBlank(file);
      const isWorthTelling = isMeantForReferences(file) || /\.(?:docx?|odt)$/i.test(file.name);
      this.setAside.set(file.name, isWorthTelling ? fault.message : reasonByName(file));
      if (isLoss)
        this.diagnostics.push({ file: file.name, ...fault.position, severity: 'error', message: fault.message });
    }
    return files.filter(({ name }) => !this.setAside.has(name));
  }
}

function reasonByName({ name }: InputFile): string {
  if (/\.pdf$/i.test(name)) return 'it is no PDF, in spite of its name';
  if (/\.woff2?$/i.test(name)) return 'a font must be a .ttf, .otf or .ttc file';
  if (/\.zip$/i.test(name)) return 'unpack it, and add the folder';
  return 'no references are found in it';
}

/** Whether a paper cites an entry of a file that it does not name. */
async function isCitedBy(paper: string, file: InputFile): Promise<boolean> {
  const entries = await entriesOf(file);
  return !(entries instanceof BibtagError) && entries.some(({ key }) => paper.includes(`@${key}`));
}

/** A paper gets the bibliographies that it names. While it names none, or one is missing, the other files may serve. */
async function forMarkdown(
  paper: InputFile,
  files: readonly InputFile[],
  sifter: Sifter,
): Promise<Pick<Selection, 'sources' | 'csl'>> {
  const { readMarkdown } = await import('../api/markdown.js');
  const { bibliographies, csl } = await whenLoaded(() => readMarkdown(paper));
  const finder = among(files);
  const found = bibliographies.map((name) => files.find((file) => file === finder.file(name, paper.name)));
  const missing = bibliographies.filter((_, index) => !found[index]);
  const named = await sifter.readable(files.filter((file) => found.includes(file)));
  const isOpen = bibliographies.length === 0 || missing.length > 0;
  const unnamed = files.filter((file) => !found.includes(file) && (isOpen || file.name === PASTED));
  const text = roughText(paper);
  const others: InputFile[] = [];
  for (const file of await sifter.readable(unnamed))
    if (isMeantForReferences(file) || (await isCitedBy(text, file))) others.push(file);
  const standIns = others.map(({ name }) => name).join(', ');
  for (const name of missing)
    sifter.diagnostics.push({
      file: paper.name,
      severity: standIns ? 'warning' : 'error',
      message: `the bibliography ${name} is not found${standIns ? `, so entries are taken from ${standIns}` : '; add that file'}`,
    });
  const sources = [...named, ...others];
  return {
    csl,
    sources:
      sources.length > 0 || bibliographies.length === 0 ? sources : [{ name: 'no entries.bib', content: NO_ENTRIES }],
  };
}

export async function select(files: readonly InputFile[], { document }: Choices): Promise<Selection> {
  const papers = papersAmong(files);
  const paper = papers.find(({ name }) => name === document) ?? papers[0];
  const candidates = withRole(files, 'entries').filter((file) => files.length === 1 || !isAboutItsFolder(file));
  const sifter = new Sifter();
  const { setAside, diagnostics } = sifter;
  if (paper && withRole([paper], 'markdown').length > 0)
    return { paper, ...(await forMarkdown(paper, candidates, sifter)), setAside, diagnostics };
  // Pasted entries have no name that a LaTeX document could give, so they replace those that it names.
  const sources = await sifter.readable(paper ? candidates.filter(({ name }) => name === PASTED) : candidates);
  for (const { name } of candidates.filter(isBlank)) setAside.set(name, 'the file is empty');
  return { paper, sources, setAside, diagnostics };
}
