import type { Database } from '../../model/bib/entry.js';
import type { Report } from '../../support/diagnostics.js';
import { Cursor } from '../../tex/rich-text/cursor.js';
import { stripComments, type FieldExpander } from '../../tex/rich-text/field-expander.js';
import { Interpreter } from '../../tex/rich-text/interpreter.js';
import { withinLimits } from '../guard.js';
import { assignKeys } from '../keys.js';
import { Locator } from '../locator.js';
import { THEBIBLIOGRAPHY_COMMANDS } from './commands.js';

const BOUNDARY = /\\[^be]|%.*|\\bibitem(?![a-zA-Z])|\\(?:begin|end)\s*\{(?:mcite)?thebibliography\}/g;

/** natbib packs "Short names(Year)Long names" into the label. */
function readableLabel(label: string): string {
  const [, names, year] = /^\{?([^]*?)\(((?:[^()]|\([^()]*\))*)\)/.exec(label) ?? [];
  if (names !== undefined) return `${names} ${year ?? ''}`;
  const chicago = /\\citeauthoryear\s*/.exec(label);
  if (!chicago) return label;
  const cursor = new Cursor(label, chicago.index + chicago[0].length);
  return [cursor.argument(), cursor.argument(), cursor.argument()].filter(Boolean).slice(-2).join(' ');
}

/** Reads a `thebibliography` environment, as BibTeX writes it. */
export function readThebibliography(
  text: string,
  file: string | undefined,
  inherited: FieldExpander,
  report: Report,
): Database {
  const locator = new Locator(text, file);
  const boundaries = [...text.matchAll(BOUNDARY)].filter(([match]) => /^\\(bibitem|begin|end)/.test(match));
  const firstItem = boundaries.find(([match]) => match === '\\bibitem');
  const expander = inherited.withDialect(THEBIBLIOGRAPHY_COMMANDS);
  expander.define(text.slice(0, firstItem?.index), report.warn.bind(report, { position: { file } }));
  const tex = new Interpreter(expander);

  const entries = boundaries.flatMap(({ 0: match, index }, number) => {
    if (match !== '\\bibitem') return [];
    const cursor = new Cursor(stripComments(`${text.slice(index + match.length, boundaries[number + 1]?.index)}\n`));
    const label = cursor.optional();
    const subject = { key: cursor.argument().trim(), position: locator.at(index) };
    return withinLimits(subject, report, () => ({
      ...subject,
      type: 'misc',
      fields: new Map(),
      formatted: { body: tex.interpret(cursor.rest()), ...(label && { label: tex.interpret(readableLabel(label)) }) },
    }));
  });
  return { entries: assignKeys(entries, report), prepared: true };
}
