import {
  printedText,
  type Block,
  type Cell,
  type Document,
  type Inline,
  type List,
  type Note,
  type Paragraph,
  type Section,
  type Table,
  type TableRow,
  type Text,
} from '../model/document/document.js';
import { wordsIn } from '../model/document/speech.js';
import { isRightToLeftLanguage, runsRightToLeft } from '../model/text/direction.js';
import { escapeMarkup } from '../support/escape-markup.js';
import { element } from '../support/html-element.js';
import { graphicToHtml } from './html-graphics.js';

export interface HtmlOptions {
  /** Only the content, to go into a page of the caller's. */
  readonly fragment?: boolean;
}

type Direction = 'ltr' | 'rtl';

const STYLE_SHEET = `body{max-width:44em;margin:2em auto;padding:0 1em;font:1.1rem/1.5 "Noto Serif",Georgia,serif;overflow-wrap:break-word}
li{margin:.5em 0}.names{padding:0}.names>li{padding-inline-start:2em;text-indent:-2em}.names>li>:is(p,table,ol){text-indent:0}
.numbers,.letters{padding:0}:is(.numbers,.letters)>li{padding-inline-start:3.5em}
:is(.numbers,.letters)>li>.label{float:inline-start;min-width:3.5em;margin-inline-start:-3.5em}
.equation{display:flex;align-items:center;gap:1em;overflow-x:auto}.equation>math{flex:1}
.title,.centred,figure,.logo{text-align:center}pre{white-space:pre-wrap}abbr{text-decoration:none}
table{border-collapse:collapse;margin:1em 0}caption{text-align:start}td,th{padding:.25em .5em;text-align:start;vertical-align:top}
:is(td,th,caption)>p{margin:0}.horizontal>*>tr{border-block:1px solid #999}.grid>*>tr>*{border:1px solid #999}`;

/**
 * Text that is heard, but neither seen nor copied. The style is inline, so that it holds in a fragment. With an absolute
 * position, Chromium would run the words together with those around them.
 */
const UNSEEN =
  'display:inline-block;width:1px;height:1px;margin-right:-1px;overflow:hidden;clip-path:inset(50%);white-space:nowrap;-webkit-user-select:none;user-select:none';

const SCOPES = { Column: 'col', Row: 'row', Both: 'col' } as const;

/** Any key makes a valid ID, and no two make the same. */
function idOf(id: string | undefined): string | undefined {
  return id === undefined
    ? id
    : `ref-${id.replace(/[^a-zA-Z\d:.-]/g, (character) => `_${character.charCodeAt(0).toString(16)}_`)}`;
}

function textToHtml({ text, font = {} }: Text, lineEnd: string): string {
  let html = text.split('\n').map(escapeMarkup).join(lineEnd);
  if (font.italic) html = `<i>${html}</i>`;
  if (font.bold) html = `<b>${html}</b>`;
  if (font.smallCaps) html = element('span', { style: 'font-variant:small-caps' }, html);
  if (font.monospace) html = `<code>${html}</code>`;
  for (const script of font.scripts?.toReversed() ?? [])
    html = element(script === 'superscript' ? 'sup' : 'sub', {}, html);
  return html;
}

class HtmlWriter {
  readonly notes: Note[] = [];

  /** What is said for the dashes, abbreviations and formulas of the paragraph that is being written. */
  #words: ReadonlyMap<Inline, string> = new Map();

  /** The direction of the paragraph that is being written. */
  #direction: Direction;

  constructor(readonly direction: Direction) {
    this.#direction = direction;
  }

