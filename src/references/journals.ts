import { sourceKey, type Entry } from '../model/bib/entry.js';
import { fullJournalName, JOURNAL_FIELDS } from '../model/bib/journals.js';
import { plain, printedText, type Inline } from '../model/document/document.js';
import { wordsIn } from '../model/document/speech.js';
import { plainText } from '../model/text/rich-text.js';
import { journalSpan } from '../processors/native/print/fields.js';
import type { ListContext } from '../processors/native/style/style.js';

function firstText([node]: readonly Inline[]): Inline & { kind: 'text' } {
  return !node ? plain('') : node.kind === 'text' ? node : firstText(node.children);
}

/** Gives the journals their full names in what a processor has printed. */
export function withJournalNames(nodes: readonly Inline[], entry: Entry, list: ListContext): Inline[] {
  return nodes.flatMap((node, index): Inline | Inline[] => {
    if (node.kind !== 'entry' && node.kind !== 'field') return node;
    if (node.kind === 'entry' || !JOURNAL_FIELDS.has(node.name)) {
      const inner = node.key === undefined || node.key === sourceKey(entry) ? entry : list.find(node.key);
      return inner && (node.kind === 'entry' || node.key)
        ? { ...node, children: withJournalNames(node.children, inner, list) }
        : node;
    }
    const printed = printedText(node.children);
    const full = fullJournalName(entry, node.name, printed, list.journals);
    if (!full) return node;
    const field = {
      ...node,
      children: [{ ...journalSpan(full, node.lang ?? list.strings.locale.tag), children: node.children }],
    };
    if (!list.spellsOut || full.isInferred) return field;
    const name = plainText(full.text);
    const [said] = wordsIn([field, ...nodes.slice(index + 1, index + 4)]).values();
    const spelled = { ...node, children: [{ ...firstText(node.children), text: name }] };
    return said === `${name}.` ? [spelled, plain('.')] : spelled;
  });
}
