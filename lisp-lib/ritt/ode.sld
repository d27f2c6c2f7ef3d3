;;; The driver of dsolve: it tries the methods, under (ritt ode ...), checks their solutions, and
;;; fits these to the conditions.
(define-library (ritt ode)
  (export dsolve define-ode-method)
  (import (scheme base) (scheme case-lambda) (scheme complex) (scheme lazy) (srfi 1) (ritt language)
          (ritt expression) (ritt algebra) (ritt method)
          (ritt ode check) (ritt ode equation) (ritt ode families) (ritt ode search)
          (only (ritt ode contiguous) with-wronskians)
          (only (ritt ode first-order) first-order-method) (ritt ode higher-degree)
          (only (ritt ode linear) linear-method) (ritt ode reducible) (ritt ode repeated-erf)
          (ritt ode system)
          (only (ritt integrate) has-function?)
          (only (ritt erf) behaviour-at-infinity erf-normal-form)
          (only (ritt limit) limit-at nonexistent-limit?)
          (only (ritt linear) checked-row-reduce)
          (only (ritt simplify) simplify) (only (ritt solve) solve)
          (only (ritt trigonometry) circular? trig-expand))
  (include "ode/driver/interface.scm" "ode/driver/methods.scm" "ode/driver/relations.scm"
           "ode/driver/conditions.scm" "ode/driver/constants.scm" "ode/driver/branches.scm"
           "ode/driver/linear.scm" "ode/driver/nonlinear.scm"))
