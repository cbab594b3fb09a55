// The jobs of the task "Make a list", on the files that the page has been given.
import { lastPartOf, type JobFile } from '../job/files.js';
import { BibtagError, openJob, type JobOptions } from '../library.js';
import type { Diagnostic } from '../support/diagnostics.js';
import { fromFontFile } from '../support/font-files.js';
import { excerptAt } from './excerpt.js';
import { idleChoicesOf } from './idle-choices.js';
import { PASTED, type Choices, type InputFile, type Outcome, type Request } from './messages.js';
import { inPlainWords } from './plain-words.js';
import { papersAmong, roleOf, withRole } from './roles.js';
import { isBlank, NO_ENTRIES, select, type Selection } from './selection.js';
import { WatchedFiles } from './watched-files.js';

const FORMATS = { list: 'fragment', excerpt: 'fragment', html: 'html', pdf: 'pdf' } as const;

/** The page keeps every file that has been dropped. All but the paper and its sources count only if something names them. */
function forJob(files: readonly InputFile[], { paper, sources }: Selection): JobFile[] {
  const others = files
    .filter((file) => !sources.includes(file))
    .map((file): JobFile => {
      if (file === paper || (!paper && roleOf(file) === 'citations')) return file;
      const isEmptyBibliography = roleOf(file) === 'entries' && isBlank(file);
      return { name: file.name, content: isEmptyBibliography ? NO_ENTRIES : file.content, kind: 'resource' };
    });
  return [...sources.map((file): JobFile => ({ ...file, kind: 'entries' })), ...others];
}

/** A document's lists must not take the name of the document's own PDF. */
function nameOf({ paper, sources }: Selection): string {
  const { name } = paper ?? sources.find((source) => source.name !== PASTED) ?? { name: PASTED };
  if (name === PASTED) return paper && roleOf(paper) === 'markdown' ? 'paper' : 'references';
  const stem = lastPartOf(name).replace(/(?:\.docx|\.odt)?\.[^.]*$/i, '');
  return /\.(?:tex|ltx|docx|odt|bbl)(?:\.bib)?$/i.test(name) ? `${stem}-references` : stem;
}

/** The files that nothing has asked for. A style or a font waits to be needed. */
function unusedOf(
  files: readonly InputFile[],
  { paper, sources }: Selection,
  used: ReadonlySet<string>,
): [string, string][] {
  const rivals = papersAmong(files);
  const reasonOf = (file: InputFile): string => {
    if (rivals.includes(file)) return 'another paper is chosen';
    if (!paper) return 'no references are found in it, and there is no paper to use it';
    return roleOf(paper) === 'latex' ? "the document's lists do not need it" : 'the paper does not use it';
  };
  const counts = [
    paper,
    ...sources,
    ...withRole(files, 'font', 'csl', 'bst'),
    ...(paper ? [] : withRole(files, 'citations')),
  ];
  return files
    .filter((file) => !counts.includes(file) && !used.has(file.name))
    .map((file) => [file.name, reasonOf(file)]);
}

async function print(
  files: readonly JobFile[],
  options: JobOptions,
): Promise<Pick<Outcome, 'content' | 'diagnostics'> & Pick<WatchedFiles, 'used'>> {
  const first = new WatchedFiles(files);
  const trial = await openJob(files, { ...options, finder: first.finder });
  // A wrong picture is worse than none.
  const watched = first.confused.length > 0 ? new WatchedFiles(files, first.confused) : first;
  const job = watched === first ? trial : await openJob(files, { ...options, finder: watched.finder });
  const { content, diagnostics } = await job.finish();
  return {
    content: options.to === 'pdf' ? content : new TextDecoder().decode(content),
    diagnostics,
    used: watched.used,
  };
}

function asDiagnostic(error: unknown): Diagnostic {
  const position = error instanceof BibtagError ? error.position : {};
  return { ...position, severity: 'error', message: error instanceof Error ? error.message : String(error) };
}

async function perform({ task, files, choices, place }: Request, onPage: (number: number) => void): Promise<Outcome> {
  const selection = await select(files, choices);
  const { paper, sources, setAside } = selection;
  const isLatex = paper && roleOf(paper) === 'latex';
  const known = files.filter((file) => sources.includes(file));
  if (place && (!isLatex || known.length > 0))
    return { excerpt: await excerptAt(place, files, known), diagnostics: [] };
  const idle = await idleChoicesOf(files, selection, choices);
  if (!paper && sources.length === 0 && withRole(files, 'citations').length === 0)
    return {
      diagnostics: selection.diagnostics,
      setAside: new Map([...unusedOf(files, selection, new Set()), ...setAside]),
    };

  const isIdle = (name: string): boolean =>
    name === 'document' || (idle?.names.includes(name as keyof Choices) ?? false);
  try {
    const { used, content, diagnostics } = await print(forJob(files, selection), {
      ...Object.fromEntries(Object.entries(choices).filter(([name]) => !isIdle(name))),
      fonts: withRole(files, 'font').map((font) => fromFontFile(font.content, font.name)),
      task: 'print',
      to: FORMATS[task],
      onPage,
    });
    // Only reading a LaTeX document tells which bibliographies are its own.
    const named = withRole(files, 'entries').filter(
      (file) => used.has(file.name) && /\.bib$/i.test(file.name) && !isBlank(file),
    );
    if (place) return { excerpt: await excerptAt(place, files, named), diagnostics: [] };
    return {
      content,
      name: nameOf(selection),
      diagnostics: [...selection.diagnostics, ...diagnostics],
      setAside: new Map([...unusedOf(files, selection, used), ...setAside]),
      idle,
    };
  } catch (error) {
    return { diagnostics: [asDiagnostic(error), ...selection.diagnostics], setAside, idle };
  }
}

/** A job that fails has an outcome too, with the reason as its first error. */
export async function run(request: Request, onPage: (number: number) => void): Promise<Outcome> {
  const outcome = await perform(request, onPage).catch((error: unknown): Outcome => ({
    diagnostics: [asDiagnostic(error)],
  }));
  return {
    ...outcome,
    diagnostics: outcome.diagnostics.map((diagnostic) => ({
      ...diagnostic,
      message: inPlainWords(diagnostic.message),
    })),
  };
}
