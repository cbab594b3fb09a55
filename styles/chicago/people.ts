import {
  bibmacro,
  brackets,
  byLine,
  choose,
  dashIfRepeated,
  field,
  first,
  has,
  isType,
  names,
  omit,
  parens,
  prefixed,
  role,
  seq,
  term,
  termsIn,
  unit,
  units,
  usesName,
  when,
  type Companions,
  type Condition,
  type Content,
  type Part,
} from '../../src/style-api.js';
import { yearLeads } from './dates.js';

/** Where the name addon is a screen name or the like, it brings its own brackets. */
const nameAddon = unit(
  ' ',
  when(
    (context) => isType('online', 'review', 'suppperiodical')(context) || isArchived(context),
    field('nameaddon'),
    when(isType('customc'), '', brackets(field('nameaddon'))),
  ),
);

export const isArchived: Condition = (context) => context.entry.type === 'misc' && context.has('entrysubtype');

/** In brackets, if the work itself does not name its author. */
export function attributed(people: Content): Part {
  return choose((context) => {
    const type = context.text('authortype');
    return type === 'anon' ? brackets(people) : type === 'anon?' ? brackets(people, '?') : people;
  }, people);
}

const isCitedByShorthand: Condition = (context) => yearLeads(context) && context.has('shorthand');

/** "KpV (Kant, Immanuel)", because the text cites the work by its shorthand. */
export function afterShorthand(content: Content): Part {
  return when(
    (context) => yearLeads(context) && context.pending('shorthand'),
    units(' ', field('shorthand'), parens(content)),
    content,
  );
}

function ledBy(name: string, companions: Companions = []): Part {
  const people = when((context) => context.parent === undefined, names(name, { inverted: 'first' }), names(name));
  return when(
    (context) => context.pending(name) && usesName(name, context.options),
    seq(
      dashIfRepeated(
        name,
        afterShorthand(seq(name === 'author' ? attributed(people) : people, when(isCitedByShorthand, nameAddon))),
      ),
      nameAddon,
      name === 'author' ? '' : unit(', ', termsIn('short', role(name, companions))),
    ),
  );
}

export const author: Part = ledBy('author');

export const editors: Part = first(
  ledBy('namea', [['nameb'], ['namec']]),
  ledBy('editor', [['translator'], ['namec']]),
  ledBy('nameb', [['namec']]),
  ledBy('translator', [['namec']]),
  ledBy('namec'),
);

export const leadNames: Part = bibmacro(['author/editor', 'leadNames'], first(author, editors));

const EXTRAS: Companions = [
  ['commentator', 'annotator'],
  ['introduction', 'foreword', 'afterword'],
];

/** After the title of a larger work, its facts run on with commas. */
export const runsOn: Condition = has('booktitle', 'maintitle', 'issuetitle');

const credits = [
  byLine('editor', [['translator'], ['namec'], ...EXTRAS]),
  byLine('editora'),
  byLine('editorb'),
  byLine('editorc'),
  byLine('translator', [['namec'], ...EXTRAS]),
  byLine('namec', EXTRAS),
  ...['commentator', 'annotator', 'introduction', 'foreword', 'afterword'].map((name) => byLine(name)),
];

export const byOthers: readonly Part[] = credits.map((part) => termsIn('long', part));

/** In a note, "ed." and "trans." stand for "edited by" and "translated by". */
export const noteCredits: Part = units(
  ', ',
  ...[
    ['editor', 'editor'],
    ['translator', 'translator'],
    ['namec', 'compiler'],
  ].map(([name = '', kind = '']) =>
    when(
      (context) =>
        context.lang.startsWith('en') &&
        !context.has(`${name}type`) &&
        !(name === 'translator' && context.pending('origlanguage')),
      prefixed(seq(term(`shortby${kind}`), ' '), names(name)),
    ),
  ),
  ...credits,
);

export const contributors: Part = bibmacro(
  ['byeditor+others', 'contributors'],
  when(runsOn, units(', ', ...byOthers), units('. ', ...byOthers)),
);

/** The author, if someone else leads the entry. */
export const byAuthor: Part = seq(omit('authortype'), termsIn('long', byLine('author')));

export const byPartEditors: Part = termsIn('long', units('. ', byLine('namea', [['nameb']]), byLine('nameb')));
