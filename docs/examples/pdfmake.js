import { createWriteStream, readFileSync } from 'node:fs';
import { addBibliography } from 'bibtag/pdfkit';
import pdfmake from 'pdfmake';
import roboto from 'pdfmake/fonts/Roboto.js';

pdfmake.addFonts(roboto);
const doc = await pdfmake.createPdf({ tagged: true, language: 'en-US', content: ['Pond report'] }).getStream();
doc.addPage({ margin: 40 });
addBibliography(doc, readFileSync('refs.bib'), { style: 'apa', columns: 2, fontSize: 10 });
doc.pipe(createWriteStream('pdfmake.pdf'));
doc.end();
