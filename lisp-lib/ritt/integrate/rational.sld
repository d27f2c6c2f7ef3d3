;;; Integration of rational functions, and the parts of it that carry over to other fields.
(define-library (ritt integrate rational)
  (export rational-method hermite-reduce logarithms-over-roots sum-over-poles deflate)
  (import (scheme base) (srfi 1) (ritt language) (builtins poly)
          (ritt expression) (ritt algebra) (ritt method) (ritt integrate))
  (include "rational/hermite.scm" "rational/logarithms.scm" "rational/roots.scm"
           "rational/poles.scm" "rational/method.scm"))
