// Prints the citations of a document, such as one in Markdown, by a style's own commands.
import { hasInnerNotes, leadingPages } from '../native/cite/citations.js';
import type { PrintedCitation } from '../processor.js';
import type { ListContext } from '../native/style/style.js';
import { plainText, type Citation, type CitedWork, type RichText } from '../../model/text/rich-text.js';
import { fromString, inBrackets, inGroup, type Tokens } from '../../tex/processor/token.js';
import { CITE_COMMANDS } from '../../tex/rich-text/write.js';
import { valueTokens } from './commands/values.js';
import { SPACE_FACTOR } from './output/output.js';
import { toInlines, type Piece } from '../../references/pieces.js';
import { guarded, type Session } from './session.js';
import type { CitationHistory } from './state.js';

/**
 * biblatex puts "p." only before a postnote that is all numbers. `\pno` and `\ppno` add it to "12, note 3", and `\nopp`
 * keeps it from a number that is no page.
 */
function pageCommand({ tex }: Session, { locator = [], place = locator }: Partial<CitedWork> = {}): Tokens {
  const pages = leadingPages(place);
  if (!pages) return leadingPages(locator) ? [tex.cs('nopp')] : [];
  return pages === plainText(locator) ? [] : [tex.cs(/[-–,]/.test(pages) ? 'ppno' : 'pno'), tex.cs('addnbspace')];
}

function commandFor(session: Session, { mode, works }: Citation): Tokens {
  const note = (text: RichText | undefined, field: string, start: Tokens = []): Tokens =>
    inBrackets([...start, ...valueTokens(session, text ?? [], field)]);
  const argumentsOf = (cited: readonly CitedWork[]): Tokens => [
    ...note(cited[0]?.prefix, 'prenote'),
    ...note(cited.at(-1)?.locator, 'postnote', pageCommand(session, cited.at(-1))),
    ...inGroup(fromString(cited.map(({ key }) => key).join(','))),
  ];
  const name = mode === 'parenthetical' ? 'autocite' : CITE_COMMANDS[mode];
  if (hasInnerNotes(works) && session.tex.isDefined(`${name}s`))
    return [session.tex.cs(`${name}s`), ...works.flatMap((work) => argumentsOf([work]))];
  return [session.tex.cs(name), ...fromString(works[0]?.suppressAuthor ? '*' : ''), ...argumentsOf(works)];
}

/** Gives the function that prints the citations of one document, in their order. */
export function citationPrinter(
  session: Session,
  list: ListContext,
): (citation: Citation, isInNote: boolean) => PrintedCitation {
  const { tex, output, languages } = session;
  const history: CitationHistory = { seen: new Map(), lastByNames: new Map() };
  let notes: Piece[] = [];
  const printNote = (): void => {
    const content = tex.argument();

    if (session.is('footnote')) {
      session.call('mkbibparens', content);
      return;
    }
    output.unspace();
    output.aside(() => {
      output.spaceFactor = SPACE_FACTOR.par;
      tex.grouped(() => {
        session.set('footnote', true);
        session.units.reset();
        tex.run([...content, tex.cs('addperiod')]);
      });
    }, notes);
    output.spaceFactor = SPACE_FACTOR.word;
  };
  const printLink = (): void => {
    const key = tex.textOf(tex.optional() ?? []);
    const content = tex.argument();
    const id = list.ids.get(key || (session.printing.entry?.key ?? ''));
    const print = (): void => {
      tex.run(inGroup(content));
    };
    if (id) output.inside({ kind: 'link', target: { id } }, print);
    else print();
  };
  const print = (citation: Citation, isInNote: boolean): void => {
    languages.select(languages.main);
    session.call('blx@blxinit');
    if (history.seen.size === 0) session.call('blx@hook@cbxinit');
    session.assignCommands(['mkbibfootnote', 'mkbibfootnotetext', 'mkbibendnote', 'footnote'], printNote);
    session.assignCommands(['bibhyperref'], printLink);
    session.set('footnote', isInNote);
    session.set('untagged', true);
    session.units.reset();
    output.take();
    output.spaceFactor = SPACE_FACTOR.word;
    tex.run(commandFor(session, citation));
    output.unspace();
  };
  return (citation, isInNote) => {
    session.begin(list);
    session.printing.history = history;
    session.printing.isActive = true;
    notes = [];
    try {
      guarded(session, () => {
        tex.grouped(() => {
          print(citation, isInNote);
        });
      });
    } finally {
      session.printing.history = undefined;
      session.printing.isActive = false;
    }
    return { text: toInlines(output.take()), note: notes.length > 0 ? toInlines(notes) : undefined };
  };
}
