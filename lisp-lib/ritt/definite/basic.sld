;;; Definite integrals by antiderivative, piece by piece.
(define-library (ritt definite basic)
  (export piecewise-method antiderivative-method iterated-method)
  (import (scheme base) (scheme complex) (srfi 1) (ritt language) (ritt expression) (ritt algebra)
          (ritt method) (ritt analytic) (ritt limit) (ritt definite) (ritt definite range)
          (only (ritt integrate) antiderivative has-function? parts-depending-on))
  (include "basic.scm"))
