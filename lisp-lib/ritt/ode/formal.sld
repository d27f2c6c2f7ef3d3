;;; Rules for powers that hold where the bases are positive, and elsewhere up to a locally constant
;;; factor. That is enough for solutions of differential equations, which are checked.
(define-library (ritt ode formal)
  (export taken-apart inverse-pair without-inverse-pairs power-terms varying-power merged-powers
          signed-root unsigned simplified trigonometric-in? numerator-of common-exponent)
  (import (scheme base) (srfi 1) (ritt language) (ritt expression) (ritt algebra)
          (only (ritt integrate) formal-root group-by parts-depending-on
                presumed-negative? common-measure)
          (only (ritt trigonometry) trig-simplify trigonometric?))
  (include "formal.scm"))
