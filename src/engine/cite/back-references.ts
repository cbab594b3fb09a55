import type { Entry } from '../../model/bib/entry.js';
import { plain, type Inline, type PageReferences } from '../../model/document/document.js';
import { Printer, type Job } from '../print/entry-context.js';
import { writeTermByKey } from '../print/terms.js';

/** Ends an entry with the pages of its citations: inside its last sentence in biblatex's own styles, and else after it. */
export function addBackReferences(job: Job, entry: Entry, body: Inline[], citations: readonly string[]): void {
  const last = body.at(-1);
  const nodes = last?.kind === 'entry' ? (last.children as Inline[]) : body;
  const end = nodes.at(-1);
  const isInSentence =
    end?.kind === 'text' && end.text.endsWith('.') && job.style.wording !== 'chicago' && job.style.wording !== 'apa';
  const words = (key: string): Inline[] => {
    const term: Inline[] = [];
    const printer = Printer.into(term, job, entry);
    if (isInSentence) printer.writer.tracker.hint('midSentence');
    writeTermByKey(printer, key);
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
