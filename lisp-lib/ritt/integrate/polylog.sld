;;; Integrals that need polylogarithms.
(define-library (ritt integrate polylog)
  (export polylog-of-rational-method polylog-of-exponential-method)
  (import (scheme base) (srfi 1) (ritt language) (ritt expression) (ritt algebra) (ritt integrate)
          (builtins poly) (ritt integrate rational) (ritt integrate exponential))
  (include "polylog.scm"))
