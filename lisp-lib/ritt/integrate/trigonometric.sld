;;; Functions of the sine and cosine of one angle, circular or hyperbolic.
(define-library (ritt integrate trigonometric)
  (export trigonometric-method pythagoras-method trigonometric-radicals-method
          sine-substitution-method)
  (import (scheme base) (srfi 1) (ritt language) (ritt expression) (ritt algebra) (ritt integrate)
          (builtins poly) (ritt trigonometry) (ritt integrate wave))
  (include "trigonometric/angle.scm" "trigonometric/bioche.scm" "trigonometric/radicals.scm"
           "trigonometric/sine.scm"))
