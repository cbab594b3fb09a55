import { inSentence, type Stretch } from '../model/text/speech.js';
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

const textOf = (node: Tag | string): string =>
  typeof node === 'string' ? node.replace(/\s/g, ' ') : node.children.map(textOf).join('');

/** Reads tags a paragraph at a time, since what is said for an abbreviation depends on what follows it. */
class Speaker {
  #said = '';
  #paragraph: Stretch[] = [];

  get text(): string {
    this.#add('');
    return this.#said;
  }

  read(node: Tag | string, outerField?: string): void {
    if (typeof node === 'string') {
      this.#paragraph.push({ printed: textOf(node), field: outerField });
      return;
    }
    const kind = node.role ?? node.type;
    const field = node.type.startsWith('Bib-') ? node.type.slice('Bib-'.length) : outerField;
    const words = node.actualText ?? node.alt ?? node.expansion;
    if (BLOCKS.test(kind)) this.#add('\n');
    if (words !== undefined) this.#paragraph.push({ printed: textOf(node), words, field });
    else if (kind === 'TD' || kind === 'TH') {
      const cell = new Speaker();
      for (const child of node.children) cell.read(child, field);
      this.#add(`${cell.text.replaceAll('\n', ' ').trim()}\t`);
    } else for (const child of node.children) this.read(child, field);
    if (BLOCKS.test(kind)) this.#add('\n');
  }

  #add(separator: string): void {
    this.#said += inSentence(this.#paragraph).join('') + separator;
    this.#paragraph = [];
  }
}

/**
 * What the tags ask a screen reader to say, a line for each paragraph, item or row. Real readers honour less of them: see
 * docs/screen-readers.md.
 */
export function speakTags(root: Tag): string {
  const speaker = new Speaker();
  speaker.read(root);
  return speaker.text
    .replace(/[\u00ad\u200b]|[^\P{Cc}\n\t]/gu, '')
    .split('\n')
    .map((line) => line.replace(/ {2,}/g, ' ').trim())
    .filter(Boolean)
    .map((line) => `${line}\n`)
    .join('');
}
