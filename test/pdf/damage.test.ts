import { describe, expect, test } from '@jest/globals';
import fc from 'fast-check';
import { constants, deflateSync } from 'node:zlib';
import { BibtagError, extract, readTags, render, retag } from '../../src/index.js';
import { retagPdf } from '../../src/retag/retag.js';
import { foreignPdf } from '../support/foreign.js';
import { messages, SEED, textOf } from '../support/index.js';
import { handWritten, load } from '../support/pdf.js';

const BIB = '@book{newt, author = {Ash, Bo}, title = {Newts of Wales}, year = 2001}';
const NEWT = 'Ash, B. (2001). Newts of Wales.';
const LIST = [
  ['H1', 'References'],
  ['P', NEWT],
];
const binary = (data) => Buffer.from(data).toString('latin1');
const deflated = (text, options) => binary(deflateSync(Buffer.from(text, 'latin1'), options));
const encoded = (filter, encode) => foreignPdf(LIST, { filter, encode });

/** ISO 32000, 7.4.4.2, with the longer codes one early. */
function lzw(text) {
  const table = new Map();
  let bits = '';
  const put = (code) => (bits += code.toString(2).padStart((258 + table.size).toString(2).length, '0'));
  const codeOf = (word) => table.get(word) ?? word.charCodeAt(0);
  let word = '';
  put(256);
  for (const character of text) {
    if (word && !table.has(word + character)) {
      put(codeOf(word));
      table.set(word + character, 258 + table.size);
      word = '';
    }
    word += character;
  }
  put(codeOf(word));
  return binary(bits.match(/.{1,8}/g).map((byte) => parseInt(byte.padEnd(8, '0'), 2)));
}

describe('a stream', () => {
  const comment = `%${Array.from({ length: 1200 }, (_, index) => (index * index) % 997).join('')}aaaaaaaa\n`;
  test.each([
    [
      'in a chain of filters',
      '[/ASCIIHexDecode/FlateDecode]',
      (text) => Buffer.from(deflated(text), 'latin1').toString('hex'),
    ],
    ['in LZW', '/LZWDecode', (text) => lzw(comment + text)],
    ['with a predictor', '/FlateDecode/DecodeParms<</Predictor 12>>', (text) => deflated(text.replace(/[^]/g, '\0$&'))],
    ['with a wrong checksum', '/FlateDecode', (text) => `${deflated(text).slice(0, -4)}oops`],
    [
      'that is flushed but not finished',
      '/FlateDecode',
      (text) => deflated(text, { finishFlush: constants.Z_SYNC_FLUSH }),
    ],
  ])('%s is read', async (_, filter, encode) => {
    const result = await retag(encoded(filter, encode), BIB);
    expect([result.summary.fields, messages(result)]).toEqual([3, []]);
  });

  const twice = deflated(deflateSync(Buffer.alloc(2 ** 25, ' ')).toString('latin1'));
  test('that inflates twice is refused', async () => {
    await expect(readTags(encoded('[/FlateDecode/FlateDecode]', () => twice))).rejects.toThrow('expand to far more');
  });

  test('of cross-references that inflates twice is refused', async () => {
    const stream = `<</Type/XRef/W[1 1 1]/Size 1/Root 1 0 R/Filter[/FlateDecode/FlateDecode]/Length ${twice.length}>>`;
    const pdf = `%PDF-1.7\n1 0 obj\n${stream}\nstream\n${twice}\nendstream\nendobj\nstartxref\n9\n%%EOF\n`;
    await expect(readTags(Buffer.from(pdf, 'latin1'))).rejects.toThrow('expand to far more');
  });

  test('that is cut short is not rewritten', async () => {
    const cut = encoded('/FlateDecode', (text) => deflated(text, { level: 0 }).slice(0, -8));
    expect(textOf(await readTags(cut))).toContain(NEWT);
    await expect(retag(cut, BIB)).rejects.toThrow('the PDF is damaged (part of a page with references is missing)');
  });
});

test('what is extracted from a damaged file comes with a warning', async () => {
  const pdf = binary((await retag(foreignPdf(LIST), BIB)).pdf).replace(/startxref\n\d+/g, 'startxref\n7');
  expect(messages(await extract(Buffer.from(pdf, 'latin1')))).toEqual([
    'the PDF is damaged (its cross-reference table is broken), so entries may be missing or incomplete',
  ]);
});

test('a tag that cannot be found is reported', async () => {
  const pdf = Buffer.from(
    binary(foreignPdf(LIST)).replace(/(Document\/P 3 0 R\/K\[\d+ 0 R) 8/, '$1 99 0 R 8'),
    'latin1',
  );
  const mended = handWritten([...binary(pdf).matchAll(/ obj\n([^]*?)\nendobj/g)].map(([, body]) => body));
  expect(messages(await retag(mended, BIB))).toEqual([
    expect.stringContaining('damaged (some of its tags are missing)'),
  ]);
});

test('a null in place of the tags is no damage', async () => {
  const pdf = Buffer.from(binary(foreignPdf(LIST)).replace('StructTreeRoot 3 0 R', 'StructTreeRoot null '), 'latin1');
  await expect(retag(pdf, BIB)).rejects.toThrow(/^the PDF has no tags/);
});

test('a fault of ours is not blamed on the file', async () => {
  const languageOf = () => undefined.length;
  await expect(retagPdf(foreignPdf(LIST), { entries: [], languageOf })).rejects.toMatchObject({ name: 'TypeError' });
});

test('no damage is blamed on us', async () => {
  const whole = foreignPdf(LIST);
  await fc.assert(
    fc.asyncProperty(
      fc.array(fc.tuple(fc.nat(whole.length - 1), fc.constantFrom(...'09/<[( R')), { maxLength: 4 }),
      async (changes) => {
        const pdf = Buffer.from(whole);
        for (const [at, character] of changes) pdf.write(character, at);
        await retag(pdf, BIB).catch((error) => expect(error).toBeInstanceOf(BibtagError));
      },
    ),
    { seed: SEED, numRuns: 300 },
  );
});

test('a file with only an owner password is read, but not changed', async () => {
  const { pdf } = await render(BIB);
  const document = await load(pdf);
  document.setProtection({ ownerPassword: 'b' });
  const locked = await document.save();
  expect(await extract(locked)).toEqual(await extract(pdf));
  await expect(retag(locked, BIB)).rejects.toThrow('the PDF is encrypted');
});
