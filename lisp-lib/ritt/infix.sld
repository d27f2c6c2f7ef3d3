;;; Infix text to and from S-expressions. This is syntax only: it knows no mathematics.
(define-library (ritt infix)
  (export parse-infix print-infix spelled-name)
  (import (scheme base) (scheme char) (scheme write) (srfi 1) (ritt language))
  (include "infix/token.scm" "infix/parse.scm" "infix/print.scm"))
