import type { Text } from '../../../model/document/document.js';
import { PLAIN } from '../../../model/text/font.js';
import type { RichNode, RichText } from '../../../model/text/rich-text.js';
import { inFont } from '../style/parts.js';
import type { EntryContext, Part } from '../style/style.js';
import { capitalise } from '../../../model/text/case.js';
import { writeTermByKey } from './terms.js';

function writeNode(context: EntryContext, node: Exclude<RichNode, string>, breaks: Text['breaks']): void {
  const { writer } = context;
  const children = (): void => {
    if ('children' in node) writeText(context, node.children, breaks);
  };
  switch (node.kind) {
    case 'protected':
      children();
      break;
    case 'font':
      inFont(context, node.change, children);
      break;
    case 'quoted':
      writer.quote(node.closed ?? false, children, node.inner);
      break;
    case 'autocap':
      writer.begin();
      writeText(context, writer.tracker.startsSentence ? capitalise(node.children) : node.children, breaks);
      break;
    case 'link':
      writeLink(context, node.url, () => {
        writeText(context, node.children, node.verbatim ? 'address' : breaks);
      });
      break;
    case 'language':
      writer.contain({ kind: 'span', lang: node.lang }, children);
      break;
    case 'field':
      writer.contain({ kind: 'field', name: node.name }, children);
      break;
    case 'math': {
      const { font } = writer;
      writer.contain({ kind: 'formula', tex: node.tex, speech: node.speech, mathml: node.mathml }, () => {
        writer.font = PLAIN;
        writeText(context, node.children, 'spaces');
        writer.font = font;
      });
      writer.tracker.hint('midSentence');
      break;
    }
    case 'doubtful':
      context.list.report.warnOnce(context.entry, node.problem);
      children();
      break;
    case 'citation':
      context.list.cite(context, node);
      break;
    case 'term':
      writeTermByKey(context, node.key, node.form);
      break;
    case 'punctuation':
      writer.begin();
      writer.mark(node.mark);
      break;
    case 'embedded': {
      const { list, entry, item } = context;
      if ('rows' in node.content) item.blocks.push(...list.table(list, entry, node.content, `${item.blocks.length}`));
      else writer.insert(list.graphic(node.content, entry, list.report));
      break;
    }
    case 'paragraphBreak':
      writer.write(' ');
      break;
    case 'hint':
      writer.tracker.hint(node.hint);
      break;
    case 'sortOnly':
  }
}

/** Makes what is printed a link, if there is an address. */
export function writeLink(context: EntryContext, url: string | undefined, print: () => void): void {
  context.writer.link(url ? { url } : undefined, print);
}

export function writeText(context: EntryContext, text: RichText, breaks?: Text['breaks']): void {
  let isAfterQuote = false;
  for (const node of text) {
    if (typeof node !== 'string') writeNode(context, node, breaks);
    else if (isAfterQuote && /^[,.](?!\.)/.test(node)) {
      context.writer.mark(node.charAt(0));
      context.writer.write(node.slice(1), breaks);
    } else context.writer.write(node, breaks);
    isAfterQuote = typeof node !== 'string' && node.kind === 'quoted' && !node.closed;
  }
}

/** Writes a value after the changes that the formats around it ask for, such as sentence case. */
export function writeTransformed(context: EntryContext, text: RichText, breaks?: Text['breaks']): void {
  writeText(context, context.formatState.transform?.(text, context) ?? text, breaks);
}

/** Prints text that a style has taken from the entry, such as the annotation of a name. */
export function richText(text: RichText): Part {
  return (context) => {
    writeTransformed(context, text);
  };
}