  /** The attribute `dir` of an element with some text, if that runs the other way than what encloses it. */
  #dirOf(nodes: readonly Inline[], outer = this.direction): Direction | undefined {
    const text = printedText(nodes);
    const direction = runsRightToLeft(text) ? 'rtl' : 'ltr';
    return direction !== outer && (direction === 'rtl' || /\p{L}/u.test(text)) ? direction : undefined;
  }

  /** The parts of one paragraph. */
  paragraph(parts: readonly (readonly Inline[])[], lineEnd?: string): string[] {
    this.#words = wordsIn(parts.flat());
    this.#direction = this.#dirOf(parts.flat()) ?? this.direction;
    return parts.map((nodes) => this.#inline(nodes, lineEnd));
  }

  inline(nodes: readonly Inline[], lineEnd?: string): string {
    return this.paragraph([nodes], lineEnd).join('');
  }

  #inline(nodes: readonly Inline[], lineEnd = '<br>'): string {
    return nodes
      .map((node, index) =>
        node.kind === 'text' ? textToHtml(node, lineEnd) : this.#container(node, nodes[index + 1], lineEnd),
      )
      .join('');
  }

  blocks(blocks: readonly Block[]): string {
    return blocks.map((block) => `${this.#block(block)}\n`).join('');
  }

  /** Notes may call notes, so the list can grow while it is written. */
  endNotes(): string {
    let items = '';
    for (const { id, mark, label, blocks } of this.notes) {
      const back = element('a', { href: `#${idOf(mark) ?? ''}`, role: 'doc-backlink' }, this.inline(label.children));
      items += `${element('li', { id: idOf(id) }, element('span', { class: 'label' }, back) + this.blocks(blocks))}\n`;
    }
    const list = element('ol', { class: 'numbers', role: 'list', style: 'list-style:none' }, `\n${items}`);
    return items && `${element('section', { role: 'doc-endnotes' }, `<hr>${list}`)}\n`;
  }

  #container(node: Exclude<Inline, Text>, next: Inline | undefined, lineEnd: string): string {
    const content = node.kind === 'formula' ? '' : this.#inline(node.children, lineEnd);
    const words = this.#words.get(node);
    const heard = (lang?: string): string =>
      words === undefined ? '' : element('span', { class: 'spoken', lang, style: UNSEEN }, escapeMarkup(words));
    const unheard = { 'aria-hidden': words === undefined ? undefined : 'true' };
    switch (node.kind) {
      case 'entry':
        return element('span', { class: 'bib-entry', 'data-key': node.key }, content);
      case 'field': {
        const inner = words === undefined ? content : element('span', unheard, content) + heard();
        const dir = this.#dirOf(node.children, this.#direction);
        return element('span', { class: `bib-${node.name}`, lang: node.lang, dir }, inner);
      }
      case 'span':
        if (node.expansion)
          return (
            element('span', unheard, element('abbr', { title: node.expansion, lang: node.lang }, content)) +
            heard(node.lang)
          );
        return (node.lang ?? node.alt)
          ? element('span', { lang: node.lang, role: node.alt && 'img', 'aria-label': node.alt }, content)
          : content;
      case 'link': {
        if ('url' in node.target) return element('a', { href: node.target.url }, content);
        const role = node.isCrossReference ? undefined : next?.kind === 'note' ? 'doc-noteref' : 'doc-biblioref';
        return element('a', { id: idOf(node.id), href: `#${idOf(node.target.id) ?? ''}`, role }, content);
      }
      case 'formula': {
        // Orca would read the symbols after the words. A reader that explores formulas takes the markup of `math`.
        const markup = node.mathml.replace(/^<math[^>]*>|<\/math>$/g, '');
        const attributes = {
          alttext: node.speech,
          display: node.display && 'block',
          xmlns: 'http://www.w3.org/1998/Math/MathML',
        };
        return heard(node.lang ?? 'en') + element('math', attributes, element('mrow', unheard, markup));
      }
      case 'note':
        this.notes.push(node);
        return '';
      case 'graphic':
        return graphicToHtml(node);
      case 'pageReferences':
        return node.citations
          .map((id, index) => ` ${element('a', { href: `#${idOf(id) ?? ''}`, role: 'doc-backlink' }, `↑${index + 1}`)}`)
          .join('');
      case 'piece':
        return content;
    }
  }

  #block(block: Block): string {
    switch (block.kind) {
      case 'heading':
        return this.#textBlock(`h${block.level}`, block);
      case 'paragraph':
        if (block.role === 'code') return element('pre', {}, this.inline(block.children, '\n'));
        return this.#textBlock(block.role === 'title' ? 'h1' : 'p', block, block.role);
      case 'rule':
        return '<hr>';
      case 'list':
        return this.#list(block);
      case 'table':
        return this.#table(block);
      default:
        return this.#section(block);
    }
  }

  #textBlock(name: string, { id, children }: Pick<Paragraph, 'id' | 'children'>, role?: string): string {
    return element(name, { id: idOf(id), class: role, dir: this.#dirOf(children) }, this.inline(children));
  }

  #section({ kind, id, alt, children }: Section): string {
    const content = `\n${this.blocks(children)}`;
    // DPUB-ARIA requires a list within the role, so a table of references, or a heading alone, must do without it.
    const hasList = children.some((child) => child.kind === 'list');
    if (kind === 'bibliography') return element('section', { role: hasList ? 'doc-bibliography' : undefined }, content);
    const name = { quotation: 'blockquote', figure: 'figure', caption: 'figcaption', division: 'div' }[kind];
    return element(name, { id: idOf(id), role: alt && 'img', 'aria-label': alt }, content);
  }

  /**
   * Labels are printed as text, so the list has no markers. Safari then hides its list semantics, unless it has
   * role="list".
   */
  #list({ labels, children }: List): string {
    const isOwn = children[0]?.label.entry !== undefined;
    const items = children.map(({ id, label, body }) => {
      const [printedLabel = '', rest = ''] = this.paragraph([isOwn ? label.children : [], body.children]);
      const head = isOwn ? element('span', { class: 'label' }, printedLabel) : '';
      const dir = this.#dirOf([...label.children, ...body.children]);
      return `${element('li', { id: idOf(id), dir }, head + rest + this.blocks(body.blocks ?? []))}\n`;
    });
    const start = labels === 'numbers' ? parseInt(this.inline(children[0]?.label.children ?? [])) : undefined;
    const attributes = isOwn ? { class: labels, role: 'list', style: 'list-style:none' } : { start };
    return element(labels === 'numbers' || labels === 'letters' ? 'ol' : 'ul', attributes, `\n${items.join('')}`);
  }

  #cell({ scope, id, headers, rowSpan, columnSpan, align, children }: Cell): string {
    const attributes = {
      id: idOf(id),
      scope: scope && SCOPES[scope],
      headers: headers.map(idOf).join(' ') || undefined,
      rowspan: rowSpan > 1 ? rowSpan : undefined,
      colspan: columnSpan > 1 ? columnSpan : undefined,
      style: align === 'left' ? undefined : `text-align:${align}`,
    };
    // An empty header would give a screen reader nothing to announce, so it becomes an ordinary cell.
    return scope && children.length > 0
      ? element('th', attributes, this.blocks(children))
      : element('td', { ...attributes, scope: undefined }, this.blocks(children));
  }

  #table({ tagging, rules, caption, headRows, footRows, widths, children }: Table): string {
    const isTable = tagging === 'table';
    const title = caption
      ? element(isTable ? 'caption' : 'div', { id: idOf(caption.id) }, this.blocks(caption.children))
      : '';
    const empty = new Set(
      children.flatMap((row) => row.children.flatMap((cell) => (cell.children.length === 0 ? [cell.id] : []))),
    );
    const rowToHtml = (row: TableRow): string =>
      `${element('tr', { id: idOf(row.id) }, row.children.map((cell) => this.#cell({ ...cell, headers: cell.headers.filter((id) => !empty.has(id)) })).join(''))}\n`;
    // In HTML a rowspan cannot cross the end of a thead or tbody, so a head or foot that one crosses joins the body.
    const divides = (at: number): boolean =>
      children.slice(0, at).every((row, index) => row.children.every(({ rowSpan }) => index + rowSpan <= at));
    const head = divides(headRows) ? headRows : 0;
    const foot = Math.max(head, divides(children.length - footRows) ? children.length - footRows : children.length);
    const groups = { thead: children.slice(0, head), tbody: children.slice(head, foot), tfoot: children.slice(foot) };
    const columns = widths
      ?.map((width) =>
        width === null
          ? '<col>'
          : `<col style="width:${escapeMarkup(/[a-z%]$/i.test(String(width)) ? String(width) : `${width}pt`)}">`,
      )
      .join('');
    const rows = Object.entries(groups).map(([name, group]) =>
      group.length > 0 ? element(name, {}, `\n${group.map(rowToHtml).join('')}`) : '',
    );
    const content = (isTable ? title : '') + (columns ? `<colgroup>${columns}</colgroup>` : '') + rows.join('');
    return (
      (isTable ? '' : title) + element('table', { class: rules, role: isTable ? undefined : 'presentation' }, content)
    );
  }
}

/** The document as an HTML page, or a fragment of one. */
export function toHtml(document: Document, { fragment = false }: HtmlOptions = {}): string {
  const dir = isRightToLeftLanguage(document.lang) ? 'rtl' : undefined;
  const writer = new HtmlWriter(dir ?? 'ltr');
  const content = writer.blocks(document.children) + writer.endNotes();
  if (fragment) return `${element('div', { lang: document.lang, dir }, `\n${content}`)}\n`;
  const logo = document.runningHead
    ? `${element('header', { class: 'logo' }, writer.inline(document.runningHead))}\n`
    : '';
  const title = content.includes('<h1') ? '' : `<h1>${escapeMarkup(document.title)}</h1>\n`;
  return `<!DOCTYPE html>
<html lang="${escapeMarkup(document.lang)}"${dir ? ` dir="${dir}"` : ''}>
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escapeMarkup(document.title)}</title>
<style>
${STYLE_SHEET}
</style>
</head>
<body>
${logo}<main>
${title}${content}</main>
</body>
</html>
`;
}
