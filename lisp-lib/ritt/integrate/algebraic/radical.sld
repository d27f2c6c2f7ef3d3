;;; Rational functions of x and of powers of rational functions.
(define-library (ritt integrate algebraic radical)
  (export radical-method integrate-by-curves rational-substitutions elementary-on-curve
          logarithmic-part without-poles principal-root?)
  (import (scheme base) (srfi 1) (ritt language) (builtins poly)
          (ritt expression) (ritt algebra) (ritt method) (ritt integrate)
          (ritt integrate algebraic curve) (ritt integrate algebraic residues)
          (ritt integrate algebraic divisor))
  (include "conic.scm" "radical.scm"))
