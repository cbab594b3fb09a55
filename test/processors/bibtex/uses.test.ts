import { describe, expect, test } from '@jest/globals';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import {
  extract,
  format,
  loadBibtexStyle,
  openJob,
  prepare,
  read,
  readTags,
  toDocument,
  toHtml,
  render,
  retag,
  toBbl,
  toText,
} from '../../../src/index.js';
import { Citations } from '../../../src/pdfkit.js';
import { foreignPdf } from '../../support/foreign.js';
import { all, fixture, folderWith, list, run, tagged, tagsOf, textOf } from '../../support/index.js';
import { linksOf } from '../../support/pdf.js';
import { require } from '../../support/require.js';

const BST = { name: 'pondnat.bst', content: fixture('texmf/pondnat.bst') };
const style = loadBibtexStyle(BST);
const BIB = String.raw`
@article{reeds, author={Ash, Bo and Berg, Éva}, title={Reeds Of {Oslo}}, journal={Pond Letters}, year=2004, month=jan, volume=3,
  pages={101--112}, doi={10.1000/a_b}}
@article{sedges, author={Ash, Bo and Berg, Éva}, title={Sedges}, journal={Pond Letters}, year=2004, url={https://example.org/a%20b_c}}
@book{frogs, author={Cole, Di and others}, title={Frogs}, publisher={Mere}, year=1999, edition={Second}}
@book{toads, editor={Dahl, Ed and Eng, Fay}, title={Toads}, booktitle={Toads}, year=2001}
@incollection{newts, author={Fox, Gil}, title={Newts}, crossref={toads}, pages={1--9}}
@phdthesis{silt, author={Holt, Ida}, title={Silt}, school={Leeds}, year=2010}`;
const LIST = [
  'B. Ash and É. Berg (2004a). Reeds of Oslo. Pond Letters, vol. 3, pp. 101–112, Jan.. doi: 10.1000/a_b',
  '— (2004b). Sedges. Pond Letters. https://example.org/a%20b_c',
  'D. Cole et al. (1999). Frogs, second edition. Mere.',
  'E. Dahl and F. Eng, eds. (2001). Toads.',
  'G. Fox (2001). Newts. In Dahl et al. (2001), pp. 1–9.',
  'I. Holt (2010). Silt. PhD thesis, Leeds.',
];

const spaced = (text) => text.replaceAll('\u00a0', ' ');
const items = (source, options = {}) => list(source, { style, ...options }).map(spaced);
const textsOf = (root, type) => tagsOf(root, type).map(textOf);

async function printed(files, options = {}) {
  const job = await openJob([...files, { name: 'refs.bib', content: BIB }, BST], { to: 'text', ...options });
  return spaced(new TextDecoder().decode((await job.finish()).content));
}

