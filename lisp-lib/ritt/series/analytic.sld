;;; Where functions are analytic and where they are real: what series, limits and definite
;;; integrals need to know of poles, cuts and signs.
(define-library (ritt series analytic)
  (export cuts-of poles-of entire? complex-parts constant-sign
          step? step-formula floor-beside reciprocal-gamma
          hypergeometric-coefficient)
  (import (scheme base) (srfi 1) (srfi 69) (ritt language) (ritt expression) (ritt algebra)
          (only (builtins number) factorial))
  (include "singularities.scm" "parts.scm"))
