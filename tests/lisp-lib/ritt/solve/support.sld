;;; What the tests of solve share.
(define-library (tests lisp-lib ritt solve support)
  (export test-roots test-solutions holds?)
  (import (scheme base) (srfi 1) (ritt expression) (ritt solve) (tests harness))
  (begin
    (define (vanishes? e)
      (with-positive-parameters (variables-of e)
        (lambda () (eq? (approximate e (car (sample-points (variables-of e) 1)) 50) 0))))

    (define (holds? e solution)
      "Whether the equation holds numerically at a solution."
      (vanishes? (substitute (residual (expr e))
                             (map (lambda (q) (cons (left-side q) (right-side q))) solution))))

    (define (test-solutions equations variables . expected)
      "The solutions are those expected, in any order and any form. Each is a list of equations."
      (define (same? solution wanted)
        (and (= (length solution) (length wanted)) (every (lambda (e) (holds? e solution)) wanted)))
      (test (list equations expected)
            (let ((found (solve equations variables)))
              (list equations
                    (if (and (= (length found) (length expected))
                             (every (lambda (wanted) (any (lambda (s) (same? s wanted)) found))
                                    expected))
                        expected
                        found)))))

    (define (test-roots e . roots)
      "The solutions for x are these formulas."
      (apply test-solutions e 'x (map (lambda (root) (list (equation 'x (expr root)))) roots)))))
