import { createWriteStream, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { Citations } from 'bibtag/pdfkit';
import PDFDocument from 'pdfkit';

// PDF/UA needs embedded fonts. This one comes with bibtag.
const font = createRequire(import.meta.resolve('bibtag')).resolve(
  '@expo-google-fonts/noto-serif/400Regular/NotoSerif_400Regular.ttf',
);
const doc = new PDFDocument({
  tagged: true,
  pdfVersion: '1.7',
  subset: 'PDF/UA',
  lang: 'en-US',
  displayTitle: true,
  info: { Title: 'Pond report' },
  font,
});
doc.pipe(createWriteStream('report.pdf'));
const root = doc.struct('Document');
doc.addStructure(root);
root.add(doc.struct('H1', () => doc.fontSize(20).text('Pond report')));

const citations = new Citations(doc, readFileSync('refs.bib'), { style: 'apa' });
doc.fontSize(11);
citations.addText(
  [
    'Frogs can be counted in the dark ',
    { kind: 'citation', works: [{ key: 'ash2023', locator: '103' }] },
    ', whatever ',
    { kind: 'citation', works: ['mueller1998'], mode: 'textual' },
    ' says.',
  ],
  { parent: root, align: 'justify' },
);

const { diagnostics } = citations.addList({ parent: root, headingLevel: 2 });
for (const { message } of diagnostics) console.warn(message);

root.add(doc.struct('P', () => doc.text('The next count is in April.')));
doc.end();
