;;; Undetermined coefficients: linear relations, with constant weights, among functions.
(define-library (ritt ode ansatz)
  (export in-one-ring relations-among ring-combination combination expression-relations combined
          native-powers polynomial-kernel similarity-of varying-indices rational-determinant)
  (import (scheme base) (srfi 1) (ritt language) (builtins poly) (ritt expression) (ritt algebra)
          (ritt ode equation)
          (only (ritt linear) coefficient-rows null-space solve-linear common-denominator)
          (only (ritt trigonometry) trig-expand trigonometric?))
  (include "ansatz.scm"))
