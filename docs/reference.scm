;;; Prints reference.md, from the docstrings of the public libraries: `make reference` runs it.
;;; A public name that has no docstring, or stands under no subject, is an error.
(import (scheme base) (scheme char) (scheme eval) (scheme read) (scheme write) (srfi 1)
        (ritt language) (ritt definitions)
        (only (builtins vm) binding-kind binding-place library-exports))

(define introduction
  "# Reference

These libraries are public. Their names, arguments and options keep working in later versions,
though the form in which an answer is written may improve.

| library | has |
| --- | --- |
| `(scheme base)` and the other fifteen | [R7RS-small](https://small.r7rs.org/) |
| `(srfi 1)` | [lists](https://srfi.schemers.org/srfi-1/) |
| `(srfi 69)` | [hash tables](https://srfi.schemers.org/srfi-69/), in the order of insertion |
| `(ritt language)` | [additions to the language](#ritt-language) |
| `(ritt)` | the mathematics and the tools, with the three libraries above |
| `(ritt extend)` | [building blocks for extensions](#ritt-extend) |

All other libraries are the inside of ritt. You can read and import them, but they may change.

An argument that stands for mathematics is any [formula](formulas.md). Options are trailing pairs,
as in `'digits 50`. `help NAME` at the prompt prints the same text as this page, which
`make reference` writes from the docstrings.")

;; Each library has subjects: a title, the page that teaches it, and names.
(define libraries
  '(((ritt)
     ("Formulas" "formulas.md" expr infix subst assuming numeric)
     ("Functions" "formulas.md"
      sqrt expt exp log abs sin cos tan cot sec csc asin acos atan sinh cosh tanh asinh acosh atanh
      erf erfc erfi)
     ("Algebra" "algebra.md"
      expand coefficient factor together apart poly-gcd resultant simplify trig-expand trig-reduce
      zero-test minimal-polynomial real-root-intervals complex-root-discs determinant null-space
      solve)
     ("Calculus" "calculus.md" diff series limit integrate integrability explain)
     ("The error function" "erf.md" erf-normal-form repeated-erf repeated-erfc erf-polynomial)
     ("Differential equations" "differential-equations.md" dsolve)
     ("Series solutions" "series-solutions.md"
      frobenius frobenius-logs? frobenius-log-conditions frobenius-recurrence indicial-polynomial
      indicial-exponents singular-points classify-point series-solve pade)
     ("Taylor's method" "taylor.md"
      taylor-solve solution-at solution-range solution-step-count solution-events write-csv
      taylor-prepare taylor-run taylor-batch solution-failed? taylor-program rational-system
      formal-taylor nearest-singularity)
     ("Output" "notation.md" show tex c-code fortran plot)
     ("Tools" "prompt.md" help apropos source time profile trace untrace reload)
     ("New functions and methods" "extending.md"
      define-function define-integration-method define-ode-method))
    ((ritt language)
     ("The language" "language.md"
      match match-let sort string-contains string-index string-prefix? string-suffix? string-join
      string-split read-text raise-error error-object-kind documentation er-macro-transformer
      identifier?))
    ((ritt extend)
     ("Parts" #f
      head-of operands-of terms-of factors-of base-of exponent-of left-side right-side variables-of
      find-part collect-parts split-factors fraction-parts polynomial-coefficients)
     ("Tests" #f
      variable? sum? product? power? free-of? polynomial-in? rational-in? known-zero?
      known-nonzero? signs-of)
     ("Building" #f formula build equation primed fresh-variable rewrite)
     ("Algorithms" #f
      antiderivative by-substitution hermite-reduce solve-linear polynomial-divide extended-gcd
      squarefree-factors discriminant)
     ("Control" #f give-up attempt with-budget note-step!)
     ("Floats" #f bigfloat bigfloat-pi float-precision))))

;; The expander defines these in C, where they have no comment to be read.
(define core-syntax
  '((er-macro-transformer
     . "(er-macro-transformer (lambda (form rename compare) body ...)) makes, for define-syntax, a
macro that is a procedure and renames explicitly.")))

(define width 100)
(define indent "    ")
(define table-column 16)

(define (print-line . parts) (for-each display parts) (newline))

(define (macro-entry name comment)
  "The comment on a macro is a sentence that starts with its usage."
  (unless (and comment (string-prefix? (string-append "(" (symbol->string name) " ") comment))
    (error "this macro needs a comment that starts with its usage" name))
  (let* ((port (open-input-string comment))
         (rest (begin (read port) (read-char port) (read-string (string-length comment) port))))
    (when (eof-object? rest) (error "the comment on this macro does not say what it does" name))
    (values (list (substring comment 0 (- (string-length comment) (string-length rest) 1)))
            (string-append (string-upcase (substring rest 0 1)) (string-copy rest 1)))))

(define (entry name scope)
  "Two values: the list of the usages of the name, and its description."
  (let ((place (binding-place name scope)))
    (if (eq? (binding-kind name scope) 'syntax)
        (macro-entry name (cond ((assq name core-syntax) => cdr) (else (comment-at place))))
        (values (usages name place)
                (or (documentation (eval name scope)) (error "this name has no docstring" name))))))

(define (print-entry name scope)
  "A short entry is one row of a table."
  (let*-values (((calls text) (entry name scope))
                ((heading) (string-join calls "  "))
                ((gap) (- table-column (string-length heading))))
    (cond ((and (> gap 1) (<= (+ table-column (string-length text)) width)
                (not (string-index text #\newline)))
           (print-line heading (make-string gap #\space) text))
          (else (print-line heading)
                (for-each (lambda (line) (print-line indent line))
                          (fitted-lines text (- width (string-length indent))))))))

(define (print-subject subject scope)
  (match-let (((title page . names) subject))
    (print-line "\n### " title "\n")
    (when page (print-line "Examples are in [" page "](" page ").\n"))
    (print-line "```text")
    (for-each (lambda (name) (print-entry name scope)) names)
    (print-line "```")))

(define (own-names library)
  (apply lset-difference eq? (library-exports library)
         (map library-exports (delete library '((srfi 1) (srfi 69) (ritt language))))))

(define (print-library library subjects)
  (let ((listed (append-map (lambda (subject) (match subject ((_title _page . names) names)))
                            subjects)))
    (match (lset-xor eq? listed (own-names library))
      (() (print-line "\n## " library))
      (names (error "the subjects and the library differ in these names" library names))))
  (for-each (lambda (subject) (print-subject subject (environment library))) subjects))

(print-line introduction)
(for-each (lambda (entry) (print-library (car entry) (cdr entry))) libraries)
