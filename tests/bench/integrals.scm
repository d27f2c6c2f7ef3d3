;;; Integrates each row of a table, and counts the answers, which integrate has checked.
;;;
;;;     build/ritt tests/bench/integrals.scm TABLE [DETAILS]
;;;
;;; TABLE is tab-separated, with a header that names the columns integrand and variable, and
;;; perhaps kind and size (the node count of a reference answer). DETAILS gets a line for each row:
;;; verdict, milliseconds, size, reference size, integrand and answer.
(import (scheme base) (ritt) (only (ritt expression) layout) (table))

(define (node-count datum)
  "A sign is free, and a chain of products and quotients is one node."
  (match datum
    (('- negated) (node-count negated))
    (('/ . sides)
     (apply + 1 (map (lambda (side) (- (node-count side) (match side (('* . _) 1) (_ 0)))) sides)))
    ((_ . operands) (apply + 1 (map node-count operands)))
    (_ 1)))

(run-table (lambda (field)
             (let* ((answer (integrate (field 'integrand "") (field 'variable "x")))
                    (size (node-count (layout answer)))
                    (reference (string->number (field 'size "0"))))
               (list (cond ((string-contains (infix answer) "integral(") 'unsolved)
                           ((<= size (+ (* 2 reference) 4)) 'compact)
                           (else 'large))
                     size reference (field 'integrand "") answer))))
