import { readFile, writeFile } from 'node:fs/promises';
import { buffer } from 'node:stream/consumers';
import { retag, toDocument, toText } from 'bibtag';
import PDFDocument from 'pdfkit';

const bib = await readFile('refs.bib');
const [heading, ...entries] = toText(toDocument(bib, { style: 'apa' }).document)
  .trim()
  .split('\n\n');

// PDFKit stands for any generator that can tag a heading and paragraphs.
const doc = new PDFDocument({ tagged: true, lang: 'en-US' });
doc.addStructure(doc.struct('H1', () => doc.text(heading)));
for (const entry of entries) doc.addStructure(doc.struct('P', () => doc.moveDown().text(entry)));
doc.end();

const { pdf } = await retag(await buffer(doc), bib);
await writeFile('retagged.pdf', pdf);
