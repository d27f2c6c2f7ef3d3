;;; Definite integrals by antiderivative, piece by piece, and by symmetry.
(define-library (ritt definite basic)
  (export piecewise-method antiderivative-method iterated-method geometric-method
          reflection-method linearity-method)
  (import (scheme base) (scheme complex) (srfi 1) (ritt language) (ritt expression) (ritt algebra)
          (ritt method) (ritt analytic) (ritt limit) (ritt definite) (ritt definite range)
          (only (ritt integrate) antiderivative) (only (ritt simplify) simplify))
  (include "basic.scm"))
