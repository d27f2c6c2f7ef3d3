(define-library (scheme write)
  (re-export (only (builtins core) display write write-shared write-simple)))
