import { describe, expect, test } from '@jest/globals';
import { numeral } from '../../../src/documents/docx/body.js';
import { code, docx, field, fieldChar, odt, opened, paragraph, run } from '../../support/word.js';

const set = (name, value) => `<w:${name} w:val="${value}"/>`;
const style = (id, content) => `<w:style w:styleId="${id}">${content}</w:style>`;
const styles = (...all) => ({ 'word/styles.xml': `<w:styles>${all.join('')}</w:styles>` });
const italicsOf = ({ text, italics }) => italics.map(({ start, end }) => text.slice(start, end));

describe('the paragraphs of a .docx', () => {
  test.each([
    ['a field', run('See ') + field('REF a', run('Ash')), 'See Ash'],
    [
      'a field in a code',
      fieldChar('begin') + code('IF ') + field('PAGE', run('2')) + fieldChar('separate') + run('a') + fieldChar('end'),
      'a',
    ],
    [
      'links and controls',
      `<w:hyperlink>${run('a')}</w:hyperlink><w:sdt><w:sdtContent>${run('b')}</w:sdtContent></w:sdt>`,
      'ab',
    ],
    ['changes', `<w:del>${run('a')}</w:del><w:ins>${run('b')}</w:ins><w:moveFrom>${run('c')}</w:moveFrom>`, 'b'],
    ['hidden text', run('a', '<w:vanish/>') + run('b'), 'b'],
    [
      'hyphens',
      '<w:r><w:t>Ree</w:t><w:softHyphen/><w:t>d\u00ads</w:t><w:noBreakHyphen/><w:t>a\u2011b</w:t></w:r>',
      'Reeds-a-b',
    ],
    ['tabs and breaks', '<w:r><w:t>1</w:t><w:tab/><w:t>a</w:t><w:br/><w:t>b</w:t></w:r>', '1 a\nb'],
    ['symbols', '<w:r><w:sym w:font="Symbol" w:char="F062"/><w:sym w:font="Symbol" w:char="F02D"/></w:r>', 'β-'],
  ])('have what is printed of %s', (_, content, text) => {
    expect(opened(docx(paragraph(content, '<w:tabs><w:tab/></w:tabs>'))).texts).toEqual([text]);
  });

  test('are joined where the end of one is deleted, and outlast a field without an end', () => {
    const body =
      paragraph(run('a'), '<w:rPr><w:del/></w:rPr>') + paragraph(run('b') + fieldChar('begin')) + paragraph(run('c'));
    expect(opened(docx(body)).texts).toEqual(['ab', 'c']);
  });

  test('are italic and bold through styles, which cancel each other', () => {
    const parts = styles(style('A', '<w:rPr><w:i/><w:b/></w:rPr>'), style('B', set('basedOn', 'A')));
    const body =
      paragraph(run('a') + run('b', set('rStyle', 'B')) + run('c', '<w:i/>') + run('d', set('i', 0))) +
      paragraph(run('e') + run('f', set('rStyle', 'A') + '<w:b/>') + run('g', '<w:i/>'), set('pStyle', 'B'));
    const { paragraphs } = opened(docx(body, parts));
    expect(paragraphs.map(italicsOf)).toEqual([['bc'], ['e', 'g']]);
    expect(paragraphs.map(({ isBold }) => isBold)).toEqual([undefined, true]);
  });

  test('are headings by their outline level, whatever their style is called', () => {
    const parts = styles(
      style('Otsikko2', `<w:pPr>${set('outlineLvl', 1)}</w:pPr>`),
      style('Oma', set('basedOn', 'Otsikko2')),
      style('Kop3', set('name', 'heading 3')),
      style('Loop', set('basedOn', 'Loop')),
    );
    const settings = [
      ...['Oma', 'Kop3', 'Loop'].map((id) => set('pStyle', id)),
      set('pStyle', 'Oma') + set('outlineLvl', 9),
    ];
    const { paragraphs } = opened(docx(settings.map((some) => paragraph(run('a'), some)).join(''), parts));
    expect(paragraphs.map(({ headingLevel }) => headingLevel)).toEqual([2, 3, undefined, undefined]);
  });

  test('have the labels of automatic numbering', () => {
    const level = (depth, format, text) =>
      `<w:lvl w:ilvl="${depth}">${set('start', 1)}${set('numFmt', format)}${set('lvlText', text)}</w:lvl>`;
    const numbering = `<w:numbering><w:abstractNum w:abstractNumId="0">${level(0, 'decimal', '[%1]')}${level(1, 'lowerLetter', '%1%2)')}
      ${level(2, 'bullet', '\uf0b7')}</w:abstractNum><w:num w:numId="1">${set('abstractNumId', 0)}</w:num>
      <w:num w:numId="2">${set('abstractNumId', 0)}<w:lvlOverride w:ilvl="0">${set('startOverride', 7)}</w:lvlOverride></w:num></w:numbering>`;
    const item = (list, depth = 0) => `<w:numPr>${set('ilvl', depth)}${set('numId', list)}</w:numPr>`;
    const parts = { 'word/numbering.xml': numbering, ...styles(style('Item', `<w:pPr>${item(1)}</w:pPr>`)) };
    const settings = [
      item(1),
      item(1, 1),
      item(1, 1),
      set('pStyle', 'Item'),
      item(1, 1),
      item(1, 2),
      item(0),
      item(2),
      item(2),
    ];
    const { paragraphs } = opened(docx(settings.map((some) => paragraph(run('a'), some)).join(''), parts));
    expect(paragraphs.map(({ label }) => label)).toEqual([
      '[1]',
      '1a)',
      '1b)',
      '[2]',
      '2a)',
      '•',
      undefined,
      '[7]',
      '[8]',
    ]);
  });

  test('share a row, unless it is deleted', () => {
    const row = (texts, properties = '') =>
      `<w:tr>${properties}${texts.map((text) => `<w:tc>${paragraph(run(text))}</w:tc>`).join('')}</w:tr>`;
    const { paragraphs, texts } = opened(
      docx(`<w:tbl>${row(['a', 'b'])}${row(['c'], '<w:trPr><w:del/></w:trPr>')}${row(['d'])}</w:tbl>`),
    );
    expect(texts).toEqual(['a', 'b', 'd']);
    expect(paragraphs.map(({ row: own }) => own === paragraphs[0].row)).toEqual([true, true, false]);
  });

  test('include a text box once and endnotes last, but no footnotes', () => {
    const box = `<w:txbxContent>${paragraph(run('box'))}</w:txbxContent>`;
    const twice = `<w:r><mc:AlternateContent><mc:Choice>${box}</mc:Choice><mc:Fallback>${box}</mc:Fallback></mc:AlternateContent></w:r>`;
    const notes = (kind) => [
      `word/${kind}s.xml`,
      `<w:notes><w:${kind} w:id="2">${paragraph(run(kind))}</w:${kind}></w:notes>`,
    ];
    const calls = '<w:r><w:footnoteReference w:id="2"/><w:endnoteReference w:id="2"/></w:r>';
    const file = docx(
      paragraph(run('a') + twice + calls + run('b')) + paragraph(run('c')),
      Object.fromEntries(['footnote', 'endnote'].map(notes)),
    );
    expect(opened(file).texts).toEqual(['ab', 'box', 'c', 'endnote']);
  });

  test.each([
    ['TOC \\o', 'contents'],
    ['BIBLIOGRAPHY', 'bibliography'],
    ['ADDIN ZOTERO_BIBL {} CSL_BIBLIOGRAPHY', 'bibliography'],
    ['ADDIN EN.REFLIST', 'bibliography'],
    ['REF bibliography', undefined],
  ])('know that they are in the field %s', (text, madeAs) => {
    const body =
      paragraph(fieldChar('begin') + code(text) + fieldChar('separate') + run('a')) +
      paragraph(field('PAGE')) +
      paragraph(fieldChar('end') + run('c'));
    expect(opened(docx(body)).paragraphs.map((some) => some.madeAs)).toEqual([madeAs, madeAs, undefined]);
  });

  test.each([
    [run('Schilf im Moor') + run('Reeds', set('lang', 'en-GB')), 'de-DE'],
    [run('Moor') + run('Reeds of the fens', set('lang', 'en-GB')), 'en-GB'],
    [run('Moor') + run('湿地の葦について'), 'ja-JP'],
  ])('give the language of most of the text', (content, lang) => {
    const parts = styles(
      '<w:docDefaults><w:rPrDefault><w:rPr><w:lang w:val="de-DE" w:eastAsia="ja-JP"/></w:rPr></w:rPrDefault></w:docDefaults>',
    );
    expect(opened(docx(paragraph(content), parts)).lang).toBe(lang);
  });
});

