;;; The local analysis of a linear differential equation: exponents, logarithms and series at a
;;; point, and the list of its singular points. Equations are the records of (ritt ode equation),
;;; whose right side is ignored. Parameters are generic.
(define-library (ritt frobenius local)
  (export
   ;; Places
   place-at singular-places place-ode place-point place-factor place-points place-kind
   place-rank sort-by-value
   ;; Exponents
   place-indicial-polynomial place-exponents place-recurrence
   ;; Solutions
   place-logarithms? place-log-conditions place-solutions)
  (import (scheme base) (scheme lazy) (scheme complex) (srfi 1) (ritt language) (ritt expression)
          (ritt algebra) (builtins poly) (ritt ode equation) (ritt series laurent)
          (only (builtins number) factorial) (only (ritt series arithmetic) count-operations!)
          (only (ritt analytic) cuts-of poles-of)
          (only (ritt solve) solve period-in))
  (include "operator.scm" "exponents.scm" "recurrence.scm" "place.scm" "singular.scm"))
