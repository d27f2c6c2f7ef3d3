;;; Definite integrals by residues.
(define-library (ritt definite residue)
  (export residue-method period-method bessel-method exponential-terms
          poles-and-residues pole-place pole-side pole-residue)
  (import (scheme base) (srfi 1) (ritt language) (ritt expression) (ritt algebra)
          (only (builtins number) factorial)
          (ritt analytic) (ritt limit) (ritt definite) (ritt definite range)
          (only (ritt integrate) formal-root) (only (ritt trigonometry) trig-reduce))
  (include "residue.scm" "period.scm"))
