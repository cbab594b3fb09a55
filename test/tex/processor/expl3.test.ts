import { expect, test } from '@jest/globals';
import { typeset } from '../../support/typeset.js';

const CASES = String.raw`
\tl_set:Nn \l_tmpa_tl {b} \tl_put_left:Nn \l_tmpa_tl {a} \tl_put_right:NV \l_tmpa_tl \l_tmpa_tl \tl_use:c {l_tmpa_tl} → abab
\tl_new:N \g_a_tl { \tl_gset:Nn \g_a_tl {x} \tl_set:Nn \l_tmpa_tl {y} } \g_a_tl \l_tmpa_tl → x
\tl_set:Nn \l_tmpa_tl {a-b-c} \tl_replace_once:Nnn \l_tmpa_tl {-} {+} \tl_remove_all:Nn \l_tmpa_tl {c} \l_tmpa_tl → a+b-
\tl_count:n {a{bc}d} \str_count:n {abcd} \str_head:n {xy} \clist_item:nn {a,b,c} {-1} → 34xc
\clist_map_inline:nn {a, {b,c}, d} { [#1] \str_if_eq:nnT {#1} {b,c} { \clist_map_break: } } . → [a][b,c].
\seq_set_split:Nnn \l_tmpa_seq {;} {a;b;c;d} \seq_pop_right:NN \l_tmpa_seq \l_tmpa_tl \seq_use:Nnnn \l_tmpa_seq {2} {,} {+} \l_tmpa_tl → a,b+cd
\str_case:nnF {b} { {a} {1} {b} {2} } {3} \str_case:nnF {c} { {a} {1} } {3} → 23
\int_set:Nn \l_tmpa_int {2*3} \int_incr:N \l_tmpa_int \int_use:N \l_tmpa_int \int_compare:nTF { \l_tmpa_int >= 7 } {y} {n} \int_compare:nNnF 1 > 2 {n} → 7yn
\bool_set_true:N \l_tmpa_bool \bool_if:nTF { \l_tmpa_bool && ! \tl_if_empty_p:n {a} } {y} {n} \bool_lazy_any:nTF { { \c_false_bool } } {y} {n} → yn
\cs_new:Nn \my_pair:nn {#2#1} \cs_generate_variant:Nn \my_pair:nn {V} \def\x{ab} \my_pair:Vn \x {c} → cab
\cs_new:cpn {my_a:w} #1. {(#1)} \use:c {my_a:w} xy. \cs_if_exist:NF \my_b: {!} → (xy)!
\prg_new_conditional:Nnn \my_if:n {TF} { \tl_if_blank:nTF {#1} \prg_return_false: \prg_return_true: } \my_if:nTF {a} {y} {n} \my_if:nF {} {n} → yn
\def\x{ab} \exp_args:No \tl_count:n {\x} \text_uppercase:n {\x} \peek_meaning_remove:NTF * {y} {n} * → 2ABy
\fp_eval:n → <fp_eval:n>`;

test.each(
  CASES.trim()
    .split('\n')
    .map((row) => row.split(' → ')),
)('%s', (source, expected) => {
  expect(typeset(String.raw`\ExplSyntaxOn ${source}`)).toBe(expected);
});
