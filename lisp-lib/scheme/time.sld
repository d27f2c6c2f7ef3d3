(define-library (scheme time)
  (re-export (only (builtins core) current-jiffy current-second jiffies-per-second)))
