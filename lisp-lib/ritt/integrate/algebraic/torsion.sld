;;; The order of a divisor on a curve, from its reductions modulo primes.
(define-library (ritt integrate algebraic torsion)
  (export torsion-order torsion-bound)
  (import (scheme base) (srfi 1) (ritt language) (builtins poly) (only (builtins number) prime?)
          (ritt expression) (ritt algebra)
          (ritt integrate algebraic curve) (ritt integrate algebraic residues))
  (include "jacobian.scm" "torsion.scm"))
