// natbib's commands, which are followed here since the package need not be installed.
import { Natbib } from '../../../formats/thebibliography/natbib.js';
import type { Session } from '../../../processors/biblatex/session.js';
import { runPrelude } from '../../../tex/processor/latex.js';
import { keyValues, type Tokens } from '../../../tex/processor/token.js';
import { textSetBy } from '../foreign-code.js';
import { OF_NATBIB } from './environment.js';

export function loadNatbib(session: Session, options: readonly string[]): Natbib {
  const { tex } = session;
  const natbib = new Natbib();
  const textOf = (tokens: Tokens): string => textSetBy(session, tokens);
  const command = (names: string, change: () => void): void => {
    tex.command(names, () => {
      change();
      const isNumbered = (natbib.settings.mode ?? 'authoryear') !== 'authoryear';
      tex.cs('ifNAT@numbers').meaning = tex.scope.meaningOf(isNumbered ? 'iftrue' : 'iffalse');
    });
    // A class may define these anew, in terms of natbib's inner commands.
    tex.fix(names);
  };
  runPrelude(tex, OF_NATBIB);
  command('setcitestyle', () => {
    for (const [name, value] of keyValues(tex.argument())) natbib.setStyle(name, value && textOf(value));
  });
  command('bibpunct', () => {
    const beforeNote = tex.optional();
    const values = Array.from({ length: 6 }, () => tex.argument()).map(textOf);
    natbib.setPunctuation([beforeNote ? `${textOf(beforeNote)} ` : ', ', ...values]);
  });
  command('citestyle', () => {
    const name = tex.name();
    natbib.setNamedStyle(name);
    session.call(`bibstyle@${name}`);
  });
  // elsarticle passes options to natbib in this way.
  command('biboptions', () => {
    natbib.setOptions(tex.names(tex.argument()));
  });
  command('NAT@numberstrue', () => {
    natbib.setStyle('numbers', undefined);
  });
  command('NAT@options', () => {
    natbib.setOptions(options);
  });
  session.call('NAT@options');
  return natbib;
}
