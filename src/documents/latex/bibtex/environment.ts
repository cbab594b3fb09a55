// The heading and the labels of a list are in the document's definition of `thebibliography`. So that is run, with commands
// in place of `\section` and `\list` that note what they are given.
import type { Conventions } from '../../../formats/thebibliography/conventions.js';
import type { Session } from '../../../processors/biblatex/session.js';
import { runPrelude } from '../../../tex/processor/latex.js';
import { constant } from '../../../tex/processor/primitives.js';
import { END, inGroup } from '../../../tex/processor/token.js';
import { textSetBy } from '../foreign-code.js';

const WITH_CHAPTERS = /^(?:\w*book|\w*report|\w*thesis|memoir|scrreprt|ctexrep)\.cls$/;
/** A class for theses may be built on one of these. */
const WITHOUT_CHAPTERS = /^(?:(?:ext)?article|scrartcl|amsart|ctexart)\.cls$/;
/** Stands for an item's number. */
const NUMBER = 9876;

const STANDARD = String.raw`
\def\@biblabel#1{[#1]}\def\@openbib@code{}\let\endthebibliography\relax
\def\thebibliography#1{\section*{\bib@name}\list{\@biblabel{\@arabic\c@enumiv}}{}}
`;

export const OF_NATBIB = String.raw`
\def\bibsection{\section*{\bib@name}}\def\bibnumfmt{\@biblabel}
\def\thebibliography#1{\bibsection\list{\bibnumfmt{\@arabic\c@enumiv}}{}}
`;

export interface Look {
  /** Empty if the list has none. */
  readonly heading: string;
  readonly aroundLabel: Conventions['aroundLabel'];
}

export function addEnvironment({ tex, loader }: Session): void {
  runPrelude(tex, STANDARD);
  tex.expandable('bib@name', () => {
    const loads = (classes: RegExp): boolean => [...loader.loaded].some((file) => classes.test(file));
    const hasChapters = !loads(WITHOUT_CHAPTERS) && (loads(WITH_CHAPTERS) || tex.isDefined('@makechapterhead'));
    tex.push([tex.cs(hasChapters ? 'bibname' : 'refname')]);
  });
}

/** What a list would look like at this place. */
export function lookOfList(session: Session): Look {
  const { tex } = session;
  const headings: string[] = [];
  const labels: string[] = [];
  const above = textSetBy(session, [tex.cs('thebibliography'), ...inGroup(tex.tokenize('99'))], () => {
    for (const counter of ['c@enumi', 'c@enumiv', 'c@NAT@ctr']) tex.assign(counter, constant(NUMBER));
    session.assignCommands(['part', 'chapter', 'section', 'subsection', 'addchap', 'addsec', 'bibheading'], () => {
      tex.skipArguments('so');
      headings.push(textSetBy(session, tex.argument()));
    });
    session.assignCommands(['list'], () => {
      const format = tex.argument();
      tex.argument();
      const label = textSetBy(session, format);
      // Labels such as [Knu86] go through `\@biblabel`, even where the list has no format for numbers.
      if (label.includes(String(NUMBER)) || tex.isDefined('@lbibitem')) labels.push(label);
      // What follows sets lengths and penalties, which only a typesetter understands.
      while (tex.next() !== END);
    });
  });
  const [label = textSetBy(session, tex.tokenize(`\\@biblabel{${NUMBER}}`))] = labels;
  const [before = '', after] = label.split(String(NUMBER));
  return {
    heading: headings.find(Boolean) ?? (headings.length === 0 && /^\p{L}[\p{L}\s]{3,60}$/u.test(above) ? above : ''),
    aroundLabel: after === undefined ? false : [before, after],
  };
}
