// The part of a report that lists what a person has to look at, each kind with what it means.
import { escapeMarkup } from '../../support/escape-markup.js';
import { element } from '../../support/html-element.js';
import { findingsOf } from './findings.js';
import { bullets } from './page.js';
import { citationsToHtml, idOf, printed } from './reference-html.js';
import type { RetagReport, UnlinkedCitation } from './report.js';

/** In characters. That is enough for a name, a year and the start of a title. */
const LONGEST_MENTION = 60;

const UNCHECKED =
  'the order of reading, the headings, the tables, the formulas, and drawings that are not tagged as figures have to be checked by eye';

function firstWords(text: string): string {
  if (text.length <= LONGEST_MENTION) return text;
  const space = text.lastIndexOf(' ', LONGEST_MENTION);
  return `${text.slice(0, space > LONGEST_MENTION / 2 ? space : LONGEST_MENTION)}…`;
}

function section(heading: string, advice: string, items: readonly string[]): string {
  if (items.length === 0) return '';
  return `<h3>${heading} (${items.length})</h3>\n<p class="advice">${advice}</p>\n${bullets(items)}\n`;
}

export function attentionToHtml(report: RetagReport): string {
  const { references, lang, remarks } = report;
  const { unsure, untagged, unlinked, uncited, lacksCitations } = findingsOf(report);

  const mention = (index: number): string => {
    const reference = references[index];
    if (!reference) return '';
    const words = printed(firstWords(`${reference.label ?? ''} ${reference.text}`.trim()), lang);
    return `${element('a', { href: `#${idOf(index)}` }, words)} (reference ${index + 1}, page ${reference.page})`;
  };
  const withDoubts = (index: number): string =>
    `${mention(index)}: ${escapeMarkup(references[index]?.unsure.join('; ') ?? '')}`;
  const withCandidates = (citation: UnlinkedCitation): string => {
    const place = citationsToHtml([citation], lang);
    return citation.candidates.length > 0 ? `${place} may mean:${bullets(citation.candidates.map(mention))}` : place;
  };
  const general = lacksCitations ? [...remarks, 'no citation of any entry in the list was found'] : remarks;

  const sections = [
    section(
      'The rest of the document',
      'It was tagged by a machine, and needs a check. The file does not claim to be PDF/UA.',
      report.machineTagged ? [...report.machineTagged.map(escapeMarkup), UNCHECKED] : [],
    ),
    section(
      'References with unsure fields',
      'Compare the fields with the printed text. To correct one, give its entry in a source and retag the file again.',
      unsure.map(withDoubts),
    ),
    section('References that are not tagged', 'Their fields have no tags.', untagged.map(mention)),
    section(
      'Citations without an entry',
      'These look like citations, but no entry was found for them. They have no link.',
      unlinked['no-entry'].map(withCandidates),
    ),
    section(
      'Ambiguous citations',
      'It is not sure which entry these mean, so they have no link.',
      unlinked.ambiguous.map(withCandidates),
    ),
    section(
      'Citations that cannot be linked',
      'These are part of something that no tag can divide, such as a formula.',
      unlinked.inseparable.map(withCandidates),
    ),
    section(
      'Entries that are never cited',
      'No citation of these was found. One may still be there, in a form that was not recognised.',
      uncited.map(mention),
    ),
    section('Remarks', 'These concern the whole file.', general.map(escapeMarkup)),
  ];
  return sections.join('') || '<p>Nothing was noticed.</p>';
}