describe('the paragraphs of an .odt', () => {
  test('have their text, look, level and language', () => {
    const all = `<style:style style:name="A" style:family="text"><style:text-properties fo:font-style="italic"/></style:style>
      <style:style style:name="B" style:family="text" style:parent-style-name="A"/>
      <style:style style:name="P" style:family="paragraph"><style:text-properties fo:font-weight="bold" fo:language="fi" fo:country="FI"/></style:style>`;
    const text = `<text:tracked-changes><text:p>gone</text:p></text:tracked-changes>
      <text:h text:outline-level="2" text:style-name="P">Lähteet</text:h>
      <text:bibliography><text:index-body><text:p>Ash:<text:tab/><text:span text:style-name="B">Reeds</text:span><office:annotation><text:p>no</text:p></office:annotation><text:line-break/>2004</text:p></text:index-body></text:bibliography>`;
    expect(opened(odt(text, all))).toMatchObject({
      lang: 'fi-FI',
      paragraphs: [
        { text: 'Lähteet', headingLevel: 2, isBold: true },
        { text: 'Ash: Reeds\n2004', italics: [{ start: 5, end: 10 }], madeAs: 'bibliography' },
      ],
    });
  });

  test('have the labels of lists, which may go on from an earlier one', () => {
    const list = (attributes, ...items) =>
      `<text:list text:style-name="L" ${attributes}>${items.map((item) => `<text:list-item>${item}</text:list-item>`).join('')}</text:list>`;
    const all = `<text:list-style style:name="L"><text:list-level-style-number text:level="1" style:num-prefix="[" style:num-suffix="]" style:num-format="1"/>
      <text:list-level-style-number text:level="2" style:num-format="a" text:display-levels="2"/></text:list-style>`;
    const p = '<text:p>a</text:p>';
    const text = list('xml:id="one"', p + p, p + list('', p)) + list('', p) + list('text:continue-list="one"', p);
    expect(opened(odt(text, all)).paragraphs.map(({ label }) => label)).toEqual([
      '[1]',
      undefined,
      '[2]',
      '2.a',
      '[1]',
      '[3]',
    ]);
  });
});

test.each([
  [1994, 'I', 'MCMXCIV'],
  [4, 'i', 'iv'],
  [26, 'a', 'z'],
  [28, 'A', 'BB'],
  [7, '01', '07'],
  [0, 'i', '0'],
])('the number %d in the format %s is %s', (number, format, text) => {
  expect(numeral(number, format)).toBe(text);
});
