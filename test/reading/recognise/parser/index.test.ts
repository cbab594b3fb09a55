import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { parseReferences } from '../../../../src/reading/recognise/parser/index.js';

const shown = (text, fields) => fields.map(({ name, start, end }) => `${name}: ${text.slice(start, end)}`);

// Each field is written as {name|value}.
const FIELD = /\{(\w+)\|(.*?)\}/g;

test.each([
  '{author|Ash, B., & Elm, C. D.} ({date|2004}). {title|Why do reeds bend?} {journaltitle|Journal of Wetland Studies}, {volume|12}({number|3}), {pages|101–118}. https://doi.org/{doi|10.1000/fen.7}',
  '[{labelnumber|7}] {author|B. Ash and C. Elm}, “{title|Counting reeds from the air},” in {booktitle|Proc. 3rd Int. Conf. on Wetlands}, {date|2019}, pp. {pages|33–41}.',
  '{author|Ash B, Elm CD, Oak E}. {title|Root growth of reeds in salt water}. {journaltitle|J Exp Bot}. {date|1998};{volume|49}({number|2}):{pages|211-9}.',
  '{author|B. Ash et al.}, {journaltitle|Nucl.Phys.B}{volume|396} ({date|1993}) {pages|81}, arXiv:{eprint|hep-th/9207001}.',
  '{author|Ash, Bo}. {title|Reeds of the Fens}. Translated by {translator|Cy Elm}. {edition|2nd} ed. {location|London}: {publisher|Pond Press}, {date|2005}.',
  '{author|Esche, B.} ({date|2011}): {title|Schilf als Baustoff}. In: {editor|Ulme, C.} (Hrsg.): {booktitle|Handbuch der Moore}. {location|Berlin}: {publisher|Teich Verlag}, S. {pages|45-67}.',
  '{author|Moorverband} ({date|2022}): {title|Wie wächst Schilf?} Online: {url|https://example.org/schilf/ wachstum.html} [letzter Aufruf: {urldate|09.02.2024}]',
  '{author|FREIXO, Ana}. {title|Os juncos do litoral}. {date|2020}. Disponível em: <{url|https://example.org/juncos}>. Acesso em: {urldate|3 mar. 2021}.',
  '{author|Ash, B.} ({date|2010}). {title|Reed beds and their birds}. {type|PhD thesis}, {institution|University of the Fens}.',
  '{author|山田花子} ({date|2013}). {title|湿地における葦の生育について}. {journaltitle|湿地研究}, {volume|11}({number|1}), {pages|11-21}.',
])('%s', (marked) => {
  const text = marked.replace(FIELD, '$2');
  const [{ fields, unsure }] = parseReferences([text]);
  expect(shown(text, fields)).toEqual([...marked.matchAll(FIELD)].map(([, name, value]) => `${name}: ${value}`));
  expect(unsure).toEqual([]);
});

test('what could be read in many ways is unsure', () => {
  const texts = [
    'Fen Reed, Pond, Marsh Elm, Oak 4, Sedge',
    'reed 7 Fen; b 12 Marsh, of 3',
    'Marsh Fen Pond Reed Sedge',
  ];
  const unsure = parseReferences(texts).flatMap((reference) => reference.unsure);
  expect(unsure.length).toBeGreaterThan(0);
  for (const { confidence } of unsure) expect(confidence).toBeLessThan(0.6);
});

const UNIFORM = ['Reeds', 'Sedges', 'Rushes', 'Mosses', 'Willows', 'Alders', 'Herons', 'Eels'].map(
  (subject, i) => `Ash, B. (200${i}). ${subject} of the northern fens. London: Pond Press.`,
);
const DOUBTFUL = 'Elm, C. (1999). Wet Land, Dry Land, Fen Country. Ely: Marsh.';

test('the style of a list settles a doubt in one of its references', () => {
  const confidenceIn = (texts) => {
    const { fields, unsure } = parseReferences(texts).at(-1);
    const isTitle = (field) => shown(DOUBTFUL, [field])[0] === 'title: Wet Land, Dry Land, Fen Country';
    return [...fields, ...unsure].find(isTitle)?.confidence ?? 0;
  };
  expect(confidenceIn([...UNIFORM, DOUBTFUL])).toBeGreaterThan(Math.max(0.9, confidenceIn([DOUBTFUL])));
});

test('in a list of many styles, each reference is read as if it stood alone', () => {
  const texts = [
    UNIFORM[0],
    'B. Ash, “Counting reeds from the air,” Journal of Wetland Studies, vol. 3, pp. 33–41, 2019.',
    'Ash B, Elm CD: Root growth of reeds in salt water. J Exp Bot 1998;49:211-9.',
    'B. Ash et al., Phys. Rev. D 12 (1993) 81',
    DOUBTFUL,
  ];
  expect(parseReferences(texts)).toEqual(texts.map((text) => parseReferences([text])[0]));
});

test('in any text, fields are in order, apart, not empty, and have a confidence', () => {
  const pieces = [
    ...'.,:()[]"“”?+ ',
    ' ',
    'Ash',
    'B',
    'of',
    '2004',
    '12',
    'In',
    '葦',
    '😀',
    'http://a.org/',
    'doi:10.1000/a',
  ];
  const texts = fc.array(fc.constantFrom(...pieces), { maxLength: 40, size: 'max' }).map((some) => some.join(''));
  const holds = (text) => {
    const [{ fields, unsure }] = parseReferences([text]);
    let position = 0;
    for (const { start, end, confidence } of [...fields, ...unsure].sort((a, b) => a.start - b.start)) {
      expect(position <= start && start < end && end <= text.length && confidence >= 0 && confidence <= 1).toBe(true);
      position = end;
    }
  };
  fc.assert(fc.property(texts, holds), { seed: 28, numRuns: 300 });
});

test('a thousand authors are one field', () => {
  const names = Array(500).fill('B. Ash, C. Elm').join(', ');
  const [{ fields, unsure }] = parseReferences([`${names}, Phys. Rev. D 12, 81 (1993).`]);
  expect([...fields, ...unsure]).toContainEqual(
    expect.objectContaining({ name: 'author', start: 0, end: names.length }),
  );
});

test('in a text too long for a reference, only identifiers are found', () => {
  const text = `${UNIFORM[0].repeat(2000)} doi:10.1000/fen.7`;
  expect(shown(text, parseReferences([text])[0].fields)).toEqual(['doi: 10.1000/fen.7']);
});
