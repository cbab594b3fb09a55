// Prints a list by running a style's drivers.
import type { BibliographyBackend } from '../../references/list.js';
import type { Head } from '../../model/document/inline-edit.js';
import type { ListContext } from '../native/style/style.js';
import type { Entry } from '../../model/bib/entry.js';
import { plain, type Inline } from '../../model/document/document.js';
import { fromString, type Meaning, type Token } from '../../tex/processor/token.js';
import { runDriver, withEntry } from './commands/entries.js';
import { defineEnvironments, defineItem } from './commands/list-environments.js';
import { setLimits } from './commands/options.js';
import { printedBy } from './commands/strings.js';
import { expandLoose } from './output/abbreviations.js';
import { tagDash, tagItemNumber, takeLabel } from '../../references/label.js';
import { SPACE_FACTOR } from './output/output.js';
import { toInlines, type Piece } from '../../references/pieces.js';
import { tagLoose } from './output/tagging.js';
import { guarded, type Session } from './session.js';

type Printed = ReturnType<BibliographyBackend['print']>;
type Meanings = Map<Token, Meaning | undefined>;

/** What sets a `\printbiblist` apart. All its entries have one driver, and its hooks go by its name. */
export interface BiblistKind {
  readonly name: string;
  readonly driver: string;
}

/** Each field for abbreviations has an environment of its name, in which it is the label. */
function defineBiblistEnvironment({ tex }: Session, field: string): void {
  tex.define(`blx@env@${field}`, tex.tokenize(`\\list{\\printfield[${field}width]{${field}}}{}`));
  tex.define(`blx@item@${field}`, [tex.cs('item')]);
}

/** Sets a list up, as `\printbibliography` does, in a group that lasts until the next list. */
export function beginList(
  session: Session,
  list: ListContext | undefined,
  environment = 'bibliography',
  length = 0,
  biblist?: BiblistKind,
): void {
  const { tex, languages } = session;
  session.begin(list);
  tex.scope.beginGroup();
  for (const [token, meaning] of session.surroundings) tex.scope.assign(token, meaning);
  session.styleDepth++;
  session.set('bibliography', true);
  defineEnvironments(session, length);
  if (biblist && !tex.isDefined(`blx@env@${environment}`)) defineBiblistEnvironment(session, environment);
  setLimits(session);
  languages.select(languages.inText ?? languages.main);
  session.call('delimcontext', fromString(biblist ? 'biblist' : 'bib'));
  const hooks = biblist ? [`blx@hook@biblistinit@${biblist.name}`] : ['blx@hook@bibinit', 'blx@hook@bibinit@next'];
  for (const hook of ['blx@blxinit', 'blx@hook@bbxinit', `blx@env@${environment}`, ...hooks]) session.call(hook);
  session.styleDepth--;
  session.output.take();
}

export class StyleBackend implements BibliographyBackend {
  readonly labels: BibliographyBackend['labels'];
  /** An entry is printed several times, to see which fields matter. Only the first printing may leave its traces. */
  #last: { readonly key: string; traces?: Meanings } | undefined;

  constructor(
    readonly session: Session,
    list: ListContext,
    readonly entries: readonly Entry[],
    readonly environment = 'bibliography',
    readonly biblist?: BiblistKind,
  ) {
    guarded(session, () => {
      beginList(session, list, environment, entries.length, biblist);
    });
    const hasLabels = session.tex.bodyOf('blx@itemlabel')?.some(({ text }) => text !== 'labelitemi');
    this.labels = !hasLabels ? 'names' : session.is('labelalpha') ? 'letters' : 'numbers';
  }

