;;; series and limit, as users call them. They lie above definite integration, which gives them the
;;; closed forms of integrals, and which itself needs only the libraries beneath them.
(define-library (ritt calculus)
  (export series limit)
  (import (scheme base) (srfi 1) (ritt language) (ritt expression) (ritt algebra)
          (ritt series expansion) (ritt series laurent) (ritt limit)
          (only (ritt definite) evaluate-integrals))
  (include "calculus/common.scm" "calculus/series.scm" "calculus/limit.scm"))
