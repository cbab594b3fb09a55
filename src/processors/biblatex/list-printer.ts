// Prints a list by running a style's drivers.
import { TITLE_FIELDS } from '../../model/bib/data-model.js';
import type { Entry } from '../../model/bib/entry.js';
import type { Head } from '../../model/document/inline-edit.js';
import { PLAIN } from '../../model/text/font.js';
import { cut, type Piece, type PrintedEntry } from '../../references/pieces.js';
import { fromString, type Meaning, type Token } from '../../tex/processor/token.js';
import type { ListContext } from '../native/style/style.js';
import type { ListForm, ListPrinter } from '../processor.js';
import { runDriver, withEntry } from './commands/entries.js';
import { defineEnvironments, defineItem } from './commands/list-environments.js';
import { setLimits } from './commands/options.js';
import { expandLoose } from './output/abbreviations.js';
import { SPACE_FACTOR } from './output/output.js';
import { tagLoose } from './output/tagging.js';
import { guarded, type Session } from './session.js';

/** The fields whose case a style's files may change, as with `\MakeSentenceCase`. */
const CASED_BY_ANY_STYLE = new Set([...TITLE_FIELDS, 'titleaddon', 'origtitle', 'eventtitle']);

/** Defines the default environment for `\printbiblist{shortjournal}` and the like, whose label is that field. */
function defineBiblistEnvironment({ tex }: Session, field: string): void {
  tex.define(`blx@env@${field}`, tex.tokenize(`\\list{\\printfield[${field}width]{${field}}}{}`));
  tex.define(`blx@item@${field}`, [tex.cs('item')]);
}

/** Sets a list up, as `\printbibliography` does, in a group that lasts until the next list. */
export function beginList(
  session: Session,
  list: ListContext | undefined,
  { environment = 'bibliography', biblist }: ListForm = {},
  length = 0,
): void {
  const { tex, languages } = session;
  session.begin(list);
  tex.scope.beginGroup();
  for (const [token, meaning] of session.printing.surroundings) tex.scope.assign(token, meaning);
  session.loader.styleDepth++;
  session.set('bibliography', true);
  defineEnvironments(session, length);
  if (biblist && !tex.isDefined(`blx@env@${environment}`)) defineBiblistEnvironment(session, environment);
  setLimits(session);
  languages.select(languages.inText ?? languages.main);
  session.call('delimcontext', fromString(biblist ? 'biblist' : 'bib'));
  const hooks = biblist ? [`blx@hook@biblistinit@${biblist.name}`] : ['blx@hook@bibinit', 'blx@hook@bibinit@next'];
  for (const hook of ['blx@blxinit', 'blx@hook@bbxinit', `blx@env@${environment}`, ...hooks]) session.call(hook);
  session.loader.styleDepth--;
  session.output.take();
}

/**
 * Finishes the label that the environment prints. In a label with no field, such as `enumerate`'s "3.", the number
 * becomes the `labelnumber`.
 */
function itemLabel(pieces: Piece[]): Piece[] {
  const hasField = pieces.some(({ isTagged }) => isTagged);
  for (let index = 0; !hasField && index < pieces.length; index++) {
    const match = /[\p{L}\p{N}]+/u.exec(pieces[index]?.text ?? '');
    if (match) cut(pieces, index, match.index || match[0].length);
    const piece = pieces[index];
    if (piece && match?.index === 0) pieces[index] = { ...piece, field: 'labelnumber' };
  }
  return pieces.some(({ text }) => text.trim()) ? [...pieces, { text: ' ', font: PLAIN, path: [] }] : [];
}

/** What follows a member of a set, such as a semicolon, goes into that member's element. */
function joinToMembers(pieces: readonly Piece[]): void {
  let member: Head | undefined;
  for (const piece of pieces) {
    if (piece.path[0]?.kind === 'entry') member = piece.path[0];
    else if (member) piece.path = [member, ...piece.path];
  }
}

function printEntry(session: Session, entry: Entry, form: ListForm): PrintedEntry {
  const { environment = 'bibliography', biblist, isUnlabelled } = form;
  const { tex, output } = session;
  let label: Piece[] = [];
  let pieces: Piece[] = [];
  tex.renewExpansionLimit();
  withEntry(session, entry, () => {
    defineItem(session);
    session.units.reset();
    // A term in the label gets no capital: the entry's first sentence starts after the label.
    output.spaceFactor = SPACE_FACTOR.word;
    if (isUnlabelled) tex.assign('bbx@lasthash', undefined, true);
    else session.call(`blx@item@${environment}`);
    output.unspace();
    label = output.take();
    session.call('blx@hook@entrykey');
    session.call(biblist ? `blx@hook@biblistitem@${biblist.name}` : 'blx@hook@bibitem');
    session.units.reset();
    runDriver(session, biblist?.driver ?? entry.type);
    output.unspace();
    pieces = output.take();
    // The fields beside an abbreviation settle its meaning, so fields are tagged before abbreviations are expanded.
    tagLoose(session, label, 0);
    tagLoose(session, pieces, 0);
    expandLoose(pieces, session.printing.list?.strings);
  });
  joinToMembers(pieces);
  const hasYearInLabel = session.is('labeldateparts');
  return { label: itemLabel(label), pieces, hasYearInLabel, transformed: CASED_BY_ANY_STYLE };
}

export function listPrinter(
  session: Session,
  list: ListContext,
  entries: readonly Entry[],
  form: ListForm = {},
): ListPrinter {
  const { scope } = session.tex;
  guarded(session, () => {
    beginList(session, list, form, entries.length);
  });
  /**
   * Tagging prints an entry again with fields left out, and each such trial must start from the same definitions. So
   * global assignments are undone before every printing, and those of the entry's first printing, kept here, are redone
   * when the next entry begins.
   */
  let last: { readonly key: string; readonly assignments: Map<Token, Meaning | undefined> } | undefined;
  const print = (entry: Entry, context: ListContext): PrintedEntry => {
    const isTrial = last?.key === entry.key;
    for (const [token, meaning] of [...(scope.journal ?? []), ...(isTrial ? [] : (last?.assignments ?? []))])
      scope.replaceGlobal(token, meaning);
    scope.journal = new Map();
    scope.journalDepth = scope.depth;
    session.printing.list = context;
    session.printing.key = entry.key;
    session.printing.isActive = true;
    session.printing.innerEntries = 0;
    try {
      const printed = guarded(session, () => printEntry(session, entry, form));
      if (!isTrial)
        last = {
          key: entry.key,
          assignments: new Map([...scope.journal.keys()].map((token) => [token, token.meaning])),
        };
      return printed;
    } finally {
      session.printing.key = undefined;
      session.printing.isActive = false;
    }
  };
  const hasLabels = session.tex.bodyOf('blx@itemlabel')?.some(({ text }) => text !== 'labelitemi');
  const labels = !hasLabels || form.isUnlabelled ? 'names' : session.is('labelalpha') ? 'letters' : 'numbers';
  return { entries, labels, print, printsPageReferences: true };
}
