;;; Linear equations of second order, through their normal form u'' = r*u.
(define-library (ritt ode second-order)
  (export normal-form-method new-variable-method singularities third-case-basis schwarz-degree)
  (import (scheme base) (srfi 1) (ritt language) (builtins poly) (ritt expression)
          (except (ritt algebra) normal-form) (ritt method) (ritt ode ansatz) (ritt ode check)
          (ritt ode equation) (ritt ode formal) (ritt ode operator) (ritt ode quadrature)
          (ritt ode search) (ritt frobenius local)
          (only (builtins number) factorial) (only (ritt ode contiguous) classical?)
          (only (ritt integrate) common-measure exponential-in? formal-root
                has-function? parts-depending-on presumed-negative?)
          (only (ritt integrate rational) deflate) (only (ritt linear) common-denominator)
          (only (ritt trigonometry) circular? hyperbolic? trig-expand trig-simplify trigonometric?))
  (include "second-order/normal.scm" "second-order/kovacic.scm" "second-order/riemann.scm"
           "second-order/confluent.scm" "second-order/apparent.scm" "second-order/variable.scm"))
