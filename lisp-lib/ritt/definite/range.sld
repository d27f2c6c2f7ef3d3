;;; Where in a range of the real line an expression vanishes or fails to be analytic.
(define-library (ritt definite range)
  (export compare-points inner-point pieces-of critical-points sign-between polynomial-roots-of
          half-angle-form without-steps isolated-pole)
  (import (scheme base) (scheme complex) (srfi 1) (ritt language) (ritt expression) (ritt algebra)
          (only (builtins number) double) (builtins poly)
          (ritt analytic) (only (ritt limit) limit-at) (ritt interval)
          (only (ritt solve) solve) (only (ritt trigonometry) hyperbolic? to-common-angles)
          (only (ritt integrate) parts-depending-on))
  (include "points.scm" "zeros.scm" "intervals.scm"))
