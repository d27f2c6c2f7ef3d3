# Programs and libraries (R7RS 5.1, 5.2 and 5.6), and ritt --check.
. tests/vm/support.sh

mkdir -p first/my second/my
echo '(define-library (my place) (export place) (import (scheme base)) (begin (define place 1)))' \
    >first/my/place.sld
sed 's/place 1/place 2/' first/my/place.sld >second/my/place.sld
use='(import (my place)) place'
expect 0 1 ritt -I first -I second -e "$use"
expect 0 2 env RITT_PATH=nowhere::second:first ritt -e "$use"
expect 0 1 env RITT_PATH=second ritt -Ifirst -e "$use"
expect 1 '*no such library*(my place)*' ritt -e "$use"
echo '(import (scheme write) (my place)) (write place)' >second/beside.scm
expect 0 2 ritt second/beside.scm

cat >first/my/counter.sld <<'END'
(define-library (my counter)
  (include-library-declarations "exports.scm")
  (cond-expand (nonesuch (import (no such))) (else (import (scheme base) (scheme write))))
  (include-ci "counter.scm")
  (begin (display "loaded ")))
END
echo '(export count (rename step! next!) twice)' >first/my/exports.scm
cat >first/my/counter.scm <<'END'
(DEFINE COUNT 0)
(define (Step!) (set! count (+ count 1)) count)
(define-syntax twice (syntax-rules () ((_) (begin (step!) (step!)))))
END
cat >program.scm <<'END'
(import (scheme write) (rename (except (scheme base) car) (cdr car))
        (prefix (only (my counter) next!) c:) (my counter))
(define (step!) 'mine)
(c:next!)
(twice)
(write (list count (step!) (car '(1 2))))
END
expect 0 'loaded (3 mine (2))' ritt -I first program.scm

script() {
    printf '%s\n' "$@" >script.scm
    ritt script.scm
}
base='(import (scheme base) (scheme write))'
expect 1 '*unbound variable: iota' script "$base" '(iota 1)'
expect 0 2 script "$base (import (rename (only (scheme base) +) (+ -)))" '(write (- 1 1))'
expect 0 '(1)mine(2)' script "$base" '(write (list 1))' "(define (list x) 'mine)" \
    '(write (list 1))' '(write (vector->list (vector-map + #(2))))'
expect 0 mine script "$base" '(define (f) (car 1))' "(define (car x) 'mine)" '(write (f))'
expect 0 '(1 2)' script "$base" '(define when 1)' '(define-syntax two (syntax-rules () ((_) 2)))' \
    '(write (list when (two)))'
expect 0 5 script \
    '(define-library (local 1) (export a) (import (scheme base)) (begin (define a 5)))' \
    '(import (local 1))' '(write a)'
echo '(define b 2) (* b 3)' >part.scm
expect 0 '(6 2)' script "$base" \
    '(write (let () (define a (let () (include "part.scm"))) (list a 2)))'
cat >macros.scm <<'END'
(define (helper) 1)
(define-syntax m (er-macro-transformer (lambda _ (helper))))
(write (m))
(define-syntax m (syntax-rules () ((_) 2)))
(write (m))
END
expect 0 12 script '(cond-expand (ritt (include "macros.scm")))'
mkdir inner
echo '(write (quote outer))' | tee both.scm >outer.scm
echo '(write (quote inner))' >inner/both.scm
echo '(import (scheme base) (scheme write)) (include "both.scm" "outer.scm")' >inner/main.scm
expect 0 innerouter ritt inner/main.scm
expect 1 '*cannot open*missing.scm*' script '(include "missing.scm")'
expect 1 '*in a circle*' script '(include "script.scm")'
expect 1 '*does not export this name: nonesuch' script '(import (only (scheme base) nonesuch))'
expect 1 '*malformed import set*' script '(import (prefix (scheme base)))'
expect 1 '*imported variable cannot be assigned*' \
    script '(define-library (a) (import (scheme base)) (begin (set! car 1)))' '(import (a))'
expect 1 '*exports a name that it lacks: x*' \
    script '(define-library (a) (export x))' '(import (a)) x'
echo '(define-library (ping) (import (pong)))' >ping.sld
echo '(define-library (pong) (import (ping)))' >pong.sld
expect 1 '*in a circle*' script '(import (ping))'
echo '(define-library (echo) (re-export (echo)))' >echo.sld
expect 1 '*in a circle*' script '(import (echo))'
echo '(define-library (other))' >misnamed.sld
expect 1 '*misnamed.sld does not define the library*' script '(import (misnamed))'

# Libraries beside the executable load and compile lazily, and inline, with no change of meaning.
mkdir -p copy/build copy/lisp-lib/my
cp "$RITT" copy/build/ritt
cp -R "$root/lisp-lib/scheme" copy/lisp-lib
echo '(define-library (my heavy) (export heavy) (import (scheme base) (scheme write))
        (include "heavy.scm"))' >copy/lisp-lib/my/heavy.sld
echo '(display "loaded ") (define heavy 9)' >copy/lisp-lib/my/heavy.scm
echo '(define-library (my light) (export run change!) (import (scheme base) (my heavy))
        (include "light.scm"))' >copy/lisp-lib/my/light.sld
cat >copy/lisp-lib/my/light.scm <<'END'
(define base 100)
(define (hook x) x)
(define (change!) (set! hook -))
(define (twice x) (set! x (+ x x)) (+ x base))
(define (later x thunk) (thunk) x)
(define (far) heavy)
(define (run base far?)
  (list (hook base) (twice base) (later base (lambda () (set! base 0))) (and far? (far))))
END
echo '(import (scheme base) (scheme write) (my light))
      (write (run 1 #f)) (change!) (write (run 2 #t))' >lazy.scm
expect 0 '(1 102 1 #f)loaded (-2 104 2 9)' copy/build/ritt lazy.scm

cat >faults.scm <<'END'
(import (scheme base) (scheme write))
(define (f a) (let ((idle 1) (_meant 2)) (g a nonesuch)))
(define (g a) (define (h) a) (h (cons a)))
(display "not run")
END
expect 1 'faults.scm:2:*: unused binding: idle
faults.scm:2:42: g takes 1 argument, not 2
faults.scm:2:42: unbound name: nonesuch
faults.scm:3:30: h takes 0 arguments, not 1
faults.scm:3:33: cons takes 2 arguments, not 1' ritt --check faults.scm
cat >faults.sld <<'END'
(define-library (faults)
  (export absent used)
  (import (scheme base))
  (begin (define (used) 1) (define (used) 2) (define (idle) 3)))
END
expect 1 '*defined twice: used*exported but not defined: absent*unused binding: idle' \
    ritt --check faults.sld
expect 0 '' ritt -I first --check second/beside.scm first/my/place.sld
echo '(if' >unclosed.scm
expect 1 'unclosed.scm:1:1: error (read)*faults.scm*' ritt --check unclosed.scm faults.scm

report
