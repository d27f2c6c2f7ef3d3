;;; Where functions are analytic and where they are real: what solve, series, limits and definite
;;; integrals need to know of poles, cuts and signs.
(define-library (ritt analytic)
  (export cuts-of poles-of parameter-poles entire? reciprocal-gamma hypergeometric-coefficient
          constant-sign complex-parts real-and-imaginary-parts imaginary-sign-by
          step? step-formula floor-beside)
  (import (scheme base) (scheme complex) (srfi 1) (srfi 69) (ritt language) (ritt expression)
          (ritt algebra) (only (builtins number) factorial))
  (include "analytic/singularities.scm" "analytic/sign.scm" "analytic/parts.scm"
           "analytic/steps.scm"))
