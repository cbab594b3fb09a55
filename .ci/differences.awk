# Turns the output of `conformance -v` into the form of conformance.txt:
# each list on a line, and indented below it the entries that differ from biblatex.
/^(ok  |FAIL) / { print $2 }
/^  expected: / { print "  " previous }
{ previous = $0 }
