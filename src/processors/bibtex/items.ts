// Prints an item of a `thebibliography`: its label, and its finished text with the fields and abbreviations marked.
import { TITLE_FIELDS } from '../../model/bib/data-model.js';
import { textOf, type Entry } from '../../model/bib/entry.js';
import { plain, printedText, type Inline, type List } from '../../model/document/document.js';
import { textNode } from '../../model/document/inline-edit.js';
import { wordsIn } from '../../model/document/speech.js';
import { PLAIN } from '../../model/text/font.js';
import { plainText, type RichText } from '../../model/text/rich-text.js';
import type { Lexicon } from '../../reading/recognise/lexicon.js';
import { tagFields } from '../../references/fields.js';
import { finished, splitAt, toInlines, type Piece, type PrintedEntry } from '../../references/pieces.js';
import { printApart } from '../native/print/entry-context.js';
import { richText } from '../native/print/text.js';
import type { ListContext } from '../native/style/style.js';
import type { EntryPlace, ListForm, ListPrinter } from '../processor.js';
import { withCiting } from './citing.js';
import { markUp } from './markup.js';
import { piecesOf, withMarkup, type Markup } from './pieces.js';

/** Labels longer than this run on into the text, rather than standing in a column of their own. */
const LONGEST_CODE = 12;
/** Up to the year if that comes early, as in "Ash, B. (2021). ", and else the first sentence, as in "Bo Ash. ". */
const LEAD = /^(?:.{1,150}?\b\d{4}[a-z]?\W*?\s(?=.{20})|.{1,400}?\p{Ll}{2}[.:]\s)/u;
/** What BibTeX's styles act on without printing it. The type of a thesis or a report is its `type` too. */
const STEERING_FIELDS = ['type', 'crossref'];

function labelKind(entries: readonly Entry[]): List['labels'] {
  if (!entries[0]?.formatted?.list?.aroundLabel) return 'names';
  const labels = entries.map((entry) => plainText(entry.formatted?.label));
  if (labels.every((label) => /^\d*$/.test(label))) return 'numbers';
  return labels.some((label) => label.length > LONGEST_CODE) ? 'names' : 'letters';
}

function labelOf(entry: Entry, number: number, nodesOf: (text: RichText) => Inline[]): Inline[] {
  const { list, label = [] } = entry.formatted ?? {};
  if (!list?.aroundLabel) return [];
  const [before, after] = list.aroundLabel;
  const code = nodesOf(label);
  const text = printedText(code).trim();
  const children = text ? code : [plain(String(entry.labels?.number ?? number))];
  const field: Inline = { kind: 'field', name: /^\d*$/.test(text) ? 'labelnumber' : 'labelalpha', children };
  return [...(before ? [plain(before)] : []), field, plain(`${after} `)];
}

/** A dash is right only below the item that BibTeX had put above it. */
function bodyOf({ formatted }: Entry, previous: PrintedEntry | undefined): RichText {
  const { body = [], follows, bodyAlone } = formatted ?? {};
  const isStranded = previous?.labelName !== follows && /^[—–]/.test(plainText(body));
  return (isStranded ? bodyAlone?.() : undefined) ?? body;
}

/** An item that is printed alone has no letter after its year, so it takes the one that it has in the list. */
function restoreYearLetter(alone: Piece[], inList: readonly Piece[]): void {
  const letterIn = (pieces: readonly Piece[]): string | undefined =>
    pieces
      .map((piece, index) => (pieces[index - 1]?.field === 'year' && !piece.field ? piece.text : ''))
      .map((text) => /^[a-z](?!\p{L})/u.exec(text)?.[0])
      .find(Boolean);
  const letter = letterIn(alone) ? undefined : letterIn(inList);
  const index = alone.findIndex(({ field }) => field === 'year');
  const year = alone[index];
  if (letter && year) alone.splice(index + 1, 0, { ...year, text: letter, field: undefined });
}

