;;; What ritt adds to the language of R7RS.
(define-library (ritt language)
  (export match match-let sort
          string-contains string-index string-join string-prefix? string-split string-suffix?
          documentation er-macro-transformer error-object-kind identifier? raise-error read-text)
  (import (scheme base) (scheme case-lambda)
          (only (builtins core) count-pairs record-of? record-ref string-contains)
          (only (builtins vm)
                documentation er-macro-transformer error-object-kind identifier? raise-error
                read-text strip-syntax))
  (include "language/match.scm" "language/sort.scm" "language/string.scm"))
