;;; Functions of the sine and cosine of one angle, circular or hyperbolic.
(define-library (ritt integrate trigonometric)
  (export trigonometric-method pythagoras-method trigonometric-radicals-method
          sine-substitution-method legendre-method)
  (import (scheme base) (srfi 1) (ritt language) (ritt expression) (ritt algebra) (ritt integrate)
          (builtins poly) (ritt trigonometry) (ritt integrate wave)
          (only (ritt integrate algebraic elliptic) legendre-reduce))
  (include "trigonometric/angle.scm" "trigonometric/bioche.scm" "trigonometric/radicals.scm"
           "trigonometric/sine.scm" "trigonometric/legendre.scm"))
