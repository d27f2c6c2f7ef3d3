;;; The part of (scheme base) that keeps the dynamic environment.
(define-library (scheme base control)
  (export call-with-current-continuation (rename call-with-current-continuation call/cc)
          dynamic-wind file-error? guard parameterize raise-continuable read-error?
          with-exception-handler
          ;; For exit.
          unwind-all)
  (import (builtins vm)
          (only (builtins number) + <)
          (builtins core)
          (only (scheme base derived) cond define-record-type let* unless when))
  (include "control.scm"))
