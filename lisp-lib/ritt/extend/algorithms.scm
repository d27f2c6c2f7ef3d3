;;; The algorithms that methods call, on formulas: the rings of kernels stay out of sight.

(define (antiderivative f x)
  "An antiderivative of f in x with nothing left unevaluated, or #f. A method calls this, and not
integrate, for a simpler problem: it shares the budget of the search and is guarded against cycles."
  (on-variable 'antiderivative inner:antiderivative f x))

(define (by-substitution g u value)
  "An antiderivative of g in the fresh variable u, with value then put for u; or #f. While it is
sought, u has the signs that value is known to have."
  (inner:by-substitution (scalar-argument 'by-substitution g)
                         (variable-argument 'by-substitution u)
                         (scalar-argument 'by-substitution value)))

(define (hermite-reduce f x)
  "Hermite's reduction of a rational function of x. Two values g and h, both rational, with
f = g' + h, where the denominator of h is squarefree."
  (let ((f (scalar-argument 'hermite-reduce f))
        (x (variable-argument 'hermite-reduce x)))
    (unless (inner:rational-in? f x)
      (argument-error 'hermite-reduce "expected a rational function of the variable" f))
    (let*-values (((ring) (inner:make-field (list x) (list f)))
                  ((a d) (inner:lowest-terms ring (inner:to-ring ring f) 0))
                  ((g b s) (inner:hermite-reduce ring a d 0 (lambda (p) (poly-derivative p 0)))))
      (values (inner:from-ring-compact ring g) (inner:from-ring-compact ring (/ b s))))))

(define (augmented-rows rows right-sides)
  (unless (and (list? rows) (every list? rows)
               (every (lambda (row) (= (length row) (length (car rows)))) rows))
    (argument-error 'solve-linear "the rows must be lists of one length" rows))
  (unless (and (list? right-sides) (= (length right-sides) (length rows)))
    (argument-error 'solve-linear "expected a list with a right side for each row" right-sides))
  (map (lambda (row right)
         (map (lambda (f) (scalar-argument 'solve-linear f)) (append row (list right))))
       rows right-sides))

(define (solve-linear rows right-sides)
  "A list of expressions whose product with each row, a list of formulas, is its right side, for
generic values of the symbols; #f if there is none. A free unknown is 0: null-space gives the other
solutions. It gives up if a pivot cannot be told from zero."
  (let*-values (((matrix) (augmented-rows rows right-sides))
                ((width) (if (null? rows) 0 (length (car rows))))
                ((ring) (inner:make-ring '() (concatenate matrix)))
                ((reduced pivots)
                 (inner:checked-row-reduce
                  ring (map (lambda (row) (map (lambda (e) (inner:to-ring ring e)) row)) matrix)))
                ((rows-by-pivot) (map cons pivots reduced)))
    (and (not (memv width pivots))
         (list-tabulate width (lambda (column)
                                (match (assv column rows-by-pivot)
                                  (#f 0)
                                  ((_ . row) (inner:from-ring-compact ring (last row)))))))))

(define (with-budget work thunk)
  "The value of the thunk, or #f if it needs more units of work than this. A unit is about one term
built, so the outcome is the same on every machine. Budgets nest."
  (inner:with-budget (natural-argument 'with-budget "budget" work) thunk))
