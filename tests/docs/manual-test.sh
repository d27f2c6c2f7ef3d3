#!/bin/sh
# Every example in the manual gives the output that the manual shows.
root=$PWD
folder=$(mktemp -d) || exit 1
trap 'rm -rf "$folder"' EXIT
cd "$folder" || exit 1 # Some examples write files.

passed=0
failed=0
for page in "$root"/README.md "$root"/docs/*.md; do
    if output=$("$RITT" -I "$root" -I "$root/docs/examples" "$root/tests/docs/examples.scm" \
        "$page" 2>&1); then
        output=$(printf '%s\n' "$output" | tail -n 1)
        passed=$((passed + ${output%% *}))
    else
        printf '%s\n%s\n' "$page" "$output"
        failed=$((failed + 1))
    fi
done

# expect SCRIPT TEXT: the example script ends well, and prints the text.
expect() {
    if output=$("$RITT" "$root/docs/examples/$1" 2>&1) && printf '%s' "$output" | grep -qF "$2"; then
        passed=$((passed + 1))
    else
        printf '%s does not print %s:\n%s\n' "$1" "$2" "$output"
        failed=$((failed + 1))
    fi
}

expect demo.scm 'x*exp(-2*x^2)*erf(x) + exp(-3*x^2)/(3*sqrt(pi))'
expect demo.scm '(105*x^7 + 385*x^5 + 511*x^3 + 279*x)/(384*(x^2 + 1)^4) + 35/128*atan(x)'
expect series-and-pade.scm 'first pole of the approximant: 1.5707965'
expect demo.scm '1.20673676466018'
expect runge-kutta.scm '1/100            1      4.3e-13      3.1e-10'
expect pendulum.scm 'A damped pendulum'

echo "$passed passed, $failed failed"
[ "$failed" -eq 0 ]
