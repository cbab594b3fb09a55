import { describe, expect, test } from '@jest/globals';
import { listsInText } from '../../../src/reading/segment/in-text.js';
import { Report } from '../../../src/support/diagnostics.js';

const ASH = 'Ash, B. (2001). Newts of Wales and the ponds that they live in. Cardiff: Ufer.';
const ELM = 'Elm, C., & Fir, D. (2010). Counting reeds by night. Fen Studies, 12(3), 45-67.';
const OAK = 'Oak, E. (1999). A history of the ditch, from its digging to today. Pond Press.';
const ALL = [ASH, ELM, OAK];
const PROSE =
  'The ponds of the valley were dug for cattle and have since been left to themselves so that most of them are now ' +
  'shaded by willows and hold little water in summer. We walked to each of them twice and counted what we could see ' +
  'from the bank without disturbing the animals or the people who own the land.';

const references = (text, isByLine) => listsInText(text, isByLine).flatMap((list) => list.references);
const texts = (text) => references(text).map((reference) => reference.text);
const outline = (text) => listsInText(text).map((list) => [list.heading, list.references.length]);
const wrapped = (text, indent = '') => text.match(/\S.{0,34}(?=\s|$)/g).join(`\n${indent}`);

describe('where a reference starts', () => {
  test.each([
    ['lines', ALL.join('\n')],
    ['blank lines', ALL.map((text) => wrapped(text)).join('\n\n')],
    ['hanging indents', ALL.map((text) => wrapped(text, '    ')).join('\r\n')],
    ['indented first lines', ALL.map((text) => `\t${wrapped(text)}`).join('\n')],
    ['the words alone', ALL.map((text) => wrapped(text)).join('\n')],
    ['bullets', ALL.map((text) => `• ${wrapped(text)}`).join('\n')],
  ])('by %s', (_, text) => {
    expect(texts(text)).toEqual(ALL);
  });

  test.each([
    [['[1]', '[2]', '[3]']],
    [['1.', '2.', '3.']],
    [['(1)', '(2)', '(3)']],
    [['1', '2', '3']],
    [['1-', '2-', '3-']],
    [['1 –', '2 –', '3 –']],
    [['Q1', 'Q2', 'Q3']],
    [['1:', '2a:', '2b:']],
    [['[7]', '[2]', '[8]']],
    [['[Ash01]', '[Elm 2010]', '[O+99]']],
    [['Ash01', 'EF10', 'Oak99']],
  ])('by the labels %j', (labels) => {
    const text = ALL.map((reference, index) => `${labels[index]} ${wrapped(reference)}`).join('\n');
    expect(references(text)).toMatchObject(ALL.map((reference, index) => ({ label: labels[index], text: reference })));
  });

  test('a number or a bracket that a line happens to start with is no label', () => {
    expect(texts(`1. Ash, B.: Newts, vol.\n2. Ufer, 2001.\n2. ${ELM}`)).toEqual([
      'Ash, B.: Newts, vol. 2. Ufer, 2001.',
      ELM,
    ]);
    expect(texts(`[A] Ash, B. Newts, 2001.\n[Online]. Ufer.\n[E] ${ELM}`)).toEqual([
      'Ash, B. Newts, 2001. [Online]. Ufer.',
      ELM,
    ]);
  });

  test('references that run on in one line are parted at their labels', () => {
    expect(texts(`[1] ${ASH} [2] ${ELM} [3] ${OAK}`)).toEqual(ALL);
  });

  test('an address on a line of its own belongs to the line before', () => {
    expect(texts(`${ASH}\nhttps://example.org/newts\n${ELM}\n${OAK}`)).toEqual([
      `${ASH} https://example.org/newts`,
      ELM,
      OAK,
    ]);
  });

  test('a list may be addresses alone', () => {
    const addresses = ['https://example.org/newts', 'www.example.org/reeds', 'https://example.org'];
    expect(texts(`Sources\n${addresses.join('\n')}`)).toEqual(addresses);
  });

  test('a count of pages or a semicolon may end a reference', () => {
    const list = [
      'Bo Ash, Newts, Ufer, 2001, 272 pp.',
      'Cy Elm, Fen Stud. 12 (2010) 45;',
      'Ed Oak, Ditches, Pond Press, 1999.',
    ];
    expect(texts(list.join('\n'))).toEqual(list);
  });

  test('a rule for the same names starts a reference', () => {
    const again = '———. 2003. More newts. Ufer.';
    expect(texts([wrapped(ASH), again, wrapped(ELM)].join('\n'))).toEqual([ASH, again, ELM]);
  });

  test('each has its line', () => {
    expect(references(`\n${ASH}\n\n\n${ELM}`).map(({ line }) => line)).toEqual([2, 5]);
  });
});

