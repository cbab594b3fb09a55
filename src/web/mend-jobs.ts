// The jobs of the task "Mend a PDF", each on one document.
import { read } from '../api/read.js';
import { among, kindOf, ofKind, roughText, type JobFile } from '../job/files.js';
import { mainDocumentOf } from '../job/print.js';
import { BibtagError, describeTags, openJob, readTags, reportToHtml } from '../library.js';
import { LackOfTags } from '../retag/lack-of-tags.js';
import { concat, toUtf8 } from '../support/bytes.js';
import type { ReadResult } from '../formats/read.js';
import { fromFontFile } from '../support/font-files.js';
import { whenLoaded } from '../support/loading.js';
import type { MendJobs } from './mend-messages.js';
import type { InputFile } from './messages.js';

const NO_REFERENCES = 'it has no references that can be read';

const asPdf = (file: InputFile): JobFile => ({ ...file, kind: 'pdf' });
const hasEntries = ({ databases }: ReadResult): boolean => databases.some(({ entries }) => entries.length > 0);

/** What `find` says is wrong, or the refusal that it throws. */
async function faultOf(find: () => Promise<string | undefined>): Promise<string | undefined> {
  try {
    return await find();
  } catch (error) {
    if (error instanceof BibtagError) return error.message;
    throw error;
  }
}

async function faultOfLatex(files: readonly InputFile[]): Promise<string | undefined> {
  const document = mainDocumentOf(ofKind(files, 'latex'));
  if (!document) return 'it serves only beside a LaTeX document';
  const { readLatexSources } = await import('../api/latex.js');
  const finder = among(files);
  const options = { texFiles: finder.texFiles([]), bibliography: finder.bibliographies([]) };
  const result = await whenLoaded(() => readLatexSources(document, options));
  if (hasEntries(result)) return undefined;
  return result.diagnostics.find(({ severity }) => severity === 'error')?.message ?? NO_REFERENCES;
}

/** One file that cannot be read would stop the whole job, so each is tried by itself first. */
async function sift(files: readonly InputFile[]): Promise<(string | undefined)[]> {
  const ofLatex = await faultOf(() => faultOfLatex(files));
  const faults: (string | undefined)[] = [];
  for (const file of files) {
    const kind = kindOf(file);
    if (kind === 'latex' || /\.(?:bst|[bcdl]bx|sty|cls|cfg|def)$/i.test(file.name)) faults.push(ofLatex);
    else if (kind === 'pdf') faults.push('it is named as a PDF, but is none');
    // Other files may use its abbreviations.
    else if (kind === 'entries' && /@string\b/i.test(roughText(file))) faults.push(undefined);
    else if (kind !== 'entries') faults.push('it is no list of references');
    else faults.push(await faultOf(() => whenLoaded(() => (hasEntries(read(file)) ? undefined : NO_REFERENCES))));
  }
  return faults;
}

export const MEND_JOBS: MendJobs = {
  sift,
  async retag({ pdf, sources, choices, edits }) {
    try {
      const job = await openJob([asPdf(pdf), ...sources], { task: 'retag', ...choices, edits });
      const { content, diagnostics } = await job.finish();
      if (!job.report) throw new Error('retagging has given no report');
      return { pdf: content, report: job.report, diagnostics: diagnostics.filter(({ file }) => file !== undefined) };
    } catch (error) {
      if (error instanceof LackOfTags) return { lack: error.lack, advice: error.advice };
      throw error;
    }
  },
  report: ({ report, name }) =>
    Promise.resolve({ content: concat([toUtf8(reportToHtml(report, { name }))]), diagnostics: [] }),
  extract: async (content) => (await openJob([asPdf({ name: 'mended', content })], { task: 'extract' })).finish(),
  tags: async (mended) => describeTags(await readTags(mended)),
  async list({ pdf, to, fonts = [] }) {
    const task = to === 'bib' ? 'parse' : 'print';
    const options = to === 'pdf' && { fonts: fonts.map(({ name, content }) => fromFontFile(content, name)) };
    return (await openJob([asPdf(pdf)], { task, to, ...options })).finish();
  },
};
