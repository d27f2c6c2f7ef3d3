;;; What the solvers share: lists of named methods, and the record of steps that explain prints.
(define-library (ritt method)
  (export built-in-method named-method insert-method method-name method-property method-applies?
          run-method both either note-step! with-step explain)
  (import (scheme base) (scheme eval) (scheme lazy) (scheme write) (srfi 1) (ritt language)
          (ritt expression))
  (include "method.scm"))
