;;; Algebraic numbers: minimal polynomials, isolated roots and denested square roots.
(define-library (ritt algebraic)
  (export minimal-polynomial real-root-intervals complex-root-discs
          algebraic-number? denest-square-root)
  (import (scheme base) (scheme complex) (srfi 1) (ritt language) (ritt expression) (ritt algebra)
          (builtins poly) (only (ritt float roots) isolate-roots))
  (include "algebraic/minimal.scm" "algebraic/isolate.scm" "algebraic/denest.scm"))
