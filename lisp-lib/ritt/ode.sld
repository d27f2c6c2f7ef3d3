;;; The driver of dsolve, and what its methods, under (ritt ode ...), call back.
(define-library (ritt ode)
  (export dsolve define-ode-method
          read-ode make-ode ode-residual ode-function ode-variable ode-order ode-coefficients
          ode-forcing ode-derivative ode-constants general-solutions
          solves? solves-widely? has-constants? vanishes? vanishes-everywhere?
          branches explicit-forms explicit-solutions conditions-given? iterated all-of once-only)
  (import (scheme base) (scheme case-lambda) (scheme complex) (scheme lazy) (srfi 1) (ritt language)
          (builtins poly) (ritt ode contiguous) (only (ritt ode formal) inverse-pair)
          (ritt expression) (ritt algebra) (ritt method) (ritt ode equation)
          (only (ritt integrate) has-function?)
          (only (ritt erf) behaviour-at-infinity erf-normal-form)
          (only (ritt limit) limit-at nonexistent-limit?)
          (only (ritt linear) checked-row-reduce)
          (only (ritt solve) isolate solve))
  (include "ode/driver/methods.scm" "ode/driver/check.scm" "ode/driver/families.scm"
           "ode/driver/conditions.scm" "ode/driver/initial.scm" "ode/driver/interface.scm"))
