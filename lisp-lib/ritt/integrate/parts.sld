;;; Integration by parts.
(define-library (ritt integrate parts)
  (export parts-method)
  (import (scheme base) (srfi 1) (ritt language) (ritt expression) (ritt algebra) (ritt integrate)
          (ritt method))
  (include "parts.scm"))
