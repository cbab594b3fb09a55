// Prints whole entries, and entries inside others: biblatex's manual, 4.4.1, 4.2.2 and 4.6.4.
import type { Head } from '../../../model/document/inline-edit.js';
import { keysOf, membersOf, sourceKey, textOf, type Entry } from '../../../model/bib/entry.js';
import { parseEntryOptions } from '../../../model/bib/options.js';
import { plainText } from '../../../model/text/rich-text.js';
import { LIMITS } from '../../../support/limits.js';
import { Variable } from '../../../tex/processor/scope.js';
import { fromString } from '../../../tex/processor/token.js';
import { linkedItem } from '../../../references/fields.js';
import { tag, valueAmong } from '../../../references/pieces.js';
import { tagLoose } from '../output/tagging.js';
import type { Session } from '../session.js';
import { datumOf, fieldText, loadData } from './data.js';
import { setEntryOptions } from './options.js';

/** Runs an action in a group in which an entry's data and options are the current ones. */
export function withEntry(session: Session, entry: Entry, action: () => void, keepsSaved = false): void {
  const { tex } = session;
  const outer = session.printing.entry;
  session.printing.entry = entry;
  try {
    tex.grouped(() => {
      loadData(session, entry, keepsSaved);
      setEntryOptions(session, entry.type, (entry.source ?? entry).options);
      const languages = session.is('clearlang') ? datumOf(session, 'list', 'language') : undefined;
      const [only, second] = languages?.kind === 'list' ? languages.value.items : [];
      if (only && !second && session.languages.isRedundant(plainText(only))) tex.assign('abx@list@language', undefined);
      if (session.countsCitations)
        session.setCount('citecounter', session.printing.citationLog?.usage.get(entry.key)?.count ?? 0);
      action();
    });
  } finally {
    session.printing.entry = outer;
  }
}

/** Runs a driver, in the entry's own language if the option `autolang` asks for that and there is a file for it. */
export function runDriver(session: Session, type: string): void {
  const language = /^(?:other\*?|langname)$/.test(session.textOf('blx@autolang'))
    ? (session.languages.chosen ?? fieldText(session, 'langid'))
    : undefined;
  session.tex.grouped(() => {
    if (language && session.loader.find(`${language}.lbx`)) {
      session.languages.select(language);
      session.tex.define('blx@entrylanguage', fromString(language));
    }
    session.call('blx@driver', fromString(type));
  });
}

/**
 * Tags what another entry prints as one field of the current entry, such as `crossref`. Only a `related` entry keeps
 * its fields inside.
 */
export function asField(session: Session, field: string, related: Entry | undefined, print: () => void): void {
  const { output, tex } = session;
  const start = output.mark();
  const depth = output.path.length;
  const isUntagged = session.is('untagged');
  tex.grouped(() => {
    if (!related) session.set('untagged', true);
    print();
  });
  const printed = output.pieces.slice(start, output.mark());
  if (isUntagged) return;
  const head: Head = { kind: 'field', name: field, ...(related && { key: sourceKey(related) }) };
  const first = printed.findIndex(({ text, nodes }) => nodes ?? /[\p{L}\p{N}“‘(]/u.test(text));
  if (!related) {
    // Words such as "In" may come before the first value.
    const [firstValue] = valueAmong(printed, false);
    const pieces = valueAmong(printed.slice(firstValue ? printed.indexOf(firstValue) : 0), true);
    const { entry, list } = session.printing;
    const id = entry && list && linkedItem(field, textOf(entry, field), list.ids);
    tag(pieces, depth, id ? [head, { kind: 'link', target: { id } }] : [head]);
  } else if (first >= 0) for (const piece of printed.slice(first)) piece.path = piece.path.toSpliced(depth, 0, head);
}

export function addEntries(session: Session): void {
  const { tex, output } = session;
  const nesting = new Variable(tex.scope, 0);
  const printInner = (entry: Entry, keepsSaved: boolean, print: () => void): void => {
    const start = output.mark();
    const depth = output.path.length;
    const printNested = (): void => {
      nesting.set(nesting.value + 1);
      if (nesting.value < 8 && session.printing.innerEntries++ < LIMITS.innerEntries) print();
      else session.warn('entries refer to one another without end, so some are left out; check related and crossref');
      if (!session.is('untagged')) tagLoose(session, output.pieces.slice(start), depth);
    };
    withEntry(session, entry, printNested, keepsSaved);
  };
  tex.command('usedriver', () => {
    const before = tex.argument();
    const type = tex.name();
    tex.grouped(() => {
      session.call('blx@hook@usedriver');
      session.call('blx@hook@bbxinit');
      tex.run(before);
      runDriver(session, type);
    });
  });
  tex.command('entrydata', () => {
    const keepsSaved = tex.skip('*');
    const key = tex.name();
    const code = tex.argument();
    const outer = session.printing.entry;
    const found = session.printing.list?.find(key);
    if (!outer || !found) return;
    const isRelated = keysOf(outer, 'related').includes(key);
    const options = {
      ...found.options,
      ...parseEntryOptions(textOf(outer, 'relatedoptions'), session.printing.list?.style.dataModel.options),
    };
    const entry = isRelated
      ? { ...found, options, source: undefined, labels: { ...found.labels, extraDate: undefined } }
      : found;
    const print = (): void => {
      printInner(entry, keepsSaved, () => {
        // biber copies a related entry under a new key, and styles ask for the old one.
        if (isRelated) tex.define('abx@field@clonesourcekey', fromString(sourceKey(found)));
        session.call('blx@hook@entrykey');
        tex.run(code);
      });
    };
    const field = isRelated
      ? 'related'
      : (['crossref', 'xref', 'userf'].find((name) => textOf(outer, name) === key) ?? 'crossref');
    if (key === outer.key) print();
    else asField(session, field, isRelated ? entry : undefined, print);
  });
  tex.command('entryset', () => {
    const before = tex.argument();
    const after = tex.argument();
    const members = membersOf(session.printing.entry, (key) => session.printing.list?.find(key));
    members.forEach((member, index) => {
      if (index > 0) tex.run(tex.tokenize('\\setunit{\\entrysetpunct}'));
      const extraDate = index === 0 ? session.printing.entry?.labels?.extraDate : undefined;
      session.units.print(() => {
        output.inside({ kind: 'entry', key: member.key }, () => {
          printInner({ ...member, labels: { ...member.labels, extraDate } }, false, () => {
            tex.define('abx@field@entrysetcount', fromString(String(index + 1)));
            session.call('blx@finentry@inset');
            session.call('blx@hook@bbxinit');
            tex.run(before);
            runDriver(session, member.type);
            tex.run(after);
          });
        });
      });
    });
  });
}
