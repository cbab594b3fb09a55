// The syntax of expl3, and those of its functions that styles and authors use to define their commands.
import { runPrelude } from '../latex.js';
import { constant } from '../primitives.js';
import type { Processor } from '../processor.js';
import { macroOf, type Meaning } from '../token.js';
import { controlFunctions } from './control.js';
import { dataFunctions } from './data.js';
import { meaningFor, type Functions } from './signatures.js';

const PRELUDE = String.raw`
\def\ExplSyntaxOn{\@loadexpl\catcode32=9 \catcode9=9 \catcode58=11 \catcode95=11 \catcode126=10\relax}
\def\ExplSyntaxOff{\catcode32=10\relax\catcode9=10\relax\catcode58=12\relax\catcode95=8\relax\catcode126=13\relax}
\def\ProvidesExplPackage#1#2#3#4{\ExplSyntaxOn}\let\ProvidesExplClass\ProvidesExplPackage \let\ProvidesExplFile\ProvidesExplPackage
`;

const CONSTANTS = new Map(Object.entries({ c_true_bool: 1, c_false_bool: 0, c_zero_int: 0, c_one_int: 1 }));
const ASSIGNS =
  /_g?(?:new|const|set|clear|put|pop|get|replace|remove|zero|add|sub|incr|decr)|generate|map_inline|^peek|^keys|trim_spaces:[Nc]/;

function meaningOfName(tex: Processor, functions: Functions, name: string): Meaning | undefined {
  const value = CONSTANTS.get(name);
  if (value !== undefined) return constant(value);
  if (name === 'c_space_tl') return tex.scope.meaningOf('space');
  if (name === 'c_sys_jobname_str') return tex.scope.meaningOf('jobname');
  if (name === 'exp_after:wN') return tex.scope.meaningOf('expandafter');
  if (name === 'exp_not:N') return tex.scope.meaningOf('noexpand');
  if (/^(?:[lg]_tmp[ab]|c_empty)_(?:tl|str|clist|seq)$/.test(name)) return macroOf([]);
  const [, stem = ''] = /^([a-z]+_[a-z_]*?|use)(?:_p)?:[a-zA-Z]*$/.exec(name) ?? [];
  const apply = Object.hasOwn(functions, stem) ? functions[stem] : undefined;
  return apply && meaningFor(tex, name, apply, !ASSIGNS.test(name));
}

export function addExpl3(tex: Processor): void {
  // Few styles use expl3, so its functions are made only when a file first switches its syntax on.
  tex.command('@loadexpl', () => {
    if (tex.scope.meaningOfNew) return;
    const functions = { ...dataFunctions(tex), ...controlFunctions(tex) };
    tex.scope.meaningOfNew = (name): Meaning | undefined => meaningOfName(tex, functions, name);
  });
  runPrelude(tex, PRELUDE);
}
