(define-library (scheme complex)
  (re-export
   (only (builtins number) angle imag-part magnitude make-polar make-rectangular real-part)))
