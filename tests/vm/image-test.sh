# The start-up image is used while it matches the sources, and never changes a result.
. tests/vm/support.sh
bare=$RITT-bare

# The build has made one, and the sources alone give the same answers.
expect 2 '*unknown option --save-image*' ritt --save-image never
cat >problems.scm <<'END'
(for-each (lambda (result) (write result) (newline))
          (list (integrate "x*erf(x)/exp(x^2)" 'x) (integrate "1/(x^4 + 1)" 'x 0 'inf)
                (dsolve "x*y'' + y' = x" 'y 'x) (limit "(1 + 1/x)^x" 'x 'inf) (* 'a (+ 'b 1))))
END
expect 0 '*pi*C2*' sh -c '"$0" problems.scm | tee from-sources' "$bare"
expect 0 '' sh -c 'ritt problems.scm | cmp - from-sources'
echo '(import (scheme base) (scheme write) (ritt language)) (write (+ 1 (quote a)))' >plain.scm
for command in ritt "$bare"; do
    expect 1 '*must be a number: a*' "$command" plain.scm
    expect 0 'a + 2' piped '(import (scheme base) (scheme write) (only (ritt expression) expr))
        (define e (expr "a + 1")) (import (ritt)) (write (+ e 1))' "$command" -
    expect 0 'a + 1' piped "(import (scheme base) (scheme write) (ritt infix)) (write (+ 'a 1))" \
        "$command" -
    # A program's library may have the name of a bundled one, and hides it from the program alone.
    expect 0 '(x^2/2 mine)' "$command" -e "
        (define-library (srfi 1) (export fold) (import (scheme base)) (begin (define fold 'mine)))
        (list (integrate 'x 'x) (eval 'fold (environment '(srfi 1))))"
done

# A small tree, whose library says when it is read from its source.
mkdir -p tree/build tree/lisp-lib/my
cp "$bare" tree/build/bare
cp -R "$root/lisp-lib/scheme" tree/lisp-lib
echo '(define-library (my store) (export version keep! kept fail)
        (import (scheme base) (scheme write) (builtins core) (builtins number))
        (include "store.scm"))' >tree/lisp-lib/my/store.sld
cat >original.scm <<'END'
(display "read ")
(define version 1)
(spend-work! 9)
(define store (make-table 'eq?))
(table-set! store 'first (list 0))
(define (keep! value) (set-car! (table-ref store 'first #f) value))
(define (kept) (car (table-ref store 'first #f)))
(define (fail) (car (fail-inside 0)))
(define (fail-inside n) (if (< n 1) (vector-ref n n) (fail-inside 0)))
END
source=tree/lisp-lib/my/store.scm
cp original.scm $source
add_image() { "$root/vm/add-image" tree/build/bare tree/build/ritt; }
program() {
    text=$1
    shift
    piped "(import (scheme base) (scheme write) (builtins vm) (my store)) $text" "$@" -
}
expect 0 'read read ' add_image
expect 0 1 program '(write version)' tree/build/ritt

# The work of loading is charged to no budget.
expect 0 'read 2' program '(import (builtins core)) (spend-work! 2) version (write (work-done))' \
    tree/build/bare

# What only the image refers to outlives collections.
expect 0 '#t' program '(keep! (make-list 1000 (make-string 50 #\\a)))
    (do ((i 0 (+ i 1))) ((= i 20)) (make-list 100000 i) (collect-garbage))
    (write (equal? (kept) (make-list 1000 (make-string 50 #\\a))))' tree/build/ritt

# A copy has other times and another place, but the same content.
cp -R tree copy
expect 0 1 program '(write version)' copy/build/ritt
expect 0 "($work/copy/lisp-lib/my/store.scm 2 *)" \
    program "(display (binding-place 'version (environment '(my store))))" copy/build/ritt
expect 1 '*in fail-inside at lisp-lib/my/store.scm:9:*' program '(fail)' copy/build/ritt

# An edit counts at once, even one that keeps the size and the time of modification.
sed 's/version 1/version 2/' original.scm >edited.scm
touch -r $source edited.scm
cp -p edited.scm $source
expect 0 'read 2' program '(write version)' tree/build/ritt
rm $source
expect 1 '*cannot open*store.scm*' program '(write version)' tree/build/ritt
cp original.scm $source
expect 0 1 program '(write version)' tree/build/ritt

# A new library needs no new image, and its file may hold a helper.
echo '(define-library (my helper) (export new) (import (scheme base)) (begin (define new 6)))
      (define-library (my new) (re-export (my helper)))' >tree/lisp-lib/my/new.sld
expect 0 '(1 6)' program '(import (my new)) (write (list version new))' tree/build/ritt

# A bigfloat points into itself.
echo '(define version (bigfloat 1/3 200))' >$source
expect 0 '' add_image
expect 0 "0.$(printf '%050d' 0 | tr 0 3)*" program '(write version)' tree/build/ritt

# An included file may have any name and place. What an editor leaves behind is no library.
echo '(include "../version.inc")' >$source
echo '(define version 4)' >tree/lisp-lib/version.inc
echo '(' >tree/lisp-lib/my/._store.sld
ln -s nowhere 'tree/lisp-lib/my/.#store.sld'
ln -s nowhere tree/lisp-lib/my/gone.sld
expect 0 '' add_image
echo '(define version 5)' >tree/lisp-lib/version.inc
expect 0 5 program '(write version)' tree/build/ritt
cp original.scm $source
expect 0 'read read ' add_image

# A library of the same name earlier in the search counts; one of another name is no matter.
mkdir -p mine/my mine/srfi
echo '(define-library (my other))' >mine/my/other.sld
expect 0 1 program '(write version)' tree/build/ritt -I mine
echo '(define-library (srfi 1))' >mine/srfi/1.sld
expect 0 'read 1' program '(write version)' env RITT_PATH=mine tree/build/ritt
mv mine/srfi tree/lisp-lib
expect 0 'read 1' program '(write version)' tree/build/ritt
rm -r tree/lisp-lib/srfi
echo '(define-library (my store) (export version) (import (scheme base))
        (begin (define version 3)))' >mine/my/store.sld
expect 0 3 program '(write version)' tree/build/ritt -I mine

# An executable that is cut off within its image, that has more after it, or whose last words, the
# table of the image's parts, are damaged, reads the sources.
for loss in 1 72 4096 100000; do
    head -c -$loss tree/build/ritt >tree/build/cut && chmod +x tree/build/cut
    expect 0 'read 1' program '(write version)' tree/build/cut
done
tail -c 72 tree/build/ritt | cat tree/build/ritt - >tree/build/cut
expect 0 'read 1' program '(write version)' tree/build/cut
for place in 2 10 18 26 34 42 50 58 66; do
    { head -c -$place tree/build/ritt && printf '??' && tail -c $((place - 2)) tree/build/ritt; } \
        >tree/build/cut
    expect 0 'read 1' program '(write version)' tree/build/cut
done

# No image is kept of a heap that differs from run to run, or of sources that it cannot watch.
echo '(define started (current-second))' >>$source
expect 0 '*warning: two images*' add_image
expect 0 'read 1' program '(write version)' tree/build/ritt
if setarch -R true 2>/dev/null; then # Without random addresses too.
    { cat original.scm && echo '(table-set! store (list 1) 1)'; } >$source
    expect 0 '*warning: two images*' setarch -R "$root/vm/add-image" tree/build/bare tree/build/ritt
fi
echo "(include \"$work/original.scm\")" >$source
expect 1 '*includes a file from outside*' add_image
echo '(define (never) (if))' >$source
expect 1 '*store.scm:1:17*malformed if*' add_image
expect 0 'bare
cut
ritt' ls tree/build

report
