;;; Taylor, Laurent, Puiseux and asymptotic series.
(define-library (ritt series)
  (export series series-at)
  (import (scheme base) (srfi 1) (ritt language) (ritt expression) (ritt algebra)
          (ritt series expansion) (ritt series laurent) (ritt limit)
          (only (ritt definite) evaluate-integrals))
  (include "series/series.scm"))
