import type { Text } from '../../model/document/document.js';
import { PLAIN } from '../../model/text/font.js';
import type { RichNode, RichText } from '../../model/text/rich-text.js';
import { inFont } from '../style/parts.js';
import { capitalise } from './case.js';
import type { Printer } from './entry-context.js';
import { writeTermByKey } from './terms.js';

function writeNode(printer: Printer, node: Exclude<RichNode, string>, breaks: Text['breaks']): void {
  const { writer } = printer;
  const children = (): void => {
    if ('children' in node) writeText(printer, node.children, breaks);
  };
  switch (node.kind) {
    case 'protected':
      children();
      break;
    case 'font':
      inFont(printer, node.change, children);
      break;
    case 'quoted':
      writer.quote(node.closed ?? false, children);
      break;
    case 'autocap':
      writer.begin();
      writeText(printer, writer.tracker.startsSentence ? capitalise(node.children) : node.children, breaks);
      break;
    case 'link':
      writeLink(printer, node.url, () => {
        writeText(printer, node.children, node.verbatim ? 'address' : breaks);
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
        writeText(printer, node.children, 'spaces');
        writer.font = font;
      });
      writer.tracker.hint('midSentence');
      break;
    }
    case 'doubtful':
      printer.job.report.warnOnce(printer.entry, node.problem);
      children();
      break;
    case 'citation':
      printer.job.cite(printer, node);
      break;
    case 'term':
      writeTermByKey(printer, node.key, node.form);
      break;
    case 'punctuation':
      writer.begin();
      writer.mark(node.mark);
      break;
    case 'embedded': {
      const { job, entry, item } = printer;
      if ('rows' in node.content) item.blocks.push(...job.table(job, entry, node.content, `${item.blocks.length}`));
      else writer.insert(job.graphic(node.content, entry, job.report));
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
export function writeLink(printer: Printer, url: string | undefined, print: () => void): void {
  if (url) printer.writer.link({ url }, print);
  else print();
}

export function writeText(printer: Printer, text: RichText, breaks?: Text['breaks']): void {
  let isAfterQuote = false;
  for (const node of text) {
    if (typeof node !== 'string') writeNode(printer, node, breaks);
    else if (isAfterQuote && /^[,.](?!\.)/.test(node)) {
      printer.writer.mark(node.charAt(0));
      printer.writer.write(node.slice(1), breaks);
    } else printer.writer.write(node, breaks);
    isAfterQuote = typeof node !== 'string' && node.kind === 'quoted' && !node.closed;
  }
}
