import { kindOfField } from '../../model/bib/data-model.js';
import { doiUrl } from '../../model/text/links.js';
import { plainText, type RichText } from '../../model/text/rich-text.js';
import { commandTable, type Typesetter } from '../../tex/rich-text/typesetter.js';
import { COMMANDS, ignore, printedUrl, unescapeUrl } from '../../tex/rich-text/commands.js';
import { FIELD_ALIASES } from '../bib/aliases.js';

const MARKED_FIELDS = new Map([
  ...FIELD_ALIASES,
  ['numpages', 'pagetotal'],
  ['articleno', 'eid'],
  ['year', 'year'],
  ['month', 'month'],
]);

function holdsField(text: RichText): boolean {
  return text.some(
    (node) => typeof node === 'object' && (node.kind === 'field' || ('children' in node && holdsField(node.children))),
  );
}

/** `\bibinfo` and `\bibfield` mark a field. Where they nest, the inner one is the more exact. */
const markedField: Typesetter = (context) => {
  const marked = context.cursor.argument().trim();
  const name = MARKED_FIELDS.get(marked) ?? (kindOfField(marked) ? marked : undefined);
  const children = context.argument();
  return name && !holdsField(children) ? [{ kind: 'field', name, children }] : children;
};

const field =
  (name: string): Typesetter =>
  (context) => [{ kind: 'field', name, children: context.argument() }];

/** REVTeX writes `\href{\doibase 10.1000/x}`. */
const href: Typesetter = (context) => {
  const url = context.cursor.argument().replace(/\\doibase\s*/, 'https://doi.org/');
  return context.run(`\\plainhref{${url}}{${context.cursor.argument()}}`);
};

const doi: Typesetter = ({ cursor }) => {
  const name = unescapeUrl(cursor.argument());
  return [{ kind: 'field', name: 'doi', children: printedUrl(name, /^https?:/.test(name) ? undefined : doiUrl(name)) }];
};

const eprint: Typesetter = (context) => {
  const archive = context.cursor.optional() ?? 'arxiv';
  const id = plainText(context.argument());
  const isArxiv = /^arxiv$/i.test(archive);
  const children = isArxiv ? printedUrl(id, `https://arxiv.org/abs/${encodeURI(id.toWellFormed())}`) : [id];
  return [isArxiv ? 'arXiv:' : `${archive}:`, { kind: 'field', name: 'eprint', children }];
};

/** What the `.bst` files of ACM, REVTeX, Elsevier, IEEE and natbib write. A file's definitions of these would tag no field. */
export const THEBIBLIOGRAPHY_COMMANDS: ReadonlyMap<string, Typesetter> = commandTable([
  ['bibinfo bibfield', markedField],
  ['showarticletitle', field('title')],
  ['showDOI', field('doi')],
  ['showURL', field('url')],
  ['showeprint', eprint],
  ['doibase', () => 'https://doi.org/'],
  ['href Eprint', href],
  ['plainhref', COMMANDS.get('href') ?? ignore(1)],
  ['href@noop', ignore(1)],
  [
    'doi',
    (context) => [...(context.cursor.source.includes('\\DOIprefix') ? [] : ['doi: ']), ...(doi(context) as RichText)],
  ],
  ['enquote', (context) => ['“', ...context.argument(), '”']],
  ['BibitemShut', ({ cursor }) => (cursor.argument() === 'NoStop' ? '.' : [])],
  ['BIBforeignlanguage', COMMANDS.get('foreignlanguage') ?? ignore(1)],
  ['BibitemOpen BIBentryALTinterwordspacing BIBentrySTDinterwordspacing EndOfBibitem', ignore(0)],
  ['mciteBstWouldAddEndPuncttrue mciteBstWouldAddEndPunctfalse', ignore(0)],
  ['mciteSetBstMidEndSepPunct', ignore(3)],
  ['urlprefix', () => 'URL '],
  ['MR', (context) => ['MR ', ...context.argument()]],
  ['newblock', () => ' '],
]);
