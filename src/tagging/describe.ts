import type { Tag } from './tag.js';

const BLOCKS = /^(?:P|H\d*|Title|LI|TR|Caption|Note|FENote|BlockQuote|Sect|Div|L|Table|TOCI|Part|Art|Aside)$/;
const DETAILS = Object.entries({
  title: 'T',
  lang: 'Lang',
  expansion: 'E',
  alt: 'Alt',
  actualText: 'ActualText',
  url: 'URI',
} as const);

/** Text in a file must not reach a terminal as control codes. */
const quoted = (text: string): string => JSON.stringify(text).replace(/\p{Cc}/gu, '\ufffd');

function* linesOf(node: Tag | string, indent: string): Generator<string> {
  if (typeof node === 'string') {
    yield indent + quoted(node);
    return;
  }
  const details = DETAILS.flatMap(([name, key]) => {
    const value = node[name as keyof Tag];
    return typeof value === 'string' ? [`/${key} ${quoted(value)}`] : [];
  });
  const values = Object.entries(node.values ?? {}).map(
    ([name, value]) => `${quoted(name).slice(1, -1)}=${quoted(value)}`,
  );
  const [only] = node.children.length === 1 ? node.children : [];
  const name = quoted(node.role ? `${node.type} (${node.role})` : node.type).slice(1, -1);
  yield indent + [name, ...details, ...values, ...(typeof only === 'string' ? [quoted(only)] : [])].join('  ');
  if (typeof only !== 'string') for (const child of node.children) yield* linesOf(child, `${indent}  `);
}

/** Tags as an indented tree. */
export function describeTags(root: Tag): string {
  return `${[...linesOf(root, '')].join('\n')}\n`;
}

function spoken(node: Tag | string): string {
  if (typeof node === 'string') return node.replace(/\s/g, ' ');
  const kind = node.role ?? node.type;
  const own = (): string => node.children.map(spoken).join('');
  const replacement = node.actualText ?? node.alt ?? node.expansion;
  // Replacement text stands for the words, not for the spaces around them.
  const text = replacement === undefined ? own() : own().replace(/\S(?:[^]*\S)?|$/, () => replacement);
  return BLOCKS.test(kind)
    ? `\n${text}\n`
    : kind === 'TD' || kind === 'TH'
      ? `${text.replaceAll('\n', ' ').trim()}\t`
      : text;
}

/** What a screen reader that honours all tags gets, a line for each paragraph, item or row. */
export function speakTags(root: Tag): string {
  const lines = spoken(root)
    .replace(/[\u00ad\u200b]|[^\P{Cc}\n\t]/gu, '')
    .split('\n');
  return lines
    .map((line) => line.replace(/ {2,}/g, ' ').trim())
    .filter(Boolean)
    .map((line) => `${line}\n`)
    .join('');
}
