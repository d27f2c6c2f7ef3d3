;;; Formulas as functions in C and in Fortran.
(define-library (ritt notation code)
  (export c-code fortran code-number code-line)
  (import (scheme base) (scheme char) (srfi 1) (srfi 69) (ritt language)
          (only (builtins number) double finite?) (ritt expression))
  (include "code/horner.scm" "code/graph.scm" "code/names.scm" "code/write.scm"))
