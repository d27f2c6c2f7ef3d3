;;; Square roots of cubics and quartics, in Legendre's elliptic integrals.
(define-library (ritt integrate algebraic elliptic)
  (export elliptic-method legendre-reduce)
  (import (scheme base) (scheme complex) (srfi 1) (ritt language) (builtins poly)
          (ritt expression) (ritt algebra) (ritt method) (ritt integrate)
          (ritt integrate algebraic curve) (ritt integrate algebraic residues)
          (ritt integrate algebraic radical) (ritt integrate algebraic substitution))
  (include "amplitude.scm" "legendre.scm" "elliptic.scm"))
