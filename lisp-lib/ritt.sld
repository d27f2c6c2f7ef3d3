(define-library (ritt)
  (re-export (srfi 1) (srfi 69) (ritt language)))
