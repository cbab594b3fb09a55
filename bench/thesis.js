// A thesis of about so many pages, with so many of the generated entries, as three programs set it.
import { toDocument, toText } from '../dist/index.js';
import { prose } from './generate.js';

const PARAGRAPHS_PER_PAGE = 5;
const WORDS_PER_PARAGRAPH = 110;

/** By program: its input file, the text of that, and the command that makes thesis.pdf. */
export function theses(bib, pages, references) {
  const keys = Array.from({ length: references }, (_, index) => `key${index}`);
  const paragraphs = prose(pages * PARAGRAPHS_PER_PAGE, WORDS_PER_PARAGRAPH);
  const items = toText(toDocument(bib, { style: 'apa', cite: keys }).document)
    .trim()
    .split('\n\n')
    .slice(1);
  const latex = 'lualatex -interaction=batchmode thesis';
  const browser = `chromium --headless --disable-gpu --disable-quic --no-first-run --disable-background-networking --disable-component-update --disable-sync --user-data-dir=profile${process.getuid?.() === 0 ? ' --no-sandbox' : ''}`;
  return {
    Typst: {
      file: 'thesis.typ',
      text: `#set text(12pt)\n${paragraphs.join('\n\n')}\n\n${keys.map((key) => `@${key}`).join(' ')}\n#bibliography("refs.bib")`,
      command: 'typst compile thesis.typ',
    },
    LuaLaTeX: {
      file: 'thesis.tex',
      text: `\\DocumentMetadata{tagging=on,lang=en}\\documentclass{article}\\usepackage[style=authoryear]{biblatex}\\addbibresource{refs.bib}\\begin{document}\n${paragraphs.join('\n\n')}\n\\nocite{${keys.join()}}\\printbibliography\\end{document}`,
      command: `${latex}; biber --quiet thesis && ${latex}`,
    },
    Chromium: {
      file: 'thesis.html',
      text: `<!doctype html><html lang="en"><meta charset="utf-8"><body style="line-height:1.4"><p>${paragraphs.join('<p>')}<h1>References</h1><ul><li>${items.join('<li>').replaceAll('&', '&amp;')}</ul>`,
      command: `${browser} --print-to-pdf=thesis.pdf thesis.html`,
    },
  };
}
