;;; Integrals of powers of binomials, in Gauss's hypergeometric function.
(define-library (ritt integrate algebraic hypergeometric)
  (export hypergeometric-method)
  (import (scheme base) (srfi 1) (ritt language) (builtins poly)
          (ritt expression) (ritt algebra) (ritt integrate)
          (ritt integrate algebraic curve) (ritt integrate algebraic radical))
  (include "hypergeometric.scm"))
