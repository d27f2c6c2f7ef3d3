;;; The families of a nonlinear equation as a book would give them: explicit where that is short,
;;; with constants that absorb what they can, and each family once.
(define-library (ritt ode families)
  (export branches real-ones explicit-wanted? explicit-forms explicit-solutions polished-families)
  (import (scheme base) (srfi 1) (ritt language) (ritt expression) (ritt algebra)
          (ritt ode check) (ritt ode equation) (only (ritt ode formal) inverse-pair)
          (only (ritt solve) isolate))
  (include "families.scm"))
