// The declarations that say what an entry takes from its `crossref`: biblatex's manual, 4.5.12.
import type { InheritanceRule } from '../../../model/bib/data-templates.js';
import type { Entry } from '../../../model/bib/entry.js';
import { keyValues } from '../../../tex/processor/token.js';
import type { Session } from '../session.js';
import type { FieldSets } from './field-sets.js';
import { readKeyValues, readWith } from './reader.js';
import { isOn } from './key-values.js';

const FOR_ALL: InheritanceRule = { parents: ['*'], children: ['*'], fields: {} };

/** A date is inherited whole or not at all, so a rule for `origyear` is taken as one for `origdate`. */
const wholeField = (name: string): string => name.replace(/^(|url|orig|event)year$/, '$1date');

export class InheritanceDeclarations {
  readonly #rules: InheritanceRule[] = [];

  constructor(
    readonly session: Session,
    readonly fieldSets: FieldSets,
  ) {}

  get rules(): InheritanceRule[] {
    const refusedBy = ({ options = {} }: Entry): readonly string[] =>
      ('noinherit' in options && this.fieldSets.get(String(options.noinherit))?.map(wholeField)) || [];
    return [...this.#rules, { ...FOR_ALL, refusedBy }];
  }

  #readTypes(): Pick<InheritanceRule, 'parents' | 'children'> {
    const { tex } = this.session;
    return { parents: tex.names(tex.argument()), children: tex.names(tex.argument()) };
  }

  #readRule(): InheritanceRule {
    const { session } = this;
    const { tex } = session;
    tex.optional();
    const types = this.#readTypes();
    const fields: Record<string, string[]> = {};
    const replaces: string[] = [];
    readWith(session, {
      inherit: () => {
        const settings = readKeyValues(session);
        const source = wholeField(tex.name());
        const target = wholeField(tex.name());
        (fields[source] ??= []).push(target);
        if (isOn(settings, 'override')) replaces.push(target);
      },
      noinherit: () => (fields[wholeField(tex.name())] ??= []),
    });
    return { ...types, fields, replaces };
  }

  #readOthers(): Pick<InheritanceRule, 'copiesOthers' | 'othersReplace'> {
    const { tex } = this.session;
    const given = new Map(
      keyValues(tex.argument()).map(([name, value]) => [name, !value || tex.textOf(value) !== 'false']),
    );
    return { copiesOthers: given.get('all'), othersReplace: given.get('override') };
  }

  #readDefaults(): InheritanceRule[] {
    const { session } = this;
    const exceptions = session.tex.optional() ?? [];
    const rules = [{ ...FOR_ALL, ...this.#readOthers() }];
    const except = (): unknown => rules.push({ ...this.#readTypes(), fields: {}, ...this.#readOthers() });
    readWith(session, { except }, exceptions);
    return rules;
  }

  addCommands(): void {
    const { session } = this;
    const declare = (command: string, shape: string, read: () => InheritanceRule[]): void => {
      session.tex.command(command, () => {
        // `prepare` has biblatex's default rules already.
        if (session.isReadingDefaults) session.tex.skipArguments(shape);
        else this.#rules.push(...read());
      });
    };
    declare('DeclareDataInheritance', 'ommm', () => [this.#readRule()]);
    declare('DefaultInheritance', 'om', () => this.#readDefaults());
    declare('ResetDataInheritance', '', () => [{ ...FOR_ALL, startsAnew: true }]);
  }
}
