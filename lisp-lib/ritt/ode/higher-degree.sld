;;; Equations of first order that are not linear in y'.
(define-library (ritt ode higher-degree)
  (export higher-degree-method)
  (import (scheme base) (srfi 1) (ritt language) (ritt expression) (ritt algebra) (ritt method)
          (ritt ode) (ritt ode first-order) (ritt ode quadrature)
          (only (ritt ode ansatz) similarity-of) (ritt ode formal))
  (include "higher-degree.scm"))
