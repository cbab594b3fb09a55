// A document for BibTeX has its list in the `.bbl` file that BibTeX has written.
import { decodeDeclared, isCodePage } from '../formats/latex/encodings.js';
import type { Source } from '../formats/read.js';
import { fromUtf8 } from '../support/bytes.js';
import { Report } from '../support/diagnostics.js';
import type { LatexOptions } from './latex-sections.js';
import { toDocument, type FormatResult } from './lists.js';

/** Nothing if the document is not for BibTeX, or has no such file. It is not run, so only an encoding in its own text counts. */
export function listFromBibtex(
  { name = 'document.tex', content }: Source,
  options: LatexOptions,
): FormatResult | undefined {
  const text = typeof content === 'string' ? content : fromUtf8(content);
  if (options.sources || !/^[^%\n]*\\bibliographystyle/m.test(text)) return undefined;
  const path = `${name.replace(/^.*[/\\]|\.\w+$/g, '')}.bbl`;
  const bbl = [options.bibliography?.(path) ?? []].flat()[0] ?? options.texFiles?.(path);
  if (!bbl) return undefined;
  const declared = /^[^%\n]*\\usepackage\[([\w-]+)\]\{inputenc\}/m.exec(text)?.[1];
  if (options.encoding !== undefined || !isCodePage(declared)) return toDocument(bbl, options);
  const report = new Report();
  const result = toDocument({ name: bbl.name, content: decodeDeclared(bbl, declared, report) }, options);
  return { ...result, diagnostics: [...report.diagnostics, ...result.diagnostics] };
}