describe('where the lists are', () => {
  test('under the heading, not its line in the contents, and up to the appendix', () => {
    const paper = ['Contents', 'References', 'Appendix', '', PROSE, '', '7 References', ...ALL, '', 'Appendix A', ASH];
    expect(outline(paper.join('\n'))).toEqual([['References', 3]]);
  });

  test('prose after the last reference is no part of it', () => {
    expect(
      texts(
        ['References', ...ALL.map((text, index) => `${index + 1}. ${text}`), PROSE]
          .map((text) => wrapped(text))
          .join('\n'),
      ),
    ).toEqual(ALL);
  });

  test('subheadings divide a list, whether or not its numbers go on', () => {
    const parts = [
      ['Bücher', 2],
      ['Internetquellen', 1],
    ];
    expect(outline(`# Literatur\n\nBücher\n${ASH}\n${ELM}\n\nInternetquellen\n${OAK}`)).toEqual(parts);
    expect(outline(`Literatur\n\nBücher\n[1] ${ASH}\n[2] ${ELM}\n\nInternetquellen\n[3] ${OAK}`)).toEqual(parts);
    expect(outline(`Bücher\n1. ${ASH}\n2. ${ELM}\n\nInternetquellen\n1. ${OAK}`)).toEqual(parts);
  });

  test('each chapter may have a list', () => {
    const chapter = [PROSE, PROSE, 'References', ...ALL].join('\n\n');
    expect(outline(`${chapter}\n\n${chapter}`)).toEqual([
      ['References', 3],
      ['References', 3],
    ]);
  });

  test.each([
    PROSE,
    `References\n${PROSE}`,
    'milk\neggs\nflour',
    '[INFO] started\n[WARN] disk is full',
    '1. Boil water\n2. Add tea\n3. Wait',
    '',
  ])('%j is no list', (text) => {
    expect(listsInText(text)).toEqual([]);
  });

  test('the heads and numbers of pasted pages are left out', () => {
    const pages = ALL.map((text, index) => `Pond life, draft ${index}\n\n${wrapped(text, '  ')}\n\n${index + 11}\n`);
    expect(texts(pages.join('\f'))).toEqual(ALL);
  });

  test('prose inside a list is reported with its line', () => {
    const report = new Report();
    const [list] = listsInText(['References', ASH, PROSE, ELM, OAK].join('\n\n'), false, report);
    expect(list.references.map(({ text }) => text)).toEqual(ALL);
    expect(report.diagnostics).toMatchObject([
      { line: 5, message: expect.stringContaining('"The ponds of the valley') },
    ]);
  });
});

describe('by line', () => {
  test('every line that is not blank is one reference', () => {
    expect(listsInText(`References\n\n[4] ${ASH}\nhttps://example.org\n[5]\n-----`, true)).toEqual([
      {
        references: [
          { text: 'References', line: 1 },
          { label: '[4]', text: ASH, line: 3 },
          { text: 'https://example.org', line: 4 },
          { text: '[5]', line: 5 },
          { text: '-----', line: 6 },
        ],
      },
    ]);
  });

  test('a bare number is a label only in a sequence, and a year is none', () => {
    const labels = (text) => references(text, true).map(({ label }) => label);
    expect(labels('7 Ash, B.\n8 Elm, C.')).toEqual(['7', '8']);
    expect(labels('12 Angry Newts. Ufer.\n2001. Newts.')).toEqual([undefined, undefined]);
  });
});
