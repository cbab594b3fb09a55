// Readers that share no code with the writer.
import { PDF } from '@libpdf/core';
import { inflateSync } from 'node:zlib';
import { getDocument } from 'pdfjs-dist/legacy/build/pdf.mjs';

export const open = (pdf) => getDocument({ data: Uint8Array.from(pdf), verbosity: 0, isEvalSupported: false }).promise;

/** For each page, its lines with their left and right edges and their baseline. */
export async function linesOf(pdf) {
  const document = await open(pdf);
  const pages = [];
  for (let number = 1; number <= document.numPages; number++) {
    const { items } = await (await document.getPage(number)).getTextContent();
    const lines = [];
    for (const { str, transform, width } of items.filter((item) => item.str)) {
      const [x, y] = transform.slice(4);
      if (!(Math.abs(lines.at(-1)?.y - y) < 5)) lines.push({ text: '', left: x, y });
      lines.at(-1).text += str;
      if (str.trim()) lines.at(-1).right = x + width;
    }
    pages.push(lines.map((line) => ({ ...line, text: line.text.trim() })));
  }
  return pages;
}

/** Each link, with the text that it leads to if that is in the document. */
export async function linksOf(pdf) {
  const [document, pages] = [await open(pdf), await linesOf(pdf)];
  const links = [];
  for (let number = 1; number <= document.numPages; number++) {
    for (const { unsafeUrl, dest, contentsObj } of await (await document.getPage(number)).getAnnotations()) {
      const place = typeof dest === 'string' ? await document.getDestination(dest) : dest;
      const line = place && pages[await document.getPageIndex(place[0])].find(({ y }) => y < place[3]);
      links.push({ page: number, text: contentsObj.str.replaceAll('\u00a0', ' '), target: unsafeUrl ?? line?.text });
    }
  }
  return links;
}

/** The file with all its streams decompressed, a character for each byte. */
export function rawText(pdf) {
  const text = Buffer.from(pdf).toString('latin1');
  const inflate = ([, data]) => {
    try {
      return inflateSync(Buffer.from(data, 'latin1')).toString('latin1');
    } catch {
      return '';
    }
  };
  return [text, ...[...text.matchAll(/(?<!end)stream\n([^]*?)\nendstream/g)].map(inflate)].join('\n');
}

export const load = (pdf) => PDF.load(Uint8Array.from(pdf));

/** A small PDF, as another producer might write it. The first object is the catalog. */
export function handWritten(objects) {
  let body = '%PDF-1.7\n';
  const offsets = objects.map((object, index) => [body.length, (body += `${index + 1} 0 obj\n${object}\nendobj\n`)][0]);
  const table = offsets.map((offset) => `${String(offset).padStart(10, '0')} 00000 n \n`).join('');
  const size = objects.length + 1;
  return Buffer.from(
    `${body}xref\n0 ${size}\n0000000000 65535 f \n${table}trailer\n<</Size ${size}/Root 1 0 R>>\nstartxref\n${body.length}\n%%EOF\n`,
    'latin1',
  );
}
