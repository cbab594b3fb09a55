// Which of the page's tasks a drop of files is for.
import { kindOf, lastPartOf, roughText } from '../job/files.js';
import type { InputFile } from './messages.js';

/** By its content alone: a download may have lost its ending, and a page of errors may be saved as `thesis.pdf`. */
export const isPdf = (file: InputFile): boolean => roughText(file, 1024).includes('%PDF-');

/** As in `![A plot](figures/plot.pdf)`, `[plot]: plot.pdf` or `<img src="plot.pdf">`. A plain link shows no picture. */
function showsPicture(paper: InputFile, picture: InputFile): boolean {
  const name = lastPartOf(picture.name);
  const spellings = [name, encodeURI(name)].flatMap((own) => Array.from('/(<"\' :', (before) => before + own));
  const namesIt = (block: string): boolean => spellings.some((spelling) => block.includes(spelling));
  const text = roughText(paper).normalize();
  const hasPictureIn = (block: string): boolean =>
    /!\[|<img\s/.test(block) || (/^ {0,3}\[[^\]\n]{1,200}\]:/m.test(block) && text.includes('!['));
  return text.split(/\n\r?\n/).some((block) => namesIt(block) && hasPictureIn(block));
}

/** A PDF is to be mended, unless a paper, in the drop or `listed` before it, shows it as a picture. */
export function taskFor(
  drop: readonly InputFile[],
  listed: readonly InputFile[],
  shown: 'mend' | 'list',
): { readonly mend: readonly InputFile[]; readonly list: readonly InputFile[] } {
  const papers = [...drop, ...listed].filter((file) => kindOf(file) === 'markdown');
  const pdfs = drop.filter(isPdf);
  const toMend = pdfs.filter((pdf) => !papers.some((paper) => showsPicture(paper, pdf)));
  if (toMend.length < pdfs.length) return { mend: toMend, list: drop.filter((file) => !toMend.includes(file)) };
  return pdfs.length > 0 || shown === 'mend' ? { mend: drop, list: [] } : { mend: [], list: drop };
}
