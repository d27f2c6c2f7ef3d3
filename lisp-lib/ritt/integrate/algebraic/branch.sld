;;; Factors that are constant between the places where a branch changes.
(define-library (ritt integrate algebraic branch)
  (export absolute-value-method root-of-product-method)
  (import (scheme base) (srfi 1) (ritt language) (builtins poly)
          (ritt expression) (ritt algebra) (ritt method) (ritt integrate) (only (ritt solve) solve))
  (include "corners.scm" "products.scm"))
