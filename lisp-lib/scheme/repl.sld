(define-library (scheme repl)
  (re-export (only (builtins vm) interaction-environment)))
