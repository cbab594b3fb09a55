import { deflateRawSync } from 'node:zlib';
import { describe, expect, test } from '@jest/globals';
import { zipSync } from 'fflate';
import { isWordFile } from '../../../src/documents/docx/index.js';
import { BibtagError } from '../../../src/index.js';
import { docx, odt, opened, paragraph, run, zip } from '../../support/word.js';

const BODY = paragraph(run('Reeds'));
const XML = `<w:document><w:body>${BODY}</w:body></w:document>`;
const compoundFile = (stream) =>
  Buffer.concat([Buffer.from('d0cf11e0a1b11ae1', 'hex'), Buffer.from(stream, 'utf16le')]);
const listingIn = (bytes) => bytes.lastIndexOf('PK\x01\x02');

describe('the archive of a Word file', () => {
  test('is told from text and PDF by its start', () => {
    const files = [docx(BODY), compoundFile(''), Buffer.from('PK Ash, 2004'), Buffer.from('%PDF-1.7'), Buffer.from('')];
    expect(files.map(isWordFile)).toEqual([true, true, false, false, false]);
  });

  test('may be stored, and name its main part and its prefixes as it likes', () => {
    const relations = '<Relationships><Relationship Type="x/officeDocument" Target="/word/Main2.xml"/></Relationships>';
    const file = zip({ '_rels/.rels': relations, 'word/main2.xml': XML.replaceAll('w:', 'ns0:') }, { level: 0 });
    expect(opened(file).texts).toEqual(['Reeds']);
  });

  test('may have its sizes in the ZIP64 extension', () => {
    const bytes = Buffer.from(zip({ 'word/document.xml': XML }, { extra: { 99: new Uint8Array(16) } }));
    const listing = listingIn(bytes);
    const extra = listing + 46 + 'word/document.xml'.length;
    bytes.writeUInt16LE(1, extra);
    bytes.writeUInt32LE(bytes.readUInt32LE(listing + 20), extra + 12);
    bytes.fill(0xff, listing + 20, listing + 28);
    expect(opened(bytes).texts).toEqual(['Reeds']);
  });

  test.each([
    ['another archive', zip({ 'a.txt': 'a' }), /neither a Word file/],
    ['a spreadsheet', zip({ 'content.xml': '<a><body><spreadsheet/></body></a>' }), /neither a Word file/],
    ['a .doc', compoundFile('WordDocument'), /save it as \.docx/],
    ['a .docx with a password', compoundFile('EncryptedPackage'), /has a password/],
    ['an .odt with a password', odt('', '', { 'META-INF/manifest.xml': '<m:encryption-data/>' }), /has a password/],
    ['half a file', docx(BODY).subarray(0, 100), /damaged: it is cut short/],
    ['spoilt data', docx(BODY).fill(0xff, 50, 70), /damaged: its part word\/document.xml/],
    ['broken XML', docx('<w:p>'), /damaged: in its part .* not well-formed/],
    ['deep XML', docx('<w:p>'.repeat(300)), /nested more than/],
    ['too many elements', docx('<p/>'.repeat(1_000_001)), /more than 1000000 XML elements/],
  ])('refuses %s', (_, bytes, message) => {
    expect(() => opened(bytes)).toThrow(message);
    expect(() => opened(bytes)).toThrow(BibtagError);
  });

  test('is refused if it expands too far, whatever size it claims', () => {
    const packed = deflateRawSync(Buffer.alloc(65 * 2 ** 20, ' '), { level: 1 });
    const bytes = Buffer.from(zipSync({ 'word/document.xml': packed }, { level: 0 }));
    bytes.writeUInt16LE(8, listingIn(bytes) + 10);
    expect(() => opened(bytes)).toThrow(/expands to more than 64 MB/);
  });
});
