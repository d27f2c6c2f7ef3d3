;;; Solutions are put into their equations here, apart from the check that dsolve makes.
(define-library (tests lisp-lib ritt ode support)
  (export solutions texts steps-of holds? test-classes)
  (import (scheme base) (scheme complex) (srfi 1) (ritt) (tests harness)
          (only (ritt expression) approximate depends-on? equation? left-side right-side operands-of
                head-of primed residual rewrite substitute variables-of))
  (include "support.scm"))
