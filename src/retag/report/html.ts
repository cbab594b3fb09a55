// A report as a page, for a person to read and sign.
import { element } from '../../support/html-element.js';
import { counted } from '../../support/words.js';
import { attentionToHtml } from './attention-html.js';
import { tallyOf } from './findings.js';
import { bullets, pageOf } from './page.js';
import { referenceToHtml } from './reference-html.js';
import type { ReportedReference, RetagReport } from './report.js';

export interface ReportHtmlOptions {
  /** The name of the PDF, for the title. */
  readonly name?: string;
  /** The page is to say that no PDF has been written. */
  readonly dryRun?: boolean;
}

const PARTS = {
  summary: 'Summary',
  attention: 'What needs attention',
  references: 'References',
  'sign-off': 'Sign-off',
};
const PLACES = { list: 'In the reference list', note: 'In notes' } as const;

const heading = (id: keyof typeof PARTS): string => element('h2', { id }, PARTS[id]);

function summaryToHtml(report: RetagReport): string {
  const { references, matched, parsed, untagged, links, citations, findings } = tallyOf(report);
  const rows = {
    'References matched with a source': matched,
    'References parsed from the text': parsed,
    'References not tagged': untagged,
    'Links to addresses': links,
    ...(report.hasCitations && {
      'Citations of entries': citations,
      'Citations left without a link': report.unlinked.length,
    }),
  };
  const cells = Object.entries(rows).map(([name, count]) => `<tr><th scope="row">${name}</th><td>${count}</td></tr>\n`);
  const size = `The PDF has ${counted(report.pages, 'page')}, with ${counted(references, 'reference')}.`;
  const verdict = findings > 0 ? counted(findings, 'thing needs', 'things need') : 'Nothing was noticed that needs';
  const omitted = report.hasCitations ? '' : ' Citations were not looked for.';
  return `<p>${size} <strong>${verdict} attention.</strong>${omitted}</p>
<table aria-labelledby="summary">\n${cells.join('')}</table>
<p>A matched field has its value from a source, such as a .bib file. A parsed one is read from the printed text alone, and may be
wrong even where no doubt is noted. Pages count from the first page of the file, whatever number is printed on them.</p>`;
}

function referencesToHtml(report: RetagReport, place: ReportedReference['place']): string {
  const items = report.references.flatMap((reference, index) =>
    reference.place === place ? [`${referenceToHtml(reference, index, report)}\n`] : [],
  );
  if (items.length === 0) return '';
  // Safari hides that a list without markers is one, unless it has the role.
  const list = element('ol', { class: 'references', role: 'list' }, `\n${items.join('')}`);
  return `<h3>${PLACES[place]} (${items.length})</h3>\n${list}`;
}

/** The report of a retagging as one HTML file, which needs no other and has no scripts. */
export function reportToHtml(report: RetagReport, { name, dryRun = false }: ReportHtmlOptions = {}): string {
  const contents = Object.entries(PARTS).map(([id, title]) => element('a', { href: `#${id}` }, title));
  return pageOf(name ? `Report on the references of ${name}` : 'Report on the references', [
    element('nav', { 'aria-label': 'Contents' }, bullets(contents)),
    heading('summary'),
    dryRun ? '<p class="check">This was a dry run: no PDF was written. The report shows what would be tagged.</p>' : '',
    report.machineTagged
      ? '<p class="check">Apart from its references, this document was tagged by a machine, and needs a check.</p>'
      : '',
    summaryToHtml(report),
    heading('attention'),
    attentionToHtml(report),
    heading('references'),
    referencesToHtml(report, 'list') + referencesToHtml(report, 'note') || '<p>There are none to show.</p>',
    `<div class="signature">${heading('sign-off')}\n<p>Checked by:</p>\n<p>Date:</p>\n<p>Signature:</p></div>`,
  ]);
}