/** The addresses that links lead to, which extraction must keep even if they are not printed. */
function linkedFields(entry: Entry, pieces: readonly Piece[]): string[] {
  const urls = pieces.flatMap(({ path }) =>
    path.flatMap((head) => (head.kind === 'link' && 'url' in head.target ? head.target.url : [])),
  );
  return ['doi', 'url'].filter(
    (name) => entry.fields.has(name) && urls.some((url) => url.includes(textOf(entry, name))),
  );
}

/** French has a space before a colon, but not where none follows, as in "33:461". */
function tightenColons(pieces: readonly Piece[]): void {
  pieces.forEach((piece, index) => {
    const next = pieces[index + 1]?.text.charAt(0) ?? '';
    piece.text = (piece.text + next).replace(/\u00a0:(?=\d)/g, ':').slice(0, next ? -1 : undefined);
  });
}

function spelledOut(nodes: readonly Inline[], words = wordsIn(nodes, ({ kind }) => kind === 'span')): Inline[] {
  return nodes.map((node) => {
    if (node.kind === 'text') return node;
    const said = node.kind === 'span' ? words.get(node) : undefined;
    if (said === undefined) return { ...node, children: spelledOut(node.children, words) };
    const [first] = node.children;
    const text = textNode(said, (first?.kind === 'text' && first.font) || PLAIN);
    return node.kind === 'span' && node.lang ? { kind: 'span', lang: node.lang, children: [text] } : text;
  });
}

/** An item that starts with neither a label nor a field is looked up by its first words. */
function withLead(pieces: readonly Piece[]): Pick<PrintedEntry, 'label' | 'pieces'> {
  const nodes = toInlines(pieces);
  const [lead, rest] = splitAt(nodes, LEAD.exec(printedText(nodes))?.[0].length ?? 0);
  return { label: finished(lead), pieces: finished(rest) };
}

export function itemPrinter(entries: readonly Entry[], lexicon: Lexicon, { isUnlabelled }: ListForm = {}): ListPrinter {
  /** The text is the same in each trial that extraction makes, so the first printing settles where the fields are. */
  const markups = new WeakMap<RichText, Markup>();
  const print = (entry: Entry, given: ListContext, place: EntryPlace): PrintedEntry => {
    const list = withCiting(given, entry.formatted?.list?.citing);
    const nodesOf = (text: RichText): Inline[] => printApart(list, entry, richText(text));
    const body = bodyOf(entry, isUnlabelled ? undefined : place.previous);
    const printed = piecesOf(nodesOf(body));
    const inList = entry.formatted?.body ?? body;
    if (body !== inList) restoreYearLetter(printed, piecesOf(nodesOf(inList)));
    if (list.strings.locale.typography.spacesMarks) tightenColons(printed);
    const markup = markups.get(body) ?? markUp(printed, list.find(entry.key) ?? entry, lexicon, list);
    markups.set(body, markup);
    let pieces = withMarkup(printed, markup);
    if (list.spellsOut) {
      tagFields(pieces, 0, entry, list.strings.locale.tag);
      pieces = finished(spelledOut(toInlines(pieces)));
    }
    const label = isUnlabelled ? [] : labelOf(entry, place.number, nodesOf);
    const startsWithField = (markup.fields[0]?.start ?? Infinity) < 3 || /^[—–]/.test(plainText(body));
    const needsLead = label.length === 0 && !startsWithField;
    if (needsLead) tagFields(pieces, 0, entry, list.strings.locale.tag);
    return {
      ...(needsLead ? withLead(pieces) : { label: finished(label), pieces }),
      hasYearInLabel: true,
      transformed: TITLE_FIELDS,
      steering: [
        ...STEERING_FIELDS,
        ...linkedFields(entry, printed),
        ...(entry.formatted?.isParsed ? ['note'] : []),
        ...(entry.fields.has('author') ? [] : ['sortkey']),
      ],
      labelName: entry.key,
    };
  };
  return { entries, labels: isUnlabelled ? 'names' : labelKind(entries), print };
}
