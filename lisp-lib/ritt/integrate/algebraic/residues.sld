;;; The residues of r/y on a curve y^n = p, and the inverse tangents that they lead to.
(define-library (ritt integrate algebraic residues)
  (export simple-poles pure-residues make-residue residue-factor residue-value residue-twist
          inverse-tangent changes-sign? real-root-in two-roots)
  (import (scheme base) (srfi 1) (ritt language) (builtins poly)
          (ritt expression) (ritt algebra) (ritt integrate) (ritt integrate algebraic curve))
  (include "residues.scm" "arctangents.scm"))
