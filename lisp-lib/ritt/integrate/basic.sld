;;; The first lines of every table of integrals.
(define-library (ritt integrate basic)
  (export power-method)
  (import (scheme base) (ritt language) (ritt expression) (ritt algebra))
  (include "basic.scm"))
