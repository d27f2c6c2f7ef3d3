;;; Functions as hypergeometric series, and their integration term by term.
(define-library (ritt integrate termwise)
  (export termwise-method series-forms short-hyper
          form-factor form-power form-upper form-lower form-scale form-step)
  (import (scheme base) (srfi 1) (ritt language) (ritt expression) (ritt algebra) (ritt integrate)
          (only (builtins number) factorial)
          (only (ritt analytic) hypergeometric-coefficient reciprocal-gamma))
  (include "termwise/forms.scm" "termwise/method.scm"))
