;;; A whole solver as a program in C or Fortran: written, or compiled and run.
(define-library (ritt taylor program)
  (export taylor-program run-compiled!)
  (import (scheme base) (scheme char) (scheme file) (srfi 1) (ritt language)
          (only (builtins number) double finite?)
          (ritt expression) (ritt host) (ritt notation code)
          (only (ritt taylor flow) taylor-error) (ritt taylor tape) (ritt taylor solver))
  (include "program/c.scm" "program/fortran.scm" "program/statements.scm" "program/write.scm"
           "program/run.scm"))
