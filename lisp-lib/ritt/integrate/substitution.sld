;;; Substitutions that the integrand's own parts suggest.
(define-library (ritt integrate substitution)
  (export derivative-divides-method monomial-method shift-method)
  (import (scheme base) (srfi 1) (ritt language) (ritt expression) (ritt algebra) (ritt integrate)
          (builtins poly))
  (include "substitution.scm"))
