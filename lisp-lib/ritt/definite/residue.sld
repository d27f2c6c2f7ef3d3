;;; Definite integrals by residues.
(define-library (ritt definite residue)
  (export residue-method period-method bessel-method poles-and-residues exponential-terms)
  (import (scheme base) (srfi 1) (ritt language) (ritt expression) (ritt algebra)
          (only (builtins number) factorial)
          (ritt series analytic) (only (ritt series) series-at) (ritt limit)
          (ritt definite) (ritt definite range) (only (ritt integrate) formal-root))
  (include "residue.scm"))
