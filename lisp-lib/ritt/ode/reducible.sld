;;; Nonlinear equations of order two and above that reduce to a lower order.
(define-library (ritt ode reducible)
  (export reduction-method initial-stage-method exchange-method)
  (import (scheme base) (srfi 1) (ritt language) (ritt expression) (ritt algebra) (ritt method)
          (ritt ode) (ritt ode quadrature) (only (ritt ode ansatz) similarity-of)
          (only (ritt ode formal) numerator-of) (only (ritt integrate) varying-factor))
  (include "reducible.scm"))
