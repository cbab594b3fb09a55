import { describe, expect, test } from '@jest/globals';
import { reportToHtml } from '../../src/index.js';
import { tallyOf } from '../../src/retag/report/findings.js';
import { overviewToHtml } from '../../src/retag/report/overview.js';
import { REPORT, reported } from '../support/retag-report.js';

const plain = (html) => html.replace(/<[^>]*>/g, '').trim();
const every = (html, pattern) => [...html.matchAll(pattern)].map(([, found]) => found);
const headingsOf = (html) => every(html, /<h[1-3][^>]*>(.*?)<\/h/g).map(plain);
const under = (html, heading) =>
  plain(
    html
      .split(`<h3>${heading}`)[1]
      .split(/<h[23]/)[0]
      .split('</p>')[1],
  ).split(/\n+/);
const itemOf = (html, number) => html.split(`<li id="reference-${number}">`)[1].split('</li>')[0];
const only = (...references) => ({ ...REPORT, references, unlinked: [], remarks: [] });

describe('a report', () => {
  const html = reportToHtml(REPORT, { name: 'teich.pdf' });

  test('has a summary, what needs attention, the references, and a place to sign', () => {
    expect(headingsOf(html)).toEqual([
      'Report on the references of teich.pdf',
      'Summary',
      'What needs attention',
      'References with unsure fields (1)',
      'References that are not tagged (1)',
      'Citations without an entry (1)',
      'Ambiguous citations (1)',
      'Citations that cannot be linked (1)',
      'Entries that are never cited (2)',
      'Remarks (1)',
      'References',
      'In the reference list (4)',
      'In notes (1)',
      'Sign-off',
    ]);
    expect(plain(html)).toContain('The PDF has 12 pages, with 5 references. 8 things need attention.');
    expect(every(html, /<td>(\d+)/g)).toEqual(['1', '3', '1', '1', '3', '3']);
  });

  test('names a reference by its printed label and first words, and leads to it', () => {
    expect(under(html, 'References with unsure')).toEqual([
      '[2] Ash, B. (2004). Schilf und Binsen an den Ufern der… (reference 2, page 9): &quot;Reef Trust&quot; may be the publisher',
    ]);
    expect(under(html, 'Ambiguous').map((line) => line.slice(0, 30))).toEqual([
      '“Ash 2004” on page 6 may mean:',
      '[1] Ash, B. (2004). Molche im ',
      '[2] Ash, B. (2004). Schilf und',
    ]);
    expect(every(html, / id="(.*?)"/g)).toEqual(expect.arrayContaining(every(html, /href="#(.*?)"/g)));
  });

  test('shows a reference as printed, and then its fields by name, its links and its citations', () => {
    const item = itemOf(html, 1);
    const [heading, printed, , links, citations] = plain(item).replaceAll('&amp;', '&').split('\n');
    const [{ text, links: addresses }] = REPORT.references;
    expect([heading, printed, links, citations]).toEqual([
      'Reference 1, page 9, matched with a source, key molche',
      `[1] ${text}`,
      `Links: ${addresses[0]}`,
      'Citations: “[1]” on pages 2, 5',
    ]);
    expect(every(item, /<dt[^>]*>(.*?)<\/dd>/g).map(plain)).toEqual([
      'author Ash, B.',
      'year 2004',
      'title Molche im Teich',
      'journal Teichkunde',
      'volume 3',
      'pages 4–9',
      expect.stringMatching(/^URL \(parsed\) https:/),
    ]);
  });

  test('gives printed text its language and direction', () => {
    expect(html).toContain('<html lang="en">');
    expect(itemOf(html, 3)).toContain('<span lang="de" dir="ltr">[3] <span data-field="author">Ulme');
    expect(itemOf(html, 5)).toContain('<span lang="de" dir="rtl">');
    expect(reportToHtml({ ...REPORT, lang: 'x y' })).not.toContain('x y');
  });

  test('calls an entry uncited only where that can be known', () => {
    // The second may be meant by "Ash 2004", and the fifth is in a note.
    expect(under(html, 'Entries that are never')).toEqual([
      '[3] Ulme, C. (1950). Moos. (reference 3, page 9)',
      '[4] Gespräch am Ufer (reference 4, page 10)',
    ]);
    const notSought = reportToHtml({ ...REPORT, hasCitations: false, unlinked: [] });
    expect(notSought).toContain('Citations were not looked for.');
    expect(notSought).not.toMatch(/never cited|none found/);
    const noneFound = reportToHtml(only(reported('Moos.'), reported('Farn.')));
    expect(under(noneFound, 'Remarks')).toEqual(['no citation of any entry in the list was found']);
    expect(noneFound).not.toContain('never cited');
  });

  test('says so if nothing needs attention, and if no PDF was written', () => {
    expect(reportToHtml(only(REPORT.references[0]))).toContain('Nothing was noticed that needs attention.');
    expect(reportToHtml(REPORT, { dryRun: true })).toContain('no PDF was written');
    expect(html).not.toContain('no PDF was written');
  });

  test('takes no text for markup', () => {
    const odd = '"><q>';
    const citation = { text: odd, page: 1 };
    const more = { label: odd, key: odd, unsure: [odd], links: [`http://a.org/${odd}`, odd], citations: [citation] };
    const report = {
      ...only(reported(`${odd} a${odd} ${odd}`, { [odd]: `a${odd}` }, more)),
      lang: odd,
      unlinked: [{ ...citation, problem: 'ambiguous', candidates: [0] }],
      remarks: [odd],
    };
    expect(reportToHtml(report, { name: odd })).not.toContain('<q>');
    const file = { input: odd, output: odd, report: odd, counts: tallyOf(report), warnings: [odd] };
    expect(overviewToHtml({ dryRun: false, files: [file], failed: [{ input: odd, errors: [odd] }] })).not.toContain(
      '<q>',
    );
  });

  test('links only http, https and ftp', () => {
    const links = [
      'http://a.org',
      'HTTPS://a.org',
      'ftp://a.org',
      'javascript:a//http://a',
      'mailto:a@a.org',
      'file:///a',
      'a.org',
    ];
    expect(every(reportToHtml(only(reported('Moos.', {}, { links }))), /href="([^#].*?)"/g)).toEqual(links.slice(0, 3));
  });
});

test('an overview leads to each report and PDF, whatever its name', () => {
  const file = {
    input: 'in/a #1.pdf',
    output: 'x/a #1.pdf',
    report: 'a:b.report.html',
    counts: tallyOf(REPORT),
    warnings: [],
  };
  const html = overviewToHtml({
    dryRun: false,
    files: [file],
    failed: [{ input: 'b.pdf', errors: ['the PDF has no tags'] }],
  });
  expect(every(html, /href="(.*?)"/g)).toEqual(['a%3Ab.report.html', 'x/a%20%231.pdf']);
  expect(plain(html)).toMatch(/Done: 1, of which 1 needs attention. Failed: 1.[^]*b.pdf: the PDF has no tags/);
});