  readonly print = (entry: Entry, _: boolean, list: ListContext): Printed => {
    const { session } = this;
    const { scope } = session.tex;
    const isAgain = this.#last?.key === entry.key;
    for (const [token, meaning] of [...(scope.journal ?? []), ...(isAgain ? [] : (this.#last?.traces ?? []))])
      scope.replaceGlobal(token, meaning);
    [scope.journal, scope.journalDepth] = [new Map(), scope.depth];
    [session.list, session.printedKey, session.isPrinting, session.innerEntries] = [list, entry.key, true, 0];
    try {
      const printed = guarded(session, () => this.#printEntry(entry));
      if (!isAgain)
        this.#last = {
          key: entry.key,
          traces: new Map([...scope.journal.keys()].map((token) => [token, token.meaning])),
        };
      return printed;
    } finally {
      [session.printedKey, session.isPrinting] = [undefined, false];
    }
  };

  #printEntry(entry: Entry): Printed {
    const { session, biblist } = this;
    const { tex, output } = session;
    let [label, pieces]: [Piece[], Piece[]] = [[], []];
    tex.renewExpansionLimit();
    withEntry(session, entry, () => {
      defineItem(session);
      session.units.reset();
      // The sentence starts only after the label.
      output.spaceFactor = SPACE_FACTOR.word;
      session.call(`blx@item@${this.environment}`);
      output.unspace();
      label = output.take();
      session.call('blx@hook@entrykey');
      session.call(biblist ? `blx@hook@biblistitem@${biblist.name}` : 'blx@hook@bibitem');
      session.units.reset();
      runDriver(session, biblist?.driver ?? entry.type);
      output.unspace();
      pieces = output.take();
      for (const own of [label, pieces]) tagLoose(session, own, 0);
      tagItemNumber(label);
      expandLoose(pieces, session.list?.strings);
      tagDash(pieces, () => this.#dashFor(entry));
    });
    return this.#assemble(entry, label, pieces);
  }

  #dashFor({ labels, fields }: Entry): Head | undefined {
    const name = ['author', labels?.nameSource ?? '', 'editor', 'journaltitle', 'organization'].find((field) =>
      fields.has(field),
    );
    const command = { names: 'printnames', list: 'printlist' }[fields.get(name ?? '')?.kind as string] ?? 'printfield';
    const actualText = name && printedBy(this.session, this.session.tex.tokenize(`\\${command}{${name}}`));
    return name && actualText ? { kind: 'field', name, actualText } : undefined;
  }

  /** Each member of a set is an entry of its own. What stands between them stays outside. */
  #assemble(entry: Entry, ownLabel: Piece[], pieces: Piece[]): Printed {
    const groups: { readonly key: string | undefined; readonly pieces: Piece[] }[] = [];
    const hasMembers = pieces.some(({ path }) => path[0]?.kind === 'entry');
    for (const piece of pieces) {
      const [head, ...rest] = piece.path;
      const key = head?.kind === 'entry' ? head.key : hasMembers ? groups.at(-1)?.key : entry.key;
      if (groups.at(-1)?.key !== key || groups.length === 0) groups.push({ key, pieces: [] });
      groups.at(-1)?.pieces.push(head?.kind === 'entry' ? { ...piece, path: rest } : piece);
    }
    const hasLabel = ownLabel.some(({ text, isTagged }) => isTagged ?? /[\p{L}\p{N}]/u.test(text));
    // A bullet is nothing to look an entry up by.
    const sign = ownLabel.some(({ text }) => text.trim()) ? [...toInlines(ownLabel), plain(' ')] : [];
    const first = groups.find(({ key }) => key)?.pieces ?? [];
    const label = hasLabel ? sign : [...sign, ...toInlines(takeLabel(first, this.session.is('labeldateparts')))];
    const body = groups.flatMap(({ key, pieces: own }): Inline[] =>
      key ? [{ kind: 'entry', key, children: toInlines(own) }] : toInlines(own),
    );
    if (label.length > 0) return { label, body, isWhole: true };
    this.session.list?.report.warn(
      entry,
      'the entry has nothing that the style prints, so its key is printed; add a title',
    );
    return { label: [{ kind: 'field', name: 'entrykey', children: [plain(entry.key)] }], body: [] };
  }
}
