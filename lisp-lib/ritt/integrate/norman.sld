;;; The parallel method of Risch and Norman: an antiderivative of a guessed shape, found by linear
;;; algebra. It needs nothing of a function but its derivative, and a failure proves nothing.
(define-library (ritt integrate norman)
  (export norman-method)
  (import (scheme base) (srfi 1) (srfi 69) (ritt language) (builtins poly)
          (ritt expression) (ritt algebra) (ritt method) (ritt integrate)
          (only (ritt linear) common-denominator)
          (only (ritt trigonometry) to-sines-and-cosines to-common-angles trig-simplify))
  (include "norman/bessel.scm" "norman/kernels.scm" "norman/sparse.scm" "norman/ansatz.scm"
           "norman/method.scm"))
