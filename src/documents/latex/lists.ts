// The options of `\printbibliography`: which entries a list has, and its heading. biblatex's manual, 3.8.2.
import { keysOf, textOf, type Entry } from '../../model/bib/entry.js';
import { evaluate } from '../../tex/processor/boolean-expressions.js';
import { Category, END, fromString, type Tokens } from '../../tex/processor/token.js';
import { withEntry } from '../../processors/biblatex/commands/entries.js';
import { printedBy } from '../../processors/biblatex/commands/strings.js';
import type { BibString } from '../../processors/biblatex/commands/languages.js';
import type { Session } from '../../processors/biblatex/session.js';
import type { ListRequest } from './requests.js';

const FILTER = /^(not)?(type|subtype|keyword|category|segment|filter|check)$/;
const OTHER_OPTIONS =
  /^(?:title|heading|env|section|resetnumbers|omitnumbers|prenote|postnote|label|block|locallabelwidth)$/;
const BIBLIST_OPTIONS = /^(?:driver|biblistfilter)$/;
const WITH_CHAPTERS = /^(?:book|report|memoir|scrbook|scrreprt)\.cls$/;

function passes(session: Session, { section }: ListRequest, entry: Entry, test: string, value: string): boolean {
  const { tex } = session;
  switch (test) {
    case 'type':
      return entry.type === value;
    case 'subtype':
      return textOf(entry, 'entrysubtype') === value;
    case 'keyword':
      return keysOf(entry, 'keywords').includes(value);
    case 'category':
      return tex.isDefined(`blx@catg@${value}@${entry.key}`);
    case 'segment':
      return [entry.key, '*'].some((key) => section.log.usage.get(key)?.segments.has(Number(value)));
    default:
      session.set('skipentry', false, true);
      withEntry(session, entry, () => {
        session.call(`blx@check@${value}`);
      });
      return !session.is('skipentry');
  }
}

/**
 * Reads the value of a test in a `\defbibfilter`: `book` in `type=book or …`. It ends at a space or `)`, unless it is
 * in braces.
 */
function readValue({ tex }: Session): string {
  tex.skip('=');
  let token = tex.nextNonSpace();
  let text = '';
  if (token.category === Category.beginGroup) return tex.textOf(tex.restOfGroup());
  for (; token !== END && token.category >= Category.letter && token.text !== ')'; token = tex.next())
    text += token.text;
  tex.back(token);
  return text;
}

export function selectEntries(session: Session, request: ListRequest, entries: readonly Entry[]): Entry[] {
  const { tex } = session;
  let selected = [...entries];
  const { biblist } = request;
  // `\printbiblist{x}` applies the check named `x`, unless its options name another check.
  const hasCheck = biblist !== undefined && tex.isDefined(`blx@check@${biblist}`) && !optionOf(request, 'check');
  const options: ListRequest['options'] = hasCheck
    ? [...request.options, ['check', fromString(biblist)]]
    : request.options;
  for (const [name, tokens = []] of options) {
    const [, negation, test] = FILTER.exec(name) ?? [];
    const value = test ? tex.textOf(tokens) : '';
    const byFilter = (entry: Entry): boolean =>
      tex.within(tex.bodyOf(`blx@filter@${value}`) ?? [], () =>
        evaluate(
          tex,
          ({ text }) => text === ')',
          (word) => (FILTER.test(word) ? passes(session, request, entry, word, readValue(session)) : undefined),
        ),
      );
    if ((test === 'filter' || test === 'check') && !tex.isDefined(`blx@${test}@${value}`))
      session.report.warn(
        request,
        `there is no ${test} "${value}", so it is not applied; define it with \\defbib${test}`,
      );
    else if (test)
      selected = selected.filter(
        (entry) => (test === 'filter' ? byFilter(entry) : passes(session, request, entry, test, value)) === !negation,
      );
    else if (!OTHER_OPTIONS.test(name) && !(biblist && BIBLIST_OPTIONS.test(name)))
      session.report.warn(
        request,
        `the option ${name} of \\print${biblist ? 'biblist' : 'bibliography'} is not followed`,
      );
  }
  return selected;
}

export function optionOf({ options }: Pick<ListRequest, 'options'>, name: string): Tokens | undefined {
  return options.findLast(([given]) => given === name)?.[1];
}

/** The value of an option as text. An option that is given without a value is `true`. */
export function optionText({ tex }: Session, request: ListRequest, name: string): string | undefined {
  if (!request.options.some(([given]) => given === name)) return undefined;
  const value = optionOf(request, name);
  return value ? tex.textOf(value) : 'true';
}

/**
 * The bibstring that is the default title of a heading: "Bibliography" in a class with chapters, and "References" in
 * others.
 */
function termOf({ loader: { loaded } }: Session, kind: string): string {
  if (/^(?:biblist|shorthands)/.test(kind)) return 'shorthands';
  return [...loaded].some((file) => WITH_CHAPTERS.test(file)) && !kind.startsWith('sub')
    ? 'bibliography'
    : 'references';
}

/**
 * The text of the list's heading, if the document or its style gives one. `terms` looks up a built-in style's
 * bibstrings.
 */
export function headingOf(
  session: Session,
  request: Pick<ListRequest, 'options' | 'biblist'>,
  terms?: (key: string) => string | undefined,
): string | undefined {
  const { tex, languages } = session;
  const kind = tex.textOf(optionOf(request, 'heading') ?? []) || (request.biblist ? 'biblist' : 'bibliography');
  if (kind === 'none') return '';
  const term = termOf(session, kind);
  const declared = tex.bodyOf(`blx@heading@${kind}`);
  const isDefault = declared?.length === 1 && /^(?:bib|ref|biblist)name$/.test(declared[0]?.text ?? '');
  const custom = isDefault ? undefined : declared;
  const title =
    optionOf(request, 'title') ?? custom ?? languages.string(term)?.[session.is('abbreviate') ? 'short' : 'long'];
  const { builtIn } = languages;
  if (terms)
    languages.builtIn = (key): BibString | undefined => {
      const text = terms(key);
      return text === undefined ? undefined : { long: fromString(text), short: fromString(text) };
    };
  const text = title && printedBy(session, title);
  languages.builtIn = builtIn;
  return text;
}

/** The text that `\defbibnote` gives to go before or after the list. */
export function noteOf(session: Session, request: ListRequest, place: 'prenote' | 'postnote'): string {
  const name = session.tex.textOf(optionOf(request, place) ?? []);
  const note = session.tex.bodyOf(`blx@note@${name}`);
  if (name && !note) session.report.warn(request, `there is no note "${name}"; define it with \\defbibnote`);
  return printedBy(session, note ?? []);
}