describe('a list in a .bst style', () => {
  test('has the text that the style writes', () => {
    expect(items(BIB)).toEqual(LIST);
  });

  test('has its fields tagged, and its addresses as links', async () => {
    const { pdf } = await render(BIB, { style });
    const root = await readTags(pdf);
    expect(textsOf(root, 'Bib-author').slice(0, 3)).toEqual([
      'B. Ash and É. Berg',
      'B. Ash and É. Berg',
      'D. Cole et al.',
    ]);
    expect(textsOf(root, 'Bib-extradate')).toEqual(['a', 'b']);
    expect(textsOf(root, 'Bib-edition')).toEqual(['second']);
    expect(textsOf(root, 'Bib-month')[0]).toMatch(/^Jan/);
    expect(JSON.stringify(await linksOf(pdf))).toMatch(/doi\.org\/10\.1000\/a_b.*example\.org\/a%20b_c/);
  });

  test.each([
    [
      String.raw`"\href{https://example.org}{" write$ title write$ ", " write$ volume write$ "}" write$`,
      'Reeds Of Oslo',
    ],
    [
      String.raw`"\href{https://doi.org/" doi * "}{https://doi.org/" * doi * "}" * write$`,
      'https://doi.org/10.1000/a_b',
    ],
  ])('keeps a link in one piece: %s', async (code, text) => {
    const own = loadBibtexStyle(BST.content.replace(/(?<=\{article\})[^]*?end\.item/, () => `{ begin.item ${code}`));
    expect(textsOf(await tagged(BIB, { style: own, cite: ['reeds'] }), 'Link')).toEqual([text]);
  });

  test('gives back a DOI that is only the target of a link', async () => {
    const code = String.raw`doi " \href{https://doi.org/" "}{online}" put`;
    const own = loadBibtexStyle(BST.content.replace(/doi " .*put/, code));
    expect((await extract((await render(BIB, { style: own })).pdf)).text).toContain('doi = {10.1000/a_b}');
  });

  test('is printed the same from what extraction gives', async () => {
    expect(items((await extract((await render(BIB, { style })).pdf)).text)).toEqual(LIST);
  });

  test('can have its abbreviations in full', () => {
    const long = items(BIB, { abbreviations: 'long' });
    expect(long[0]).toContain('volume 3, pages 101–112, January');
    expect(long[3]).toContain('F. Eng, editors');
    expect(long[5]).toContain('Silt. Doctoral thesis, Leeds');
  });

  test.each(['thesis', 'Dissertation'])('spells out "Ph.D. %s" as one phrase', (noun) => {
    const own = loadBibtexStyle(BST.content.replace('PhD thesis', `Ph.D. ${noun}`));
    expect(items(BIB, { style: own, abbreviations: 'long' })[5]).toContain(`Doctoral ${noun.toLowerCase()}, Leeds`);
  });

  test("in a table has names for a dash, and keeps the year's letter", () => {
    expect(items(BIB, { layout: 'table' }).join('\n')).toMatch(/B\. Ash and É\. Berg \(2004b\)\.\s+Sedges/);
  });

  test('has the cited entries, with the fields of a parent that is not listed', () => {
    expect(items(BIB, { cite: ['newts'] })).toEqual(['G. Fox (2001). Newts. In Toads, pp. 1–9.']);
  });

  test.each([
    ['RIS', 'TY  - JOUR\nTI  - Reeds\nAU  - Ash, Bo\nJO  - Mere\nPY  - 2004\nER  - '],
    [
      'CSL-JSON',
      '[{"id":"a","type":"article-journal","title":"Reeds","container-title":"Mere","author":[{"family":"Ash","given":"Bo"}],"issued":{"date-parts":[[2004]]}}]',
    ],
    ["biblatex's fields", '@article{a, author={Ash, Bo}, title={Reeds}, journaltitle={Mere}, date={2004}}'],
  ])('is made from %s', (_, source) => {
    expect(items(source)).toEqual(['B. Ash (2004). Reeds. Mere.']);
  });

  test('is the same if the entries were read without the style', () => {
    const { bibliography } = prepare(read(BIB).databases[0], { style });
    const text = toText(format(bibliography, { style, heading: '' }).document);
    expect(spaced(text).trim().split('\n\n')).toEqual(LIST);
  });

  test('as a .bbl file takes its fields from the .bib file', async () => {
    const root = await tagged([{ name: 'a.bbl', content: toBbl(BIB, { style }).content }, BIB]);
    expect(textsOf(root, 'Bib-pages')).toEqual(['101–112', '1–9']);
  });
});

describe('citations in Markdown', () => {
  const paper = (text) => [{ name: 'paper.md', content: `# T\n\n${text}` }];

  test("are natbib's, by author and year", async () => {
    expect(await printed(paper('[@reeds; @sedges; @frogs], @frogs [p. 3], @silt.'))).toContain(
      '(Ash et al., 2004a,b; Cole et al., 1999), Cole et al. (1999, p. 3), Holt (2010).',
    );
  });

  test('have "et al." expanded', async () => {
    const { document } = await openJob([...paper('@frogs'), BIB, BST], { to: 'json' });
    expect(all(document.children.slice(0, -1), (node) => node.expansion === 'and others')).toHaveLength(1);
  });

  test("follow natbib's options", async () => {
    const options = { numbers: true, 'sort&compress': true };
    expect(await printed(paper('[@frogs; @sedges; @reeds], @silt.'), { options })).toContain('[1–3], Holt [4].');
  });

  test('have back references on request', async () => {
    const count = async (options) => {
      const { document } = await openJob([...paper('@silt'), BIB, BST], { to: 'json', options });
      return all(document, (node) => node.kind === 'pageReferences').length;
    };
    expect([await count({}), await count({ backref: true })]).toEqual([0, 1]);
  });
});

describe('citations in PDFKit', () => {
  async function cited(keys, options = {}) {
    const doc = new (require('pdfkit'))({ tagged: true });
    const citations = new Citations(doc, BIB, { style: loadBibtexStyle(BST, { options }) });
    for (const key of keys) citations.cite(key);
    citations.addList();
    doc.end();
    const root = await readTags(await buffer(doc));
    return { links: textsOf(root, 'Reference'), entries: textsOf(root, 'LI') };
  }

  test('leave no dash for an entry that is not listed', async () => {
    const { links, entries } = await cited(['sedges']);
    expect(links).toEqual(['Ash et al., 2004b']);
    expect(entries).toEqual([expect.stringMatching(/^B\. Ash and É\. Berg \(2004b\)\. Sedges/)]);
  });

  test('are numbered as they come, and list what an item cites', async () => {
    const { links, entries } = await cited(['silt', 'newts'], { numbers: true });
    expect(links.slice(0, 2)).toEqual(['1', '2']);
    expect(entries).toEqual([
      `[1] ${LIST[5]}`,
      '[2] G. Fox (2001). Newts. In Dahl et al. [3], pp. 1–9.',
      `[3] ${LIST[3]}`,
    ]);
  });
});

describe('retagging by a document for BibTeX', () => {
  const tex = (end) => ({
    name: 'a.tex',
    content: String.raw`\documentclass{article}\usepackage{natbib}\begin{document}\nocite{*}${end}\end{document}`,
  });
  const named = tex(String.raw`\bibliographystyle{pondnat}\bibliography{refs}`);
  const bbl = new TextDecoder().decode(toBbl(BIB, { style, cite: ['frogs', 'silt'] }).content);

  test.each([
    ['its .bib file', [named, { name: 'refs.bib', content: BIB }, BST], ['Frogs', 'Silt']],
    ['its .bbl file', [named, { name: 'a.bbl', content: bbl }], []],
    ['a typed list', [tex(bbl)], []],
  ])('takes the entries from %s', async (_, [main, ...files], titles) => {
    const find = (name) => files.find((file) => file.name === name);
    const pdf = await foreignPdf([
      ['H1', 'References'],
      ['P', LIST[2]],
      ['P', LIST[5]],
    ]);
    const result = await retag(pdf, main, {
      texFiles: (name) => find(name) && { ...find(name), isLocal: true },
      bibliography: (name) => [find(name) ?? []].flat(),
    });
    const root = await readTags(result.pdf);
    expect(tagsOf(root, 'BibEntry').map(({ title }) => title)).toEqual(['frogs', 'silt']);
    expect(textsOf(root, 'Bib-title')).toEqual(expect.arrayContaining(titles));
  });
});

test('the command finds a style through BSTINPUTS, and replaces a .bbl file only if -o names it', () => {
  const folder = folderWith({ 'refs.bib': BIB, 'refs.bbl': 'mine' });
  const env = { ...process.env, BSTINPUTS: folderWith({ 'far.bst': BST.content }) };
  const args = ['refs.bib', '--style', 'far', '--texmf', 'none', '--to', 'bbl'];
  const content = () => readFileSync(join(folder, 'refs.bbl'), 'utf8');
  expect(run(folder, args, { env }).stderr).toMatch(/not replaced/);
  expect(content()).toBe('mine');
  run(folder, [...args, '-o', 'refs.bbl'], { env });
  expect(content()).toContain(String.raw`\bibitem[Holt(2010)]{silt}`);
});

test('the command takes a style whose name is in capitals', () => {
  const folder = folderWith({ 'refs.bib': BIB, 'OLD.BST': BST.content });
  run(folder, ['refs.bib', '--style', './OLD.BST', '--texmf', 'none', '-o', 'refs.bbl']);
  expect(readFileSync(join(folder, 'refs.bbl'), 'utf8')).toContain(String.raw`\bibitem[Holt(2010)]{silt}`);
});

describe('a style with fields and functions of its own', () => {
  const style = loadBibtexStyle(String.raw`ENTRY { address date journal location year } {} {}
FUNCTION {or.none} { duplicate$ empty$ { pop$ "" } 'skip$ if$ }
FUNCTION {thesis} { "helper" }
FUNCTION {short.journal} { journal or.none "Journal of Ponds" = { "J. Ponds" } { journal or.none } if$ }
FUNCTION {item} { "\bibitem{" cite$ * "} " * swap$ * short.journal * location or.none * address or.none * " " * year or.none * write$ newline$ }
FUNCTION {phdthesis} { "Thesis " item }
FUNCTION {article} { "" item }
READ
ITERATE {call.type$}`);

  test("gets biblatex's date, location and thesis as BibTeX's", () =>
    expect(toText(toDocument('@thesis{a, date={2004}, location={Leeds}}', { style }).document)).toContain(
      '[1] Thesis Leeds 2004',
    ));

  test('has the name that it puts in place of a journal tagged', () =>
    expect(toHtml(toDocument('@article{a, journal={Journal of Ponds}}', { style }).document)).toMatch(
      /journaltitle">(?:<[^>]*>)*J\. Ponds/,
    ));
});
