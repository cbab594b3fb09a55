import { expect, test } from '@jest/globals';
import { listsInParagraphs } from '../../../src/reading/segment/in-paragraphs.js';

const ASH = 'Ash, B. (2001). Newts of Wales. Cardiff: Ufer.';
const ELM = 'Elm, C. (2010). Counting reeds. Fen Studies, 12, 45-67.';
const paragraph = (text, more = {}) => ({ text, italics: [], ...more });
const HEADING = paragraph('References', { headingLevel: 1 });
const found = (...paragraphs) => listsInParagraphs(paragraphs).flatMap(({ references }) => references);

test('automatic numbers are labels, and bullets are none', () => {
  expect(found(HEADING, paragraph(ASH, { label: '[1]' }), paragraph(ELM, { label: '[2]' }))).toEqual([
    { label: '[1]', text: ASH },
    { label: '[2]', text: ELM },
  ]);
  expect(found(HEADING, paragraph(ASH, { label: '•' }), paragraph(ELM, { label: '•' }))).toEqual([
    { text: ASH },
    { text: ELM },
  ]);
});

test.each([[['[1]', '[2]']], [['Ash01', 'Elm 2010']]])('a table has the labels %j in its first cells', (labels) => {
  const cells = [ASH, ELM].flatMap((text, index) => {
    const row = {};
    return [paragraph(labels[index], { row }), paragraph(text, { row })];
  });
  expect(found(HEADING, ...cells)).toEqual([
    { label: labels[0], text: ASH },
    { label: labels[1], text: ELM },
  ]);
});

test('a reference may be several paragraphs', () => {
  const typed = [ASH, 'Available at:', 'https://example.org/newts', '', ELM].map((text) => paragraph(text));
  expect(found(HEADING, ...typed)).toEqual([{ text: `${ASH} Available at: https://example.org/newts` }, { text: ELM }]);
});

test('a paragraph may be several references, each with its italics', () => {
  const start = ASH.length + 1 + ELM.indexOf('Fen');
  expect(found(HEADING, paragraph(`${ASH}\n${ELM}`, { italics: [{ start, end: start + 11 }] }))).toEqual([
    { text: ASH },
    { text: ELM, italics: [{ start: 32, end: 43 }] },
  ]);
});

test('a list that a manager has made needs no heading and no dates', () => {
  const made = ['Atlas of reefs', 'Pond Trust homepage', 'iNewt manual'];
  const paragraphs = made.map((text) => paragraph(text, { madeAs: 'bibliography' }));
  expect(found(paragraph('We end here.'), ...paragraphs).map(({ text }) => text)).toEqual(made);
});

test('the table of contents announces nothing, and a heading ends the list', () => {
  const lists = listsInParagraphs([
    paragraph('Bibliography', { madeAs: 'contents' }),
    paragraph('Draft of 3 May, 2020: Ash, B.'),
    HEADING,
    paragraph(ASH),
    paragraph(ELM),
    paragraph('Interviews', { headingLevel: 1 }),
    paragraph('We met the warden in 2020 and asked about the pond.'),
  ]);
  expect(lists).toEqual([{ heading: 'References', references: [{ text: ASH }, { text: ELM }] }]);
});
