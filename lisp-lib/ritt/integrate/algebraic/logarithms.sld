;;; Short and real forms for the logarithms of radicals.
(define-library (ritt integrate algebraic logarithms)
  (export by-root-substitution real-inverse-tangents)
  (import (scheme base) (srfi 1) (ritt language) (ritt expression) (ritt algebra) (ritt integrate))
  (include "logarithms.scm"))
