// One reference in a report: as it is printed, and then what has been made of it.
import { runsRightToLeft } from '../../model/text/direction.js';
import { linkTarget } from '../../model/text/links.js';
import { escapeMarkup } from '../../support/escape-markup.js';
import { groupBy } from '../../support/group-by.js';
import { element } from '../../support/html-element.js';
import { nameOfField, ORIGINS } from './names.js';
import type { ReportedCitation, ReportedField, ReportedReference, RetagReport } from './report.js';

export const idOf = (index: number): string => `reference-${index + 1}`;

/** Text from the PDF. Its `dir` also keeps any control of direction in it from reordering the report's own words. */
export function printed(text: string, lang: string, markup = escapeMarkup(text)): string {
  const isTag = /^[a-z]{2,3}(?:-[a-z\d]{1,8})*$/i.test(lang);
  return element('span', { lang: isTag ? lang : undefined, dir: runsRightToLeft(text) ? 'rtl' : 'ltr' }, markup);
}

function withFields({ label, text, fields }: ReportedReference): string {
  let html = label ? `${escapeMarkup(label)} ` : '';
  let at = 0;
  for (const { name, start, end } of fields) {
    html += escapeMarkup(text.slice(at, start));
    html += element('span', { 'data-field': name }, escapeMarkup(text.slice(start, end)));
    at = end;
  }
  return html + escapeMarkup(text.slice(at));
}

function fieldList({ text, fields, origin }: ReportedReference, lang: string): string {
  const item = (field: ReportedField): string => {
    const name = escapeMarkup(nameOfField(field.name));
    const term = element(
      'dt',
      { 'data-field': field.name },
      field.origin === origin ? name : `${name} (${field.origin})`,
    );
    return `<div>${term} <dd>${printed(text.slice(field.start, field.end), lang)}</dd></div>`;
  };
  return fields.length > 0 ? element('dl', { class: 'fields' }, fields.map(item).join('')) : '';
}

function addressToHtml(address: string): string {
  const href = /^(?:https?|ftp):\/\//i.test(address) ? linkTarget(address) : undefined;
  return element(href ? 'a' : 'span', { href, dir: 'ltr' }, escapeMarkup(address));
}

/** Citations that read alike are shown once, with their pages. */
export function citationsToHtml(citations: readonly ReportedCitation[], lang: string): string {
  const described = [...groupBy(citations, ({ text }) => text)].map(([text, places]) => {
    const pages = [...new Set(places.map(({ page }) => page))];
    return `“${printed(text, lang)}” on ${pages.length === 1 ? 'page' : 'pages'} ${pages.join(', ')}`;
  });
  return described.join('; ');
}

const detail = (name: string, content: string, kind = 'detail'): string =>
  content && element('p', { class: kind }, `<b>${name}:</b> ${content}`);

export function referenceToHtml(reference: ReportedReference, index: number, report: RetagReport): string {
  const { lang, hasCitations } = report;
  const { page, origin, key, text, place, unsure, links, citations } = reference;
  const facts = [`page ${page}`, ORIGINS[origin], ...(key ? [`key <bdi>${escapeMarkup(key)}</bdi>`] : [])];
  const dir = runsRightToLeft(text) ? 'rtl' : undefined;
  const noCitation = hasCitations && place === 'list' ? 'none found' : '';
  const parts = [
    `<h4>Reference ${index + 1}<span>, ${facts.join(', ')}</span></h4>`,
    element('p', { class: 'printed', dir }, printed(text, lang, withFields(reference))),
    ...unsure.map((doubt) => detail('Check', escapeMarkup(doubt), 'detail check')),
    fieldList(reference, lang),
    detail('Links', links.map(addressToHtml).join(', ')),
    detail('Citations', citationsToHtml(citations, lang) || noCitation),
  ];
  return element('li', { id: idOf(index) }, parts.filter(Boolean).join('\n'));
}
