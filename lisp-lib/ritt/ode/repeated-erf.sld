;;; The equation of the repeated integrals of the error function, with a right side.
(define-library (ritt ode repeated-erf)
  (export repeated-erf-method)
  (import (scheme base) (srfi 1) (ritt language) (ritt expression) (ritt algebra) (ritt method)
          (ritt erf) (ritt ode equation))
  (include "repeated-erf.scm"))
