;;; Powers, one-step integrals, and the rewritings that prepare an integrand for other methods.
(define-library (ritt integrate basic)
  (export power-method binomial-method contiguous-method exponent-rules-method expansion-method
          logarithms->powers)
  (import (scheme base) (srfi 1) (ritt language) (ritt expression) (ritt algebra) (ritt integrate))
  (include "basic.scm"))
