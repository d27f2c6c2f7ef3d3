;;; The search for a small equal form.
(define-library (ritt simplify)
  (export simplify)
  (import (scheme base) (scheme complex) (srfi 1) (srfi 69) (ritt language) (ritt expression)
          (ritt algebra) (ritt algebraic) (ritt trigonometry)
          (only (builtins number) integer-length))
  (include "simplify/search.scm" "simplify/cost.scm" "simplify/soundness.scm"
           "simplify/rational.scm" "simplify/constants.scm" "simplify/radicals.scm"
           "simplify/functions.scm"))
