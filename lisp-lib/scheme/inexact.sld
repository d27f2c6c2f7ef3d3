(define-library (scheme inexact)
  (re-export
   (only (builtins number) acos asin atan cos exp finite? infinite? log nan? sin sqrt tan)))
