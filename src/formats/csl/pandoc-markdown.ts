// pandoc reads the values of CSL-YAML as Markdown. Here they become the HTML that CSL-JSON has.
import type { MarkdownIt } from 'markdown-it';
import { lazyPackage } from '../../support/platform.js';
import { isData, listOf, type Data } from './data.js';
import { holdsNames } from './variables.js';

const markdownIt = lazyPackage('markdown-it');
let parser: MarkdownIt | undefined;

const VERBATIM = /^(?:id|citation-key|type|url|doi|note|abstract)$/i;
const MATH = /(?<![\\$])\$(?=\S)([^$]{1,2000})(?<=\S)\$(?!\d)/g;

/** Each formula as a tag, out of the reach of Markdown's signs. `texOf` gives nothing for what is no formula after all. */
export function withFormulas(text: string, texOf = (source: string): string | undefined => source): string {
  return text.replace(MATH, (written, source: string) => {
    const tex = texOf(source)?.replace(/[^\p{L}\d ]/gu, (sign) => `&#${sign.codePointAt(0) ?? 0};`);
    return tex === undefined ? written : `<tex-math>${tex}</tex-math>`;
  });
}

function toHtml(markdown: string): string {
  if (!/[*_\\^~$]|\]\{/.test(markdown)) return markdown;
  const source = withFormulas(markdown.replace(/\$\$ *([^$]*[^$ ]) *\$\$/g, '$$$1$$'))
    .replace(/\[([^[\]]*)\]\{\.(nocase|nodecor|smallcaps)\}/g, '<span class="$2">$1</span>')
    .replace(/(?<!\\)([~^])([^\s~^]+)\1/g, (_, sign: string, text: string) =>
      sign === '^' ? `<sup>${text}</sup>` : `<sub>${text}</sub>`,
    );
  parser ??= new (markdownIt())('zero', { html: true }).enable(['emphasis', 'escape', 'entity', 'html_inline']);
  return parser.renderInline(source);
}

function converted(variable: string, value: unknown): unknown {
  if (holdsNames(variable)) return listOf(value).map((name) => (isData(name) ? withHtml(name) : name));
  return typeof value === 'string' && !VERBATIM.test(variable) ? toHtml(value) : value;
}

export function withHtml(item: Data): Data {
  return Object.fromEntries(Object.entries(item).map(([name, value]) => [name, converted(name, value)]));
}
