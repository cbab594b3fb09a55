// What is shown of a PDF that lacks tags: the ways on, and the accessible list that can be had at once.
import type { Product } from '../../mend-messages.js';
import { roleOf, withRole } from '../../roles.js';
import { make } from '../dom.js';
import { hint, note, noteOf, row } from './controls.js';
import type { Outcome, PdfDocument } from './document.js';
import { downloadButton } from './downloads.js';
import { namesOf, plain } from './words.js';

const FORMATS = [
  ['pdf', 'Download the list as PDF'],
  ['html', 'Download the list as HTML'],
  ['bib', 'Download the .bib'],
] as const;

function listOf({ content }: Product): HTMLElement {
  const list = make('div', { className: 'printed-list' });
  // bibtag escapes all text, and the page's policy would run no script in it.
  list.innerHTML = new TextDecoder().decode(content);
  for (const heading of list.querySelectorAll('h1, h2, h3, h4, h5, h6'))
    heading.replaceWith(make('h4', {}, ...heading.childNodes));
  // The other task's list may have the same IDs.
  for (const element of list.querySelectorAll('[id], [aria-labelledby]')) {
    element.removeAttribute('id');
    element.removeAttribute('aria-labelledby');
  }
  for (const link of list.querySelectorAll('a')) Object.assign(link, { target: '_blank', rel: 'noreferrer' });
  return list;
}

function listParts(document: PdfDocument, list: Product): HTMLElement[] {
  const notes = make('div', {});
  const buttons = FORMATS.map(([to, words]) =>
    downloadButton(document, notes, {
      words,
      suffix: '-references',
      type: to,
      produce: (run) => run('list', { pdf: document.pdf, to, fonts: withRole(document.files, 'font') }),
    }),
  );
  buttons[0]?.classList.remove('quiet');
  const doubts = list.diagnostics.map((diagnostic) => noteOf({ ...diagnostic, file: undefined, line: undefined }));
  const summary = make('summary', {}, `Notes on this list (${doubts.length})`);
  return [row(...buttons), notes, make('details', { hidden: doubts.length === 0 }, summary, ...doubts), listOf(list)];
}

export function untaggedView(
  document: PdfDocument,
  { lack, advice, list, noList }: Outcome & { kind: 'untagged' },
): HTMLElement[] {
  const way = (title: string, text: string): HTMLElement => make('li', {}, make('strong', {}, title), ` ${text}`);
  const ways = [
    way('Best: get a copy with tags.', `${plain(advice)} Then add that copy here.`),
    way(
      'Or have tags added.',
      'Acrobat Pro can do that, with “Automatically tag PDF”, and so may your library or accessibility office. Then add that copy here.',
    ),
    ...(noList
      ? []
      : [
          way(
            'Or hand out a list beside it.',
            'The list below has its references in a form that a screen reader can explain.',
          ),
        ]),
  ];
  const sources = document.files.filter((file) => roleOf(file) !== 'font');
  const unused = sources.length > 0 ? [hint(`The list is read from the PDF alone, without ${namesOf(sources)}.`)] : [];
  return [
    note(
      `${plain(lack)} Tags tell a screen reader what is a heading, a list or a link. Without them, its references cannot be mended in place.`,
    ),
    make('h3', {}, 'The ways on'),
    make('ul', {}, ...ways),
    make('h3', {}, 'Its accessible list'),
    ...unused,
    ...(list ? listParts(document, list) : [noList ? note(noList) : hint('The list is being made…')]),
  ];
}
