;;; The symbolic half of the hybrid Taylor method of Noda and Iwashita.
(define-library (ritt taylor formal)
  (export rational-system formal-taylor)
  (import (scheme base) (srfi 1) (ritt language) (builtins poly) (ritt expression) (ritt algebra)
          (ritt ode equation) (ritt taylor flow))
  (include "formal.scm"))
