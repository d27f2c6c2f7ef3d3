# What the prompt makes of an entry, on a pipe.
. tests/vm/support.sh

# answers PATTERN LINE...
answers() {
    pattern=$1
    shift
    printf '%s\n' "$@" >typed
    case $pattern in *error*) status=1 ;; *) status=0 ;; esac
    expect "$status" "$pattern" sh -c 'ritt <typed'
}

answers 'x^3/3
x^2' 'integrate(x^2, x)' 'diff(%, x)'
answers '(x + 1)^2
x - 1
a - b
-x
x
1/10
3\*x^2' '(x+1)^2' x-1 a-b -x x '0.1 + 0' '3 x^2'
answers 'a + 9
10' 'f(x) := x^2 + a' 'f(3)' 'a := 1' '(+ 9 a)'
answers 'sin(x) + 1
(x - 1)\*(x + 1)' 'sin (x) + 1' 'factor(x^2 - 1); a comment +'
answers 5 '(define two-words 4)' 'two_words + 1'
answers 'x^2/2 + x + 1' "series_solve(y' = y, y, x," '  [y(0) = 1], 2)'
answers 'a\*d - b\*c' 'determinant([[a, b], [c, d]])'
# The variable of an outer integral or limit is no positive parameter to an inner integral.
answers 'pi\*log(2)' 'integrate(integrate(1/(x^2 + y^2), y, -inf, inf), x, -2, -1)'
answers '4/3' 'integrate(integrate(abs(x + y), y, 0, 1), x, -1, 1)'
answers '-inf' 'limit(integrate(abs(y), y, 0, x), x, -oo)'
answers "*error (type)*take y' for a constant*" "dsolve(diff(x*y', x) = 0, y, x)"
answers "2\*y'" "diff(y'^2 - y^2, y')"
answers "f'(x)" 'define_function(f, [x])' 'diff(f(x), x)'
answers '(1.0 2.0)
(#f #t)' "s := taylor_prepare(y' = k, x, [y(0) = 0], [k], max_steps, 9)" \
    'solution_at(taylor_run(s, [1], 2), y, [1, 2])' \
    "runs := taylor_batch(taylor_prepare(y' = y^2, x, [y(0) = a], [a]), [[-1], [1]], 2)" \
    '(map solution-failed? runs)'
answers '*error (type)*the variable only*' "taylor_solve(y' = y, y, x, [y(0) = 1], 2)"
answers '*error (type)*subst takes*' 'numeric(solve(x^2 = 2, x))'
answers '*error (read)*:= names*' 'f: x^2'
answers '*error (read)*define-function*equivalents.md*' 'ratsimp(x)'
answers a 'assuming([a > 0], sqrt(a^2))'
answers '6.283185307179586' '2*numeric(pi)'
answers '")\\n;"
#\\(
1' '")' ';"' '#\( #| (' '|# #;(2' ') 1 ; ('
answers 1 '(begin (write 1) (newline))' quit 2
answers '*error (read): column 4 *never closed*
1' 'sin(x' 1
answers '*error (read): column 1 *unknown function x*' 'x(x + 1)'
answers '*error (read): column 9 *too early*' 'f := 1 +'
for percent in '50%' '7%2' '7 % 2' '%pi/2'; do
    answers '1
2
*error (read)*' 1 2 "$percent"
done
answers '*error (read)*left of :=*' 'sin(x) := 1'
answers '*error (read)*unknown function integrat*Did you mean*integrate?' 'integrat(x, x)'
answers '*error (unbound)*string-lenght
Did you mean string-length?' string-lenght
answers "*error (unbound)*written 'x." '(diff "x^2" x)'
answers '*error (unbound)*Did you mean my-value?' '(define my-value 1)' '(+ my-valeu 1)'
expect 1 '*cannot read standard input: Is a directory' sh -c 'ritt <.'
expect 0 'x^3/3' ritt -e 'integrate(x^2, x)'
expect 0 '3' piped '\357\273\277(+ 1\r\n2)\r\n' ritt

answers '*integrate(x*apropos WORD*' help
answers '(diff f x)
(diff f x n)
  The derivative of *' 'help diff'
answers '(car pair)
  The first *' 'help(car)'
answers '(f a rest ...)
  Mine.' '(define (f a . rest) "Mine." a)' '(help f)'
answers '(f)
  Mine.' '(define (f) "Mine." 1)' 'trace f' 'help f'
answers 'prompt:1:1: error (read): this bracket closes nothing' ')'
answers 'pi is a constant in formulas.' 'help pi'
answers 'besselj(n, z) is a function in formulas.' 'help besselj'
answers '*(time expression) reports*' 'help time'
answers '*error (unbound)*Did you mean*integrate?' 'help integrat'
answers '*integrate  *An antiderivative*' 'apropos antiderivative'
answers 'No name or description holds qqq.' 'apropos qqq'
answers ';; prompt:2
(define (f x)
  x)' '' '(define (f x)' '  x) ; more' 'source f'
answers ';; */lisp-lib/ritt/*(define diff*)' 'source diff'
answers 'car is written in C, in builtins/core/list.c.' 'source car'
answers 'time: *.???? s, of the processor *.???? s
x^2' 'time x*x'
answers '(f 2)
  (f 1)
    (f 0)
    => 0
  => 1
=> 3
3
3' '(define (f n) (if (= n 0) 0 (+ n (f (- n 1)))))' 'trace f' 'f(2)' untrace 'f(2)'
answers '(map #<procedure -> (1))
=> (-1)
(-1)
(length ())
=> 0
0' 'trace map length' "(map - '(1))" "(length '())"

# The profiler finds where the time goes: in a loop without calls, and in C.
until_spent='(import (only (builtins core) processor-jiffies))
(define (repeat work)
  (do ((end (+ (processor-jiffies) 200000000))) ((> (processor-jiffies) end)) (work)))'
answers 'profile: * samples
  own %  all %
 *  spin at prompt:4:* 100.0  repeat at *' \
    "$until_spent" '(define (spin) (do ((i 0 (+ i 1))) ((= i 100000))))' 'profile (repeat spin)'
answers '*all %
 *  expt in C*' "$until_spent" 'profile (repeat (lambda () (expt 7 100000)))'

# Reloading reaches the prompt, compiled code and other libraries. A broken file changes nothing.
mkdir my
version() {
    echo "(define-library (my base) (export f $2) (import (scheme base))
            (begin (define (f) $1) (define (g) 'new)))" >"version$1"
}
version 1
version 2 g
version 3
echo '(define-library (my base)' >broken
echo '(define-library (my user) (export h) (import (scheme base) (my base))
        (begin (define (h) (* 10 (f)))))' >my/user.sld
install='(define (install name)
           (call-with-output-file "my/base.sld" (lambda (port) (display (read-text name) port))))'
answers '(1 10)
(2 20)
new
*error (read)*never closed*
(2 20)
(3 30)
*error (unbound)*: g*' "$install" '(install "version1")' '(import (my base) (my user))' \
    '(define (both) (list (f) (h)))' '(both)' '(install "version2")' 'reload (my base)' '(both)' \
    '(g)' '(install "broken")' '(reload (my base))' '(both)' \
    '(install "version3")' '(reload (my base))' '(both)' "(eval 'g (environment '(my base)))"
answers '*u = sin(t), v = cos(t)*' "dsolve([u' = v, v' = -u], [u, v], t, [u(0) = 0, v(0) = 1])"
answers '*error*bundled library*' 'reload (ritt language)'
answers '*error (file)*no such library*' 'reload (my nothing)'

report
