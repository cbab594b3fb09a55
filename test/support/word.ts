// Small .docx and .odt files.
import { strToU8, zipSync } from 'fflate';
import '../../src/index.js';
import { readWordFile } from '../../src/documents/docx/index.js';
import { Report } from '../../src/support/diagnostics.js';
import { described } from './readers.js';

export const escaped = (text) => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('"', '&quot;');
export const base64 = (data) => Buffer.from(data).toString('base64');

export const zip = (parts, options = {}) =>
  zipSync(Object.fromEntries(Object.entries(parts).map(([name, text]) => [name, strToU8(text)])), options);

export const docx = (body, parts = {}) =>
  zip({ 'word/document.xml': `<w:document><w:body>${body}</w:body></w:document>`, ...parts });

export const odt = (text, styles = '', parts = {}) =>
  zip({
    'content.xml': `<office:document-content><office:automatic-styles>${styles}</office:automatic-styles>
      <office:body><office:text>${text}</office:text></office:body></office:document-content>`,
    ...parts,
  });

export const run = (text, properties = '') => `<w:r><w:rPr>${properties}</w:rPr><w:t>${escaped(text)}</w:t></w:r>`;
export const paragraph = (content, properties = '') => `<w:p><w:pPr>${properties}</w:pPr>${content}</w:p>`;

export const fieldChar = (type, data = '') =>
  `<w:r><w:fldChar w:fldCharType="${type}">${data && `<w:fldData>${data}</w:fldData>`}</w:fldChar></w:r>`;

/** In many runs, as Word leaves it. */
export const code = (text) =>
  text.replace(/[^]{1,9}/g, (piece) => `<w:r><w:instrText>${escaped(piece)}</w:instrText></w:r>`);

export const field = (text, result = run('[1]')) =>
  fieldChar('begin') + code(text) + fieldChar('separate') + result + fieldChar('end');

export function opened(bytes) {
  const report = new Report();
  const { entries, paragraphs, lang } = readWordFile(bytes, 'x.docx', report);
  return {
    entries: described(entries),
    titles: described(entries).map(({ title }) => title),
    paragraphs: paragraphs(),
    texts: paragraphs().map(({ text }) => text),
    lang,
    problems: report.diagnostics.map(({ severity, key, message }) =>
      [severity, key, message].filter(Boolean).join(': '),
    ),
  };
}
