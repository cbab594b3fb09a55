import type { Entry } from '../../model/bib/entry.js';
import { plain, type Inline, type PageReferences } from '../../model/document/document.js';
import { printingInto } from '../print/entry-context.js';
import { writeTermByKey } from '../print/terms.js';
import type { ListContext } from '../style/style.js';

/** Ends an entry with the pages of its citations. */
export function addBackReferences(list: ListContext, entry: Entry, body: Inline[], citations: readonly string[]): void {
  const last = body.at(-1);
  const nodes = last?.kind === 'entry' ? (last.children as Inline[]) : body;
  const end = nodes.at(-1);
  const isInSentence = end?.kind === 'text' && end.text.endsWith('.') && !list.style.punctuation.backrefAfterEnd;
  const words = (key: string): Inline[] => {
    const term: Inline[] = [];
    const context = printingInto(term, list, entry);
    if (isInSentence) context.writer.tracker.hint('midSentence');
    writeTermByKey(context, key);
    return [plain(' ('), ...term, plain('\u00a0')];
  };
  const references: PageReferences = {
    kind: 'pageReferences',
    citations,
    beforeOne: words('backrefpage'),
    beforeSeveral: words('backrefpages'),
    after: isInSentence ? ')' : ').',
    children: [],
  };
  if (!isInSentence) nodes.push(references);
  else
    nodes.splice(-1, 1, ...(end.text === '.' ? [] : [{ ...end, text: end.text.slice(0, -1) }]), references, plain('.'));
}
