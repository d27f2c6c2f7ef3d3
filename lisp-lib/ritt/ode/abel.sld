;;; Abel's equation: y' is a cubic in y, perhaps over a linear function of y.
(define-library (ritt ode abel)
  (export abel-class-integral reduced-cubic)
  (import (scheme base) (scheme lazy) (srfi 1) (ritt language) (builtins poly) (ritt expression)
          (ritt algebra) (ritt method) (ritt ode ansatz) (ritt ode formal) (ritt ode quadrature)
          (ritt ode search) (only (ritt ode operator) simple-roots)
          (only (ritt integrate) formal-root)
          (only (ritt linear) coefficient-rows common-denominator))
  (include "abel/classes.scm" "abel/form.scm" "abel/frame.scm" "abel/lueroth.scm"
           "abel/rational.scm" "abel/newton.scm"))
