;;; Pade approximants.
(define-library (ritt pade)
  (export pade)
  (import (scheme base) (srfi 1) (ritt language) (ritt expression) (ritt algebra) (builtins poly)
          (only (builtins numeric) integer-convolution) (ritt linear) (ritt series laurent))
  (include "pade/table.scm" "pade/interface.scm"))
