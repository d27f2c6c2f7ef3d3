;;; Rational functions of x and of powers of rational functions.
(define-library (ritt integrate algebraic radical)
  (export radical-method integrate-by-curves rational-substitutions real-inverse-tangents)
  (import (scheme base) (scheme complex) (srfi 1) (ritt language) (builtins poly)
          (ritt expression) (ritt algebra) (ritt method) (ritt integrate)
          (ritt integrate algebraic curve) (ritt integrate algebraic residues)
          (ritt integrate algebraic divisor))
  (include "conic.scm" "radical.scm"))
