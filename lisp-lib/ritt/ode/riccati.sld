;;; Particular solutions of Riccati's equation, which serve linear equations of second order too.
(define-library (ritt ode riccati)
  (export guess-riccati-solution)
  (import (scheme base) (srfi 1) (ritt expression) (ritt algebra)
          (only (ritt ode check) vanishes-everywhere?) (only (ritt integrate) formal-root))
  (include "riccati.scm"))
