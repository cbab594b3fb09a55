// Data annotations, with which a `.bib` file marks a field, an item or a part of a name: biblatex's manual, 3.7.
import { annotationsOf, type Annotation } from '../../../formats/bib/annotations.js';
import { plainText } from '../../../model/text/rich-text.js';
import { numberOf } from '../../../tex/processor/numbers.js';
import type { Session } from '../session.js';
import { datumOf } from './data.js';
import { valueTokens } from './values.js';

const KINDS = ['name', 'list', 'field'] as const;
type Scope = 'field' | 'item' | 'part';

/** The entry's field behind a name, by default the one being printed. For `labelname` that may be `author`. */
function sourceOf(session: Session, given: string): string {
  const name = given || session.textOf('blx@current');
  return KINDS.map((kind) => datumOf(session, kind, name)?.source).find(Boolean) ?? name;
}

function find(session: Session, field: string, name: string, item = 0, part = ''): Annotation | undefined {
  const all = session.printing.entry ? annotationsOf(session.printing.entry, field, name || 'default') : [];
  return all.find((annotation) => annotation.item === item && annotation.part === part);
}

function termsOf(annotation: Annotation | undefined): string[] {
  return annotation ? plainText(annotation.text).split(/\s*,\s*/) : [];
}

export function addAnnotations(session: Session): void {
  const { tex } = session;
  const optional = (): string => tex.textOf(tex.optional() ?? []);
  const read = (scope: Scope): [field: string, annotation: Annotation | undefined] => {
    const field = sourceOf(session, optional());
    const name = optional();
    const place = scope === 'field' ? [] : tex.optional();
    const item = scope === 'field' ? 0 : place?.length ? numberOf(tex, place) : session.count('listcount');
    return [field, find(session, field, name, item, scope === 'part' ? tex.name() : '')];
  };

  // A name's annotation has lost the quotation marks that would mark it as literal. It counts as literal unless all its
  // words are known terms.
  const isLiteral = (annotation: Annotation | undefined): boolean =>
    annotation?.isLiteral ??
    !termsOf(annotation).every((word) => /^[a-z]+$/.test(word) && session.languages.string(word));
  for (const scope of ['field', 'item', 'part'] as const) {
    tex.test(`has${scope}annotation`, () => isLiteral(read(scope)[1]), false);
    tex.test(`if${scope}annotation`, () => termsOf(read(scope)[1]).includes(tex.name()), false);
    tex.command(`get${scope}annotation`, () => {
      const [field, annotation] = read(scope);
      tex.push(valueTokens(session, annotation?.text ?? [], field));
    });
  }
  const dateHasTerm = (): boolean => {
    const name = optional();
    return termsOf(find(session, tex.name(), name)).includes(tex.name());
  };
  tex.test('ifdateannotation', dateHasTerm, false);
}
