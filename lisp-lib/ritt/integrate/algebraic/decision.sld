;;; Proofs that an integral of radicals is elementary, or is not.
(define-library (ritt integrate algebraic decision)
  (export radical-decision-method)
  (import (scheme base) (srfi 1) (ritt language) (builtins poly) (ritt expression) (ritt algebra)
          (ritt integrate algebraic curve) (ritt integrate algebraic divisor)
          (ritt integrate algebraic radical) (ritt integrate algebraic substitution))
  (include "decision.scm"))
