;;; The Risch algorithm for transcendental functions. Section numbers in the sources are those of
;;; Bronstein, Symbolic Integration I.
(define-library (ritt integrate risch)
  (export risch-method risch-decision-method risch-equation-solutions)
  (import (scheme base) (srfi 1) (srfi 69) (ritt language) (builtins poly)
          (ritt expression) (ritt algebra) (ritt linear) (ritt method) (ritt integrate)
          (ritt integrate rational)
          (only (ritt trigonometry) circular? hyperbolic? exponentials->trig trig-reduce))
  (include "risch/field.scm" "risch/radicals.scm" "risch/bounds.scm" "risch/equation.scm"
           "risch/tower.scm" "risch/angles.scm" "risch/reduction.scm" "risch/cases.scm"
           "risch/output.scm" "risch/special.scm" "risch/method.scm" "risch/proof.scm"))
