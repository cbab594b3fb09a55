// The syntax of expl3, and the few of its functions that styles use to define their commands.
import { runPrelude } from './latex.js';
import type { Processor } from './processor.js';
import { toSource } from './token.js';

const PRELUDE = String.raw`
\def\ExplSyntaxOn{\catcode32=9 \catcode9=9 \catcode58=11 \catcode95=11 \catcode126=10\relax}
\def\ExplSyntaxOff{\catcode32=10\relax\catcode9=10\relax\catcode58=12\relax\catcode95=8\relax\catcode126=13\relax}
`;

const ALIASES = {
  'use_i:nn': '@firstoftwo',
  'use_ii:nn': '@secondoftwo',
  'use:n': '@firstofone',
  'use_none:n': '@gobble',
  'cs_new:Npn': 'gdef',
  'cs_new_protected:Npn': 'gdef',
  'cs_gset:Npn': 'gdef',
  'cs_set:Npn': 'def',
  'cs_new_eq:NN': 'let',
  'cs_set_eq:NN': 'let',
  'cs_if_exist:NTF': 'ifdef',
  'str_if_eq:nnTF': 'ifstrequal',
  'tl_if_blank:nTF': 'ifblank',
  'tl_if_empty:nTF': 'ifstrempty',
  'exp_after:wN': 'expandafter',
};

/** A pattern that looks for commands, with `\c`, finds none: those in a field have been read by now. */
function matches(pattern: string, text: string): boolean {
  try {
    return !pattern.includes('\\c') && new RegExp(pattern.replaceAll('\\A', '^').replace(/\\[zZ]/g, '$')).test(text);
  } catch {
    return false;
  }
}

export function addExpl3(tex: Processor): void {
  for (const [name, original] of Object.entries(ALIASES)) tex.assign(name, tex.scope.meaningOf(original));
  tex.test('regex_match:nnTF regex_match:nVTF', (name) => {
    const [pattern, subject] = [toSource(tex.argument()).replace(/\s+/g, ''), tex.argument()];
    return matches(pattern, toSource(name.includes('V') ? (tex.bodyOf(subject[0]) ?? []) : subject));
  });
  tex.ignore('cs_generate_variant:Nn', 'mm');
  runPrelude(tex, PRELUDE);
}
