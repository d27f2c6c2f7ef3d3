;;; Relations among the classical special functions whose parameters differ by integers.
(define-library (ritt ode contiguous)
  (export classical? without-contiguous with-wronskians)
  (import (scheme base) (srfi 1) (ritt language) (ritt expression) (ritt algebra))
  (include "contiguous.scm"))
