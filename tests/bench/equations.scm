;;; Solves each row of a table of differential equations for y(x), and counts the answers, which
;;; dsolve has checked.
;;;
;;;     build/ritt tests/bench/equations.scm TABLE [DETAILS]
;;;
;;; TABLE is tab-separated, with a header that names the column equation, and perhaps kind. DETAILS
;;; gets a line for each row: verdict, milliseconds, equation and answer.
(import (scheme base) (ritt) (table))

(run-table (lambda (field)
             (guard (condition ((eq? (error-object-kind condition) 'unsolved)
                                (list 'unsolved (field 'equation ""))))
               (list 'solved (field 'equation "") (infix (dsolve (field 'equation "") 'y 'x))))))
