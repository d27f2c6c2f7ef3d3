(define-library (scheme read)
  (re-export (only (builtins core) read)))
