;;; The logarithmic part of an integral on a curve y^n = p of any genus.
(define-library (ritt integrate algebraic divisor)
  (export divisor-logarithms residue-logarithms)
  (import (scheme base) (scheme lazy) (srfi 1) (ritt language) (builtins poly)
          (ritt expression) (ritt algebra) (ritt linear) (ritt method) (ritt integrate)
          (ritt integrate algebraic curve) (ritt integrate algebraic residues)
          (ritt integrate algebraic torsion))
  (include "divisor.scm" "functions.scm" "logarithms.scm"))
