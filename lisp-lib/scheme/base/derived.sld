;;; The forms and procedures of (scheme base) that are written in Lisp and keep no state.
(define-library (scheme base derived)
  (export assoc call-with-port call-with-values case cond current-error-port current-input-port
          current-output-port define-record-type define-values do for-each let* let*-values
          let-values make-parameter map member quasiquote string-for-each string-map unless
          vector-for-each vector-map when
          ;; For SRFI 1.
          all-pairs? cars cdrs end-of-list)
  (import (builtins vm)
          (only (builtins number) + - < =)
          (rename (builtins core) (assoc assoc-by-equal) (member member-by-equal)))
  (include "syntax.scm" "procedures.scm" "quasiquote.scm" "record.scm"))
