;;; Integration as users call it: above the drivers for indefinite and for definite integrals.
(define-library (ritt integrate interface)
  (export integrate integrability)
  (import (scheme base) (scheme case-lambda) (ritt language) (ritt expression)
          (only (ritt integrate) indefinite-integral decide-integrability)
          (only (ritt definite) definite-integral))
  (include "interface.scm"))
