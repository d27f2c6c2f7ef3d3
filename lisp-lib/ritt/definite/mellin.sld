;;; Definite integrals as Mellin transforms: the gamma, beta and zeta forms.
(define-library (ritt definite mellin)
  (export gamma-method mellin-method)
  (import (scheme base) (srfi 1) (ritt language) (ritt expression) (ritt algebra)
          (only (builtins number) factorial) (only (builtins poly) poly-substitute poly-variables)
          (ritt method) (ritt analytic) (ritt limit) (ritt definite) (ritt definite range)
          (only (ritt definite residue)
                exponential-terms poles-and-residues pole-place pole-side pole-residue))
  (include "mellin.scm" "transforms.scm"))
