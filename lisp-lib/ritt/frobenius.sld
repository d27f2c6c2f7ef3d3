;;; Series solutions of linear differential equations by the method of Frobenius, as users call it.
(define-library (ritt frobenius)
  (export frobenius frobenius-logs? frobenius-log-conditions frobenius-recurrence
          singular-points classify-point indicial-polynomial indicial-exponents)
  (import (scheme base) (srfi 1) (ritt language) (ritt expression) (ritt algebra) (ritt method)
          (ritt ode equation) (ritt series laurent) (ritt frobenius local)
          (only (ritt solve) solve))
  (include "frobenius/interface.scm"))
