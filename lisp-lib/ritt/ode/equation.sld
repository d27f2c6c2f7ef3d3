;;; Differential equations, systems and conditions as users write them: what all the solvers read.
(define-library (ritt ode equation)
  (export
   ;; One equation
   read-ode make-ode ode-residual ode-function ode-variable ode-order ode-coefficients ode-forcing
   ode-derivative ode-unknowns ode-constants higher-degree? constants-beside derivative-order
   derivative-of-any? total-derivative
   ;; Systems
   read-system system-residuals system-functions system-variable system-orders system-states
   system-highest system-right-sides system-derivative
   ;; Conditions
   read-conditions values-in read-initial-values)
  (import (scheme base) (scheme char) (srfi 1) (ritt language) (ritt expression) (ritt algebra)
          (only (ritt linear) checked-row-reduce) (only (ritt solve) solve))
  (include "equation/single.scm" "equation/read.scm" "equation/system.scm"
           "equation/conditions.scm"))
