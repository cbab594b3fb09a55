// `\AtDataInput`: code that runs once for each entry before any list, mostly to put the entry into a category or to
// count it.
import type { ListContext } from '../../processors/native/style/style.js';
import type { Entry } from '../../model/bib/entry.js';
import { appendTo } from '../../tex/processor/latex.js';
import { withEntry } from '../../processors/biblatex/commands/entries.js';
import { guarded, type Session } from '../../processors/biblatex/session.js';

export function addDataHooks({ tex }: Session): void {
  tex.command('AtDataInput', () => {
    const type = tex.textOf(tex.optional() ?? []);
    const code = tex.argument();
    appendTo(tex, tex.cs(type ? `blx@hook@data@${type}` : 'blx@hook@data'), code, { isGlobal: true });
  });
}

/** Runs the data hooks for each entry of a `refsection`, and then the author's `\AtEveryCitekey` for each cited key. */
export function runDataHooks(session: Session, list: ListContext, entries: readonly Entry[]): void {
  const run = (entry: Entry | undefined, ...hooks: readonly string[]): void => {
    if (!entry || !hooks.some((hook) => session.tex.isDefined(hook))) return;
    session.tex.renewExpansionLimit();
    withEntry(session, entry, () => {
      for (const hook of hooks) session.call(hook);
    });
  };
  guarded(session, () => {
    session.begin(list);
    for (const entry of entries) run(entry, 'blx@hook@data', `blx@hook@data@${entry.type}`);
    for (const { key, isSilent } of session.printing.citationLog?.citations ?? [])
      if (!isSilent) run(list.find(key), 'blx@hook@citekey@own');
  });
}
