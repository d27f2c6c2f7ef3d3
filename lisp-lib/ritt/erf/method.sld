;;; The methods of integration that rest on the calculus of the error function.
(define-library (ritt erf method)
  (export error-function-method (rename error-function-method gaussian-method)
          gaussian-in-logarithm-method (rename erf-asymptote erf-asymptote-method))
  (import (scheme base) (srfi 1) (ritt language) (ritt expression) (ritt algebra) (ritt erf)
          (ritt method) (ritt integrate))
  (include "method.scm"))
