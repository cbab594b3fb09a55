// A style in the Citation Style Language, which citeproc prints.
import { isAboutUnplacedVariable } from '../../formats/csl/item.js';
import { membersOf, type Entry } from '../../model/bib/entry.js';
import { plain, printedText, startsRaised } from '../../model/document/document.js';
import { capitalise } from '../../model/text/case.js';
import { changeFont, PLAIN } from '../../model/text/font.js';
import type { Citation, CitedWork } from '../../model/text/rich-text.js';
import { printingInto } from '../native/print/entry-context.js';
import type { StyleDefinition } from '../native/style/definition.js';
import type { ListContext, Style } from '../native/style/style.js';
import type { ListRun, PrintedCitation, StyleProcessor } from '../processor.js';
import { CslPrinter } from './processor.js';
import type { CheckedStyle } from './style.js';

/** A CSL style sorts and labels by itself, so its entries are prepared in the order of citation. */
export const CSL_BASE: StyleDefinition = {
  extends: 'authoryear',
  options: { sorting: 'none', uniquename: false, uniquelist: false, maxcitenames: 2 },
  templates: { citedBy: 'title' },
};

/** CSL knows no sets, so a citation of one is that of its members. */
function asMembers(list: ListContext, work: CitedWork): CitedWork[] {
  const members = membersOf(list.find(work.key), list.find);
  if (members.length === 0) return [work];
  return members.map(({ key }, index) => ({
    ...work,
    key,
    prefix: index === 0 ? work.prefix : undefined,
    locator: index === members.length - 1 ? work.locator : undefined,
  }));
}

/** CSL has no textual citations, so the names are printed first, and the style is told to leave them out. */
function cite(printer: CslPrinter, list: ListContext, { mode, works: given }: Citation, note: number): PrintedCitation {
  const works = given.flatMap((work) => asMembers(list, work));
  const known = works.filter(({ key }) => printer.has(key));
  const unknown = works.filter(({ key }) => !printer.has(key)).map(({ key }) => `${key}?`);
  const [first] = known;
  const lead = mode === 'textual' && first ? list.find(first.key) : undefined;
  const names = lead && !printer.citesInNotes ? printer.authorOf(lead.key) : [];
  if (lead && names.length === 0)
    printingInto(names, list, lead).printWith({ untagged: true }, list.style.citation.names);
  if (first && printer.citesInNotes) known[0] = { ...first, prefix: first.prefix && capitalise(first.prefix) };
  else if (first && lead) known[0] = { ...first, suppressAuthor: true };
  const nodes = first ? printer.cite(known, note) : [];
  if (unknown.length > 0) {
    const text = `${nodes.length > 0 ? ' ' : ''}(${unknown.join('; ')})`;
    nodes.push({ kind: 'text', text, font: changeFont(PLAIN, 'bold') });
  }
  if (printer.citesInNotes) return { text: names, note: nodes };
  return { text: printedText(names) && !startsRaised(nodes) ? [...names, plain(' '), ...nodes] : [...names, ...nodes] };
}

function open(style: CheckedStyle, list: ListContext, listed: readonly Entry[]): ListRun {
  const printer = new CslPrinter(style, list);
  const relist = (entries: readonly Entry[]): void => {
    const works = entries.flatMap((entry) => (entry.type === 'set' ? membersOf(entry, list.find) : entry));
    for (const { key } of works) list.ids.set(key, list.idPrefix + key);
    printer.register(works);
  };
  relist(listed);
  return { relist, cite: (citation, { note }) => cite(printer, list, citation, note), printer: () => printer.list() };
}

/** `checked` parses the style, which a job that only reads entries is spared. */
export function cslProcessor(base: Style, checked: () => CheckedStyle): StyleProcessor {
  return {
    base,
    ignores: isAboutUnplacedVariable,
    language: () => checked().lang,
    numbersAsCited: (_, knowsAllKeys) => checked().isNumeric && !knowsAllKeys,
    open: (list, entries) => open(checked(), list, entries),
  };
}
