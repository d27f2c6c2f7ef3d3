# The example that works through a table.
. tests/vm/support.sh
cp "$root/docs/examples/table.scm" "$root/docs/examples/table.tsv" .

rows=$(printf '%b' 'parts\tok\t(x - 1)\\*exp(x)
gauss\tok\tsqrt(pi)/2
typo\tbad\tcolumn 4 of the formula: this bracket is never closed
pole\tbad\t*diverges at x = 0
hard\tunsolved\tintegral(x^x, x)
square\tok\t1/8')
expect 1 "$rows
table.scm: 2 of 6 rows were bad" ./table.scm table.tsv

{ echo 'A title' && echo && tr '\t' ';' <table.tsv; } | sed 's/$/\r/' | iconv -f UTF-8 -t UTF-16 >saved
expect 1 "$rows*" ritt table.scm saved
expect 0 'gamma(2, 0)?ok?x*' piped 'Integrand,Variable\n"gamma(2, 0)", x\n' ritt table.scm
expect 1 '1?bad?*more fields*' piped 'integrand,variable\n1,5*x,x\n' ritt table.scm
expect 1 'x?bad?*no value: n/a*' piped 'integrand,from,to\nx,0,n/a\n' ritt table.scm
expect 2 '*no line is a header*' piped 'x^2\n' ritt table.scm

if command -v parallel >/dev/null; then
    shared() {
        HOME=$work parallel --will-cite --pipe --header : -N 3 -k ritt table.scm <table.tsv 2>/dev/null
    }
    expect 2 "$rows" shared
fi

report
