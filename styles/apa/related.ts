import {
  again,
  asSentence,
  asTerm,
  brackets,
  byLine,
  choose,
  date,
  field,
  first,
  has,
  isType,
  italic,
  names,
  parens,
  prefixed,
  quoted,
  seq,
  term,
  unit,
  units,
  unpunctuated,
  value,
  when,
  wholeEntry,
  withPagePrefix,
  type Condition,
  type Content,
  type NameFormat,
  type Part,
} from '../../src/style-api.js';
import { firstPublication, relatedEntries, TIE, withoutSharedNames } from '../common.js';
import { capitalTerm, doiOrUrl, publishers, roleOf, roles, titleOf, translators, yearFirst } from './parts.js';

const isPartOfWhole: Condition = (context) =>
  isType('article', 'inbook', 'online')(context) || (isType('video', 'audio')(context) && context.has('maintitle'));
const citedTitle = when(isPartOfWhole, quoted(titleOf('')), italic(titleOf('')));

const roleAfterName: NameFormat['annotate'] = (annotations) => unit(', ', roles(annotations.get('role'), 'short'));

const byAuthor = prefixed(seq(term('byauthor'), ' '), names('author', { annotate: roleAfterName }));
const byEditor = (role: Content): Part => when(has('editor'), seq(term('byauthor'), ' ', names('editor'), role));
const isAboutAnother: Condition = (context) => /^(reviewof|commenton)$/.test(context.text('relatedtype'));

/** "[Review of the book Title, by A. Author]" describes the entry itself, so it follows the title. */
export const subject: Part = when(
  isAboutAnother,
  unit(
    ' ',
    brackets(
      asSentence(
        relatedEntries(
          {
            default: units(', ', citedTitle, first(byAuthor, byEditor(unit(' ', parens(roleOf('editor')))))),
            commenton: quoted(titleOf('')),
          },
          '; ',
        ),
      ),
    ),
  ),
);

const sourceIssue = units(
  ', ',
  citedTitle,
  date('date', { parts: 'year' }),
  italic(field('journaltitle')),
  seq(italic(field('volume')), brackets(field('number'))),
  field('pages'),
);

const sourceBook = units(
  ', ',
  when(has('booktitle'), italic(titleOf('book')), citedTitle),
  when(has('pages'), withPagePrefix('pages', field('pages'))),
  byAuthor,
  byEditor(unit(', ', roleOf('editor'))),
  first(yearFirst('date'), asTerm(value('pubstate'))),
  publishers,
);

const source = units(', ', when(isType('article'), sourceIssue, sourceBook), doiOrUrl);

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
  units(' ', italic(titleOf('')), date('date')),
);

const FORMS = {
  default: seq(withoutSharedNames, wholeEntry),
  reprintfrom: source,
  origpubas: source,
  origpubin: firstPublication,
  bytranslator: withTranslator,
  multivolume: volumes,
};
const forms = when(
  (context) => context.text('relatedtype') === 'multivolume',
  relatedEntries(FORMS, ', '),
  relatedEntries(FORMS),
);

export const related: Part = choose((context) => {
  const type = context.text('relatedtype');
  if (context.parent) return undefined;
  if (type === 'reprintfrom') return unpunctuated(parens(asSentence(forms)));
  return type.startsWith('origpub') ? parens(forms) : forms;
});
