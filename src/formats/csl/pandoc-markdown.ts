// pandoc reads the values of CSL-YAML as Markdown. Here they become the HTML that CSL-JSON has.
import type { MarkdownIt } from 'markdown-it';
import { lazyPackage } from '../../support/platform.js';
import type { Data } from './data.js';

const markdownIt = lazyPackage('markdown-it');
let parser: MarkdownIt | undefined;

const VERBATIM = /^(?:id|citation-key|type|url|doi|note|abstract)$/i;
const MATH = /(?<!\\)\$(?=\S)([^$]{1,2000})(?<=\S)\$(?!\d)/g;

/** A formula as a tag, out of the reach of Markdown's signs. */
export function withFormulas(text: string): string {
  return text.replace(
    MATH,
    (_, tex: string) =>
      `<tex-math>${tex.replace(/[^\p{L}\d ]/gu, (sign) => `&#${sign.codePointAt(0) ?? 0};`)}</tex-math>`,
  );
}

function toHtml(markdown: string): string {
  if (!/[*_\\^~$]|\]\{/.test(markdown)) return markdown;
  const source = withFormulas(markdown)
    .replace(/\[([^[\]]*)\]\{\.(nocase|nodecor|smallcaps)\}/g, '<span class="$2">$1</span>')
    .replace(/(?<!\\)([~^])([^\s~^]+)\1/g, (_, sign: string, text: string) =>
      sign === '^' ? `<sup>${text}</sup>` : `<sub>${text}</sub>`,
    );
  parser ??= new (markdownIt())('zero', { html: true }).enable(['emphasis', 'escape', 'entity', 'html_inline']);
  return parser.renderInline(source);
}

export function withHtml(item: Data): Data {
  return Object.fromEntries(
    Object.entries(item).map(([name, value]) => [
      name,
      typeof value === 'string' && !VERBATIM.test(name) ? toHtml(value) : value,
    ]),
  );
}
