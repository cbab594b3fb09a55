// The page's jobs, on the files that it has been given.
import { isStyleFile, kindOf, ofKind, type JobFile } from '../job/files.js';
import { BibtagError, describeTags, openJob, readTags, type JobOptions } from '../library.js';
import { describeSummary } from '../retag/result.js';
import type { InputFile, Outcome, Request } from './messages.js';

const WORK = {
  list: { task: 'print', to: 'fragment' },
  html: { task: 'print', to: 'html' },
  pdf: { task: 'print', to: 'pdf' },
  extract: { task: 'extract', to: 'bib' },
  parse: { task: 'parse', to: 'bib' },
  retag: { task: 'retag', to: 'pdf' },
} satisfies Record<string, JobOptions>;

/**
 * The page keeps every file that has been dropped. So a style counts only if it is chosen, and a bibliography beside a LaTeX
 * document only if that names it. Pasted entries have no name that a document could give, and replace those that it names.
 */
function forJob(files: readonly InputFile[]): JobFile[] {
  const namesItsEntries =
    ofKind(files, 'latex').length > 0 && ofKind(files, 'entries').every(({ name }) => name.includes('.'));
  return files.map((file) =>
    isStyleFile(file) || (kindOf(file) === 'entries' && namesItsEntries) ? { ...file, kind: 'resource' } : file,
  );
}

async function perform({ task, files, choices }: Request, onPage: (number: number) => void): Promise<Outcome> {
  if (task === 'tags') {
    const pdf = files.find((file) => kindOf(file) === 'pdf');
    if (!pdf) throw new BibtagError('usage', 'add a PDF first');
    return { content: describeTags(await readTags(pdf.content)), diagnostics: [] };
  }
  const isLatex = task !== 'retag' && ofKind(files, 'latex').length > 0;
  const job = await openJob(task === 'parse' ? ofKind(files, 'pdf') : forJob(files), {
    ...choices,
    ...(isLatex && { style: undefined, lang: undefined }),
    ...WORK[task],
    onPage,
  });
  const { content, diagnostics } = await job.finish();
  const isText = WORK[task].to !== 'pdf';
  return {
    content: isText ? new TextDecoder().decode(content) : content,
    summary: job.summary && describeSummary(job.summary),
    diagnostics,
  };
}

/** A job that fails has an outcome too, with the reason as an error. */
export async function run(request: Request, onPage: (number: number) => void): Promise<Outcome> {
  try {
    return await perform(request, onPage);
  } catch (error) {
    const position = error instanceof BibtagError ? error.position : {};
    const message = error instanceof Error ? error.message : String(error);
    return { diagnostics: [{ ...position, severity: 'error', message }] };
  }
}
