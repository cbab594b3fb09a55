// The page's jobs, on the files that it has been given.
import type { LatexOptions } from '../api/latex.js';
import { auxInputsOf } from '../formats/latex/aux-file.js';
import {
  BibtagError,
  compose,
  describeTags,
  extract,
  latexToDocument,
  readCitedKeys,
  readMarkdown,
  readTags,
  retag,
  toDocument,
  toHtml,
  toPdf,
  translateFormulas,
  whenLoaded,
  type FormatResult,
  type RenderOptions,
} from '../library.js';
import { describeSummary } from '../retag/result.js';
import { kindOf, type FileKind, type InputFile, type Job, type Outcome } from './messages.js';

const textOf = ({ content }: InputFile): string => new TextDecoder().decode(content);

class Inputs {
  constructor(readonly files: readonly InputFile[]) {}

  of(kind: FileKind): InputFile[] {
    return this.files.filter((file) => kindOf(file) === kind);
  }

  /** A browser gives files without their folders. */
  named(path: string): InputFile | undefined {
    return this.files.find(({ name }) => name.normalize() === path.replace(/^.*\//, '').normalize());
  }

  /** The `.aux` and `.bcf` files, but for those of chapters, which another takes in. */
  get citations(): InputFile[] {
    const files = this.of('citations');
    const taken = files.flatMap((file) =>
      auxInputsOf(textOf(file))
        .map((path) => this.named(path))
        .filter((other) => other !== file),
    );
    return files.filter((file) => !taken.includes(file));
  }

  get pdf(): Uint8Array {
    const [file] = this.of('pdf');
    if (!file) throw new BibtagError('usage', 'add a PDF first');
    return file.content;
  }

  /** Of several `.tex` files, the one that includes the others. */
  get latex(): InputFile | undefined {
    const all = this.of('latex');
    return all.find((file) => /^[^%\n]*\\documentclass(?!.*\{subfiles\})/m.test(textOf(file))) ?? all[0];
  }

  get resolvers(): Pick<LatexOptions, 'texFiles' | 'bibliography'> {
    return {
      texFiles: (name) => {
        const file = this.named(name);
        return file && { ...file, isLocal: true };
      },
      bibliography: (name) => this.named(name),
    };
  }
}

function documentOf(inputs: Inputs, { style: name, lang, ...choices }: Job['choices']): FormatResult {
  const styleOf = (own: string | undefined): RenderOptions['style'] => {
    const file = own === undefined ? undefined : inputs.named(own);
    return file ? { csl: textOf(file) } : own;
  };
  const common = { ...choices, resolve: (path: string): Uint8Array | undefined => inputs.named(path)?.content };
  if (inputs.latex) {
    // Pasted entries have no name that the document could give.
    const pasted = inputs.of('entries').some((file) => !file.name.includes('.'));
    return latexToDocument(inputs.latex, {
      ...common,
      ...inputs.resolvers,
      sources: pasted ? inputs.of('entries') : undefined,
    });
  }
  const cite = inputs.citations.flatMap((file) => readCitedKeys(file, { resolve: common.resolve }));
  const options = { ...common, lang, style: styleOf(name), cite: cite.length > 0 ? cite : undefined };
  const [markdown, second] = inputs.of('markdown');
  if (second) throw new BibtagError('usage', 'there are several Markdown files; remove all but one');
  if (!markdown) return toDocument(inputs.of('entries'), options);
  const { manuscript, csl, diagnostics } = readMarkdown(markdown);
  if (csl && !options.style && !inputs.named(csl))
    throw new BibtagError('input', `the paper names the style ${csl}; add that file, or choose a style`);
  const composed = compose(manuscript, inputs.of('entries'), { ...options, style: options.style ?? styleOf(csl) });
  return { ...composed, diagnostics: [...diagnostics, ...composed.diagnostics] };
}

async function perform({ task, files, choices }: Job, onPage: (number: number) => void): Promise<Outcome> {
  const inputs = new Inputs(files);
  if (task === 'tags') return { content: describeTags(await readTags(inputs.pdf)), diagnostics: [] };
  if (task === 'extract') {
    const { text, diagnostics } = await extract(inputs.pdf);
    return { content: text, diagnostics };
  }
  if (task === 'retag') {
    const sources = inputs.latex
      ? [{ ...inputs.latex, name: inputs.latex.name.replace(/(?:\.tex)?$/, '.tex') }]
      : inputs.of('entries');
    if (sources.length === 0)
      throw new BibtagError('usage', 'add the references that the PDF lists first, such as its .bib file');
    const abbreviations = choices.abbreviations === 'spoken' ? 'spoken' : undefined;
    const { pdf, summary, diagnostics } = await retag(inputs.pdf, sources, {
      ...inputs.resolvers,
      lang: choices.lang,
      abbreviations,
    });
    return { content: pdf, summary: describeSummary(summary), diagnostics };
  }
  const { document, diagnostics } = await whenLoaded(() => documentOf(inputs, choices));
  if (task !== 'pdf')
    return { content: toHtml(await translateFormulas(document), { fragment: task === 'list' }), diagnostics };
  const result = await toPdf(document, { standard: choices.standard, onPage });
  return { content: result.pdf, diagnostics: result.diagnostics };
}

/** A job that fails has an outcome too, with the reason as an error. */
export async function run(job: Job, onPage: (number: number) => void): Promise<Outcome> {
  try {
    return await perform(job, onPage);
  } catch (error) {
    const position = error instanceof BibtagError ? error.position : {};
    return {
      diagnostics: [
        { ...position, severity: 'error', message: error instanceof Error ? error.message : String(error) },
      ],
    };
  }
}
