;;; Nonlinear equations of order two and above that reduce to a lower order.
(define-library (ritt ode reducible)
  (export reduction-method integrals-through exchange-method)
  (import (scheme base) (srfi 1) (ritt language) (ritt expression) (ritt algebra) (ritt method)
          (ritt ode check) (ritt ode equation) (ritt ode quadrature) (ritt ode search)
          (only (ritt ode ansatz) similarity-of) (only (ritt ode families) branches)
          (only (ritt ode formal) numerator-of) (only (ritt ode linear) linear-method)
          (only (ritt integrate) varying-factor))
  (include "reducible.scm"))
