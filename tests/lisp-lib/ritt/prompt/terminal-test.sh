# The prompt, through a pseudo-terminal.
. tests/vm/support.sh
${CC:-cc} -o terminal "$root/tests/lisp-lib/ritt/prompt/terminal.c" -lutil || exit 2
HOME=$work TERM=xterm LC_ALL=C NO_COLOR=1
export HOME TERM LC_ALL NO_COLOR
unset RITT_HISTORY EDITRC

key() { printf '%b' "$1"; }
enter=$(key '\r') tab=$(key '\t') escape=$(key '\033') stop=$(key '\003') leave=$(key '\004')
up="${escape}[A" left="${escape}[D"
ready="${escape}[?2004h" # The editor asks for marked pastes each time that it starts.

# session STEP...: a step is keys to type at the next prompt, or "after TEXT KEYS". Ctrl-D follows.
session() {
    left_over=$#
    while [ "$left_over" -gt 0 ]; do
        if [ "$1" = after ]; then
            set -- "$@" "$2" "$3"
            shift 3
            left_over=$((left_over - 3))
        else
            set -- "$@" "$ready" '' '>' "$1"
            shift
            left_over=$((left_over - 1))
        fi
    done
    ./terminal ritt "$@" "$ready" '' '>' "$leave"
}

expect 0 'ritt *Ctrl-D leaves*' session
expect 7 '*' ./terminal ritt '>' "(exit 7)$enter"
expect 0 '*%1 = 3*%2 = 30*%3 = 33*' session "(+ 1 2)$enter" "(* % 10)$enter" "%1 + %2$enter"
expect 0 '*%1 =
     3
    x
    --
    3*' session "integrate(x^2, x)$enter"
expect 0 '*%1 = 1*' session "(string-length \"π\")$enter"

# Several lines make one entry, which can be edited as a whole and comes back as a whole.
expect 0 '*%1 = 6*' session "(+ 1$enter" after '1' "2$enter" after 2 "3)$enter"
expect 0 '*%1 = 3*' session "1 +$enter" after '+' "2$enter"
expect 0 '*%1 = 49*' session "(- 5${enter}  1)${up}0$enter"
expect 0 '*%1 = 30*%2 = 350*' session "(* 10${enter}3)$enter" "$up${left}5$enter"

# A paste runs only at Enter, its tabs complete nothing, and an error drops the rest of it.
paste() { printf '\033[200~%b\033[201~' "$1"; }
expect 0 '*%1 = 8*%2 = 27*' \
    session "$(paste '(define (cube n)\r\t(* n n n))\r(cube 2)\rcube(3)\r')$enter"
expect 0 '*error (type)*%1 = 1*' \
    session "$(paste '(define a 1)\r(car a)\r(set! a 2)')$enter" "a$enter"
expect 0 '*%1 = 2*%2 = 4*' ./terminal ritt '>' "(+ 1${enter}1)$enter(+ 2 2)$enter" \
    '%2' '' '>' "$leave"

expect 0 '*%1 = 3*' session "(string-len$tab \"abc\")$enter"
expect 0 '*%1 = 5*' session "(define my-own-name 5)$enter" "my-o$tab$enter"
expect 0 '*%1 = 0*' session "2*airyaip$tab(x)*0$enter"
expect 0 '*vector-fill!  *vector-for-each*' session "(vector-f$tab" after for-each "$stop"

# History lasts, in a file that only its owner reads. No home is needed.
expect 0 '*%1 = 42*' session "(* 6${enter}7)$enter"
expect 0 '*%1 = 42*' session "$up$enter"
expect 0 '-rw-------*' ls -l .ritt_history
HOME=$work/missing
expect 0 '*%1 = 4*%2 = 4*' session "2 + 2$enter" "$up$enter"
unset HOME
expect 0 '*%1 = 4*%2 = 4*' session "2 + 2$enter" "$up$enter"

# Ctrl-C drops a line, or stops a computation; definitions outlive that and errors.
expect 0 '*^C*%1 = 5*' session "(list 1 2" after '1 2' "$stop" "5$enter"
announce='(display (* 1111 1111)) (newline)'
for endless in '(do () (#f))' '(expt 7 1000000000)' '(numeric "gamma(1/3)" 5000000)' \
    '(expand "(a + b + c + d + f + g)^60")' '(read-line)'; do
    expect 0 '*interrupted*%1 = 5*%2 = #t*' \
        session "(define kept 5)$enter" "(begin $announce $endless)$enter" after 1234321 "$stop" \
        "kept$enter" "(= (square (expt 7 200000)) (expt 49 200000))$enter"
done
expect 0 '*error (type): car*%1 = 5*' session "(define kept 5)$enter" "(car kept)$enter" "kept$enter"

# After Ctrl-Z and fg, the entry is drawn again and can still be edited.
expect 0 '*%1 = 31*' env PS1='shell$ ' ./terminal sh 'shell$ ' "ritt$enter" '>' '(+ 1 3)' \
    '3)' "$(key '\032')" 'shell$ ' "stty sane; fg$enter" '> (+ 1 3)' "${left}0$enter" \
    '%1' '' '>' "$leave" 'shell$ ' "exit$enter"

colours() { session "1$enter" | grep -c "$escape\\[36m"; }
expect 1 0 colours
unset NO_COLOR
expect 0 3 colours
expect 0 1 piped '1\n' ritt
TERM=dumb
expect 0 'ritt *
> 1
%1 = 1
> *' ./terminal ritt '>' "1$enter" '%1' '' '>' "$leave"

report
