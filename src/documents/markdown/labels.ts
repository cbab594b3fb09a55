// The labels of figures, tables, equations and sections, as Quarto, pandoc-crossref, bookdown and LaTeX write them.
import type { Labelled, ManuscriptBlock } from '../../model/document/manuscript.js';
import type { Position } from '../../support/diagnostics.js';
import type { Attributes } from './syntax.js';

const LABEL = /\s*\\label\{([^{}]*)\}|\s*\(\\#([\w:.-]+)\)/g;
/** LaTeX's environments for display, and those that do the same inside a formula. */
const INNER: Readonly<Record<string, string | undefined>> = {
  align: 'aligned',
  eqnarray: 'aligned',
  flalign: 'aligned',
  gather: 'gathered',
  multline: 'gathered',
};

export const idIn = (attributes: Attributes): string | undefined => attributes.find(([key]) => key === 'id')?.[1];

/** What an id says of its block. */
export function labelled(id: string | undefined): Labelled {
  const numberedAs = /^fig[-:]/.test(id ?? '') ? 'figure' : /^(?:tbl|tab)[-:]/.test(id ?? '') ? 'table' : undefined;
  return { ...(id !== undefined && { id }), ...(numberedAs && { numberedAs }) };
}

/** A text without its `\label` commands, and what those name. */
export function withoutLabels(source: string): [text: string, ids: string[]] {
  const ids = Array.from(source.matchAll(LABEL), ([, inTex, inBookdown = '']) => inTex ?? inBookdown);
  return [source.replace(LABEL, ''), ids];
}

/** The label that `@key` stands for, if the document gives one like it. Quarto writes `@Fig-a` for a capital. */
export function labelOfKey(key: string, source: string): string | undefined {
  const id = key.replace(/^./, (letter) => letter.toLowerCase());
  const isGiven = (): boolean =>
    [`#${id}`, `\\label{${id}}`, `label: ${id}`, `r ${id}`].some((form) => source.includes(form));
  return /^(?:fig|tbl|sec|eq|lst)[-:]/.test(id) && isGiven() ? id : undefined;
}

/** pandoc's id for a heading that has none. */
export function idOfHeading(text: string): string {
  const words = text.toLowerCase().replace(/[^\p{L}\p{N}\s_.-]/gu, '');
  const fromFirstLetter = words.replace(/^\P{L}+/u, '');
  return fromFirstLetter.trim().replace(/\s+/g, '-') || 'section';
}

/** Display mathematics. Each line that has a label of its own becomes an equation of its own. */
export function equationsOf(source: string, id: string | undefined, position: Position): ManuscriptBlock[] {
  const [, name = '', body = source] =
    /^\s*\\begin\{(equation|displaymath|align|eqnarray|flalign|gather|multline)\*?\}([^]*)\\end\{\1\*?\}\s*$/.exec(
      source,
    ) ?? [];
  const inner = INNER[name];
  const isDivided = inner && withoutLabels(body)[1].length > 1 && !body.includes('\\begin');
  return (isDivided ? body.split(/\\\\/) : [body])
    .filter((line) => line.trim())
    .map((line) => {
      const [text, [label = id]] = withoutLabels(
        line.replace(/\\no(?:number|tag)\b/g, '').replace(/\\(begin|end)\{split\}/g, '\\$1{aligned}'),
      );
      const rows = name === 'eqnarray' ? text.replace(/&([^&\\\n]{0,3}|\s*\\\w+\s*)&/g, '&$1') : text;
      const tex = inner ? `\\begin{${inner}}${rows}\\end{${inner}}` : rows.trim();
      return { kind: 'equation', tex, position, ...(label !== undefined && { id: label, numberedAs: 'equation' }) };
    });
}

/** The label and the caption among the options of a chunk of code. */
export function chunkOptions(info: string, code: string): { readonly id?: string; readonly caption?: string } {
  const option = (name: string): string | undefined =>
    new RegExp(`^(?:#|//|%%)\\|\\s*${name}:\\s*["']?(.*?)["']?\\s*$`, 'm').exec(code)?.[1];
  const caption = option('(?:fig|tbl)[-.]cap') ?? /fig\.cap\s*=\s*(["'])(.*?)\1/.exec(info)?.[2];
  const name = option('label') ?? /(?:^\{\w+[ ,]+|\blabel\s*=\s*["']?)([\w.-]+)["']?\s*[,}]/.exec(info)?.[1];
  const isFigure = caption !== undefined && name !== undefined && !labelled(name).numberedAs;
  return { id: isFigure ? `fig:${name}` : labelled(name).numberedAs && name, caption };
}
