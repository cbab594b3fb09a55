import {
  again,
  asSentence,
  brackets,
  byLine,
  choose,
  date,
  field,
  isType,
  italic,
  names,
  parens,
  plainText,
  prefixed,
  quoted,
  richText,
  seq,
  term,
  unit,
  units,
  unpunctuated,
  value,
  valueOf,
  when,
  wholeEntry,
  type Condition,
  type Part,
} from '../../src/style-api.js';
import { firstPublication, relatedEntries, TIE, withoutSharedNames } from '../common.js';
import { capitalTerm, doiOrUrl, publishers, titleOf, translators } from './parts.js';

const isPartOfWhole = isType('article', 'inbook', 'online');
const citedTitle = when(isPartOfWhole, quoted(titleOf('')), italic(titleOf('')));

const firstRole = choose((context) => {
  const role = valueOf(context.entry, 'author', 'names')?.names[0]?.annotations?.get('role');
  return role && (context.hasTerm(plainText(role)) ? capitalTerm(plainText(role), 'short') : richText(role));
});

const byAuthor = prefixed(seq(term('byauthor'), ' '), names('author', { annotate: undefined }), unit(', ', firstRole));
const isAboutAnother: Condition = (context) => /^(reviewof|commenton)$/.test(context.text('relatedtype'));

/** "[Review of the book Title, by A. Author]" describes the entry itself, so it follows the title. */
export const subject: Part = when(
  isAboutAnother,
  unit(
    ' ',
    brackets(asSentence(relatedEntries({ default: units(', ', citedTitle, byAuthor), commenton: citedTitle }, '; '))),
  ),
);

const source = units(
  ', ',
  citedTitle,
  when((context) => context.entry.type !== 'article', byAuthor),
  date('date', { parts: 'year' }),
  italic(field('journaltitle')),
  seq(italic(field('volume')), brackets(field('number'))),
  field('pages'),
  when((context) => context.entry.type !== 'article', publishers),
  doiOrUrl,
);

const withTranslator = seq(
  units(
    ' ',
    byLine('translator', [], { inverted: 'all', commaAfterInverted: true }),
    term('astitle'),
    italic(titleOf('')),
  ),
  unit(' ', parens(again(translators))),
  unit(' ', parens(units(', ', publishers, date('date')))),
);

const volumes = units(
  ': ',
  italic(capitalTerm('volume'), TIE, value('volume')),
  seq(italic(titleOf('')), unit(' ', parens(date('date')))),
);

const forms = relatedEntries({
  default: seq(withoutSharedNames, wholeEntry),
  reprintfrom: source,
  origpubas: source,
  origpubin: firstPublication,
  bytranslator: withTranslator,
  multivolume: volumes,
});

export const related: Part = choose((context) => {
  const type = context.text('relatedtype');
  if (context.parent) return undefined;
  if (type === 'reprintfrom') return unpunctuated(parens(asSentence(forms)));
  return type.startsWith('origpub') ? parens(forms) : forms;
});
