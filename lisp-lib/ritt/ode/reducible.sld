;;; Nonlinear equations of order two and above that reduce to a lower order.
(define-library (ritt ode reducible)
  (export without-function-method without-variable-method scaling-method total-derivative-method)
  (import (scheme base) (srfi 1) (ritt language) (ritt expression) (ritt algebra) (ritt method)
          (ritt ode) (ritt ode quadrature))
  (include "reducible.scm"))
