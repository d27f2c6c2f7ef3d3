# Each script in docs/examples prints what tests/docs/outputs holds. table-test.sh has table.scm.
. tests/vm/support.sh
export LC_ALL=C
unset COLUMNS

differences() {
    ritt "$1" >printed && diff "$root/tests/docs/outputs/$(basename "$1" .scm).txt" printed
}
for script in "$root"/docs/examples/*.scm; do
    [ "$(basename "$script")" = table.scm ] || expect 0 '' differences "$script"
done

# The outputs are ritt's own. These parts of them are known from the papers and from closed forms.
holds() { expect 0 '' grep -qF "$2" "$root/tests/docs/outputs/$1.txt"; }
holds demo 'x*exp(-2*x^2)*erf(x) + exp(-3*x^2)/(3*sqrt(pi))'
holds demo '(105*x^7 + 385*x^5 + 511*x^3 + 279*x)/(384*(x^2 + 1)^4) + 35/128*atan(x)'
holds demo '1.20673676466018'
holds series-and-pade 'first pole of the approximant: 1.5707965'
holds runge-kutta '1/100            1      4.3e-13      3.1e-10'

# The manual and the examples use only what is promised to last.
inner_imports() {
    cd "$root" && grep -v '^$' README.md docs/*.md docs/examples/*.scm |
        sed -E '/^docs.(architecture|polynomials).md/d; s/`[^`]*`//g; s/\(ritt (language|extend)\)//g' |
        grep -E '\((builtins|ritt) [a-z ]+\)'
}
expect 1 '' inner_imports

report
