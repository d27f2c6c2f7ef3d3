;;; Linear equations of any order.
(define-library (ritt ode linear)
  (export linear-method solution-basis particular-solution)
  (import (scheme base) (srfi 1) (ritt language) (ritt expression) (ritt algebra) (ritt method)
          (ritt ode ansatz) (ritt ode equation) (ritt ode formal) (ritt ode operator)
          (ritt ode quadrature) (ritt ode riccati) (ritt ode search)
          (only (ritt ode contiguous) with-wronskians)
          (only (ritt ode second-order) new-variable-method normal-form-method)
          (only (ritt integrate) has-function? parts-depending-on varying-factor)
          (only (builtins poly) poly-derivative) (only (ritt linear) determinant null-space)
          (only (ritt trigonometry) circular? trig-reduce trig-simplify))
  (include "linear/search.scm" "linear/reduction.scm" "linear/trial.scm" "linear/forcing.scm"
           "linear/higher.scm" "linear/split.scm"))
