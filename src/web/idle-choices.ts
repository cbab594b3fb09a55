// The choices that can have no effect on an input. The page switches their controls off, and a job leaves them out.
import { read } from '../api/read.js';
import { whenLoaded } from '../support/loading.js';
import { roughText } from '../job/files.js';
import { isWordFile } from '../documents/docx/index.js';
import { formatOf } from '../formats/recognise.js';
import type { Choices, IdleChoices, InputFile } from './messages.js';
import { roleOf } from './roles.js';
import type { Selection } from './selection.js';

const IDLE = {
  biblatex: { names: ['style', 'lang'], reason: 'A LaTeX document chooses its own style and language.' },
  bibtex: {
    names: ['style', 'lang', 'options'],
    reason: 'A LaTeX document chooses its own style and language, and its BibTeX style decides on names and links.',
  },
  styleFile: { names: ['options'], reason: 'A CSL or BibTeX style decides on names and links by itself.' },
  finished: { names: ['style', 'options', 'annotations'], reason: 'A list that BibTeX has made keeps its text.' },
  printed: {
    names: ['options', 'annotations'],
    reason: 'This list keeps its text. Choose a style to change its names and links.',
  },
} satisfies Record<string, IdleChoices>;

const usesBiblatex = (file: InputFile): boolean =>
  /^[^%\n]*\\(?:addbibresource|printbibliography|(?:usep|RequireP)ackage.*\{biblatex)/m.test(roughText(file));

/** A Word file keeps its text only if no reference manager has left entries in it, which reading it tells. */
async function isPrinted({ name, content }: Selection['sources'][number]): Promise<boolean> {
  if (typeof content === 'string' || !isWordFile(content))
    return formatOf(roughText({ content }), name) === undefined && !roughText({ content }, 99).includes('\0');
  return (await whenLoaded(() => read({ name, content }))).diagnostics.some(({ message }) =>
    message.startsWith('the fields are read from the printed text'),
  );
}

export async function idleChoicesOf(
  files: readonly InputFile[],
  { paper, csl, sources }: Selection,
  { style }: Choices,
): Promise<IdleChoices | undefined> {
  if (paper && roleOf(paper) === 'latex')
    return files.some((file) => /latex|resource/.test(roleOf(file)) && usesBiblatex(file))
      ? IDLE.biblatex
      : IDLE.bibtex;
  const [source, second] = sources;
  const alone = second ? undefined : source;
  if (alone && formatOf(roughText(alone), alone.name) === 'thebibliography') return IDLE.finished;
  if (style === undefined ? csl !== undefined : files.some(({ name }) => name === style)) return IDLE.styleFile;
  return alone && !paper && style === undefined && (await isPrinted(alone)) ? IDLE.printed : undefined;
}
