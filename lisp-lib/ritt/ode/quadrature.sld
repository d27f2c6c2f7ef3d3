;;; The integrals that solving differential equations comes down to.
(define-library (ritt ode quadrature)
  (export quadrature exponential-of potential at-regular-value)
  (import (scheme base) (srfi 1) (ritt language) (ritt expression) (ritt algebra) (ritt integrate)
          (only (ritt ode search) once-only) (only (ritt trigonometry) trig-simplify))
  (include "quadrature.scm"))
