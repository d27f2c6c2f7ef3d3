;;; The driver of dsolve, and what its methods, under (ritt ode ...), call back.
(define-library (ritt ode)
  (export dsolve define-ode-method
          read-ode make-ode ode-residual ode-function ode-variable ode-order ode-coefficients
          ode-forcing ode-derivative ode-constants general-solutions
          solves? solves-widely? vanishes? vanishes-everywhere?)
  (import (scheme base) (scheme case-lambda) (srfi 1) (ritt language) (builtins poly)
          (ritt expression) (ritt algebra) (ritt method) (ritt ode equation)
          (only (ritt integrate) has-function?)
          (only (ritt erf) behaviour-at-infinity erf-normal-form)
          (only (ritt limit) limit-at nonexistent-limit?)
          (only (ritt linear) checked-row-reduce)
          (only (ritt solve) solve))
  (include "ode/driver/methods.scm" "ode/driver/check.scm" "ode/driver/conditions.scm"
           "ode/driver/interface.scm"))
