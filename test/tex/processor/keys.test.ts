import { expect, test } from '@jest/globals';
import { typeset } from '../../support/typeset.js';

const CASES = String.raw`
\define@key{a}{k}[d]{(#1)}\setkeys{a}{k, k={x,y}} → (d)(x,y)
\define@key[p]{a}{k}{a#1}\define@key[p]{b}{l}{b#1}\setkeys*[p]{a,b}[k]{k=1,l=2,m=3}\presetkeys[p]{a}{k=4}{} → b2a4
\define@boolkey[p]{a}{on}[true]{!}\setkeys[p]{a}{on}\ifp@a@on y\else n\fi → !y
\define@boolkeys{a}[my]{b,c}[true]\setkeys{a}{b=false,c}\ifmyb y\else n\fi\ifmyc y\fi → ny
\define@cmdkey{a}{k}{}\define@cmdkeys{a}[my]{l}\setkeys{a}{k=1,l=2}\cmdKV@a@k\myl → 12
\define@choicekey*+{a}{k}[\v\n]{one,two}{(\n#1)}{?}\setkeys{a}{k=TWO,k=ten} → (1TWO)?
\DeclareKeys[a]{s .store = \s, d .if = draft, f .notif = draft, c .code = (#1)}\SetKeys[a]{s=1,d,c=2}\s\ifdraft y\fi\SetKeys[a]{f}\ifdraft y\fi → (2)1y
\DeclareUnknownKeyHandler[a]{(#1:#2)}\SetKeys[a]{x=1} → (x:1)
\ExplSyntaxOn \keys_define:nn {a} { s .tl_set:N = \l_s_tl, s .initial:n = 1, s .default:n = 2 } \l_s_tl \keys_set:nn {a} {s} \l_s_tl → 12
\ExplSyntaxOn \keys_define:nn {a/b} { on .bool_set:N = \l_a_bool, off .bool_set_inverse:N = \l_a_bool, both .meta:n = {off, on} } \keys_set:nn {a} {b/both} \bool_if:NT \l_a_bool {y} \keys_set:nn {a/b} {off} \bool_if:NF \l_a_bool {n} → yn
\ExplSyntaxOn \keys_define:nn {a} { c .choice:, c/x .code:n = X, d .choices:nn = {p,q} {(\l_keys_choice_tl)}, unknown .code:n = \l_keys_key_str? } \keys_set:nn {a} {c=x, d=q, e} → X(q)e?
\pgfkeys{/a/.is family, /a, s/.store in=\s, s/.default=1, k/.initial=2, both/.style={s,k=#1}}\pgfkeysvalueof{/a/k}\pgfqkeys{/a}{both=3}\s\pgfkeysvalueof{/a/k} → 213
\newif\ifon\pgfkeys{/a/.cd, on/.is if=on, c/.is choice, c/x/.code=X, .unknown/.code=\pgfkeyscurrentname?}\pgfkeys{/a/on, /a/c=x, /a/e}\ifon y\fi → Xe?y`;

test.each(
  CASES.trim()
    .split('\n')
    .map((row) => row.split(' → ')),
)('%s', (source, expected) => {
  expect(typeset(source)).toBe(expected);
});
