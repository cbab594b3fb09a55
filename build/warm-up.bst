% A style that uses the common built-in functions, so that the build compiles their code.
ENTRY { author title year pages } {} {}
INTEGERS { count }
FUNCTION { text } { duplicate$ empty$ { pop$ "" } 'skip$ if$ }
FUNCTION { names } {
  "" author text num.names$ 'count :=
  { count #0 > } { author count "{f.~}{vv~}{ll}{, jj}, " format.name$ swap$ * count #1 - 'count := } while$
}
FUNCTION { default.type } {
  "\bibitem[Ash et~al.(2000)]{" cite$ * "}" * write$ newline$
  names write$ newline$
  "\newblock \emph{" title text "t" change.case$ * "}, pp.~" * pages text * ", " * year text * add.period$ write$ newline$
}
READ
FUNCTION { key } { title text purify$ #1 entry.max$ substring$ 'sort.key$ := }
ITERATE { key }
SORT
FUNCTION { begin } { "\begin{thebibliography}{9}\providecommand{\natexlab}[1]{#1}" write$ newline$ }
FUNCTION { end } { "\end{thebibliography}" write$ newline$ }
EXECUTE { begin }
ITERATE { call.type$ }
EXECUTE { end }
