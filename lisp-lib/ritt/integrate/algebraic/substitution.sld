;;; Substitutions that remove a root, wherever in the integrand it stands.
(define-library (ritt integrate algebraic substitution)
  (export buried-root-method linear-root-method power-of-variable-method euler-method
          root-quotient-method denesting-method by-power-of-variable without-linear-root)
  (import (scheme base) (srfi 1) (ritt language) (ritt expression) (ritt algebra) (ritt integrate)
          (ritt integrate algebraic radical))
  (include "substitution.scm" "euler.scm" "nested.scm"))
