;;; Linear algebra, over a ring of kernels and on formulas.
(define-library (ritt linear)
  (export
   ;; On rows of native rational functions
   null-space solve-linear coefficient-rows common-denominator
   ;; Reduction to echelon form, where kernels may be related in ways that the ring does not know
   checked-row-reduce
   ;; On formulas
   determinant formula-null-space)
  (import (scheme base) (srfi 1) (ritt language) (ritt expression) (ritt algebra) (ritt simplify)
          (builtins poly))
  (include "linear/elimination.scm" "linear/formulas.scm"))
