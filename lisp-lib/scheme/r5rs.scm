;;; The environments of R5RS.

(define (report-environment version import-set)
  (unless (eqv? version 5)
    (raise-error 'range "the version of the report must be 5" version))
  (environment import-set))

(define (scheme-report-environment version)
  "An environment with the bindings of R5RS. The version must be 5."
  (report-environment version '(scheme r5rs)))

(define (null-environment version)
  "An environment with only the syntax of R5RS. The version must be 5."
  (report-environment
   version
   '(only (scheme r5rs)
          ... => _ and begin case cond define define-syntax delay do else if lambda let let*
          let-syntax letrec letrec-syntax or quasiquote quote set! syntax-rules unquote
          unquote-splicing)))
