;;; Tools for looking at a program: help, source, timing, tracing, profiling and reloading.
(define-library (ritt tools)
  (export help apropos source time profile trace untrace reload)
  (import (scheme base) (scheme char) (scheme eval) (scheme repl) (scheme time)
          (scheme write) (srfi 1) (ritt language) (ritt definitions) (ritt names)
          (only (ritt host) output-width) (only (ritt expression) function-signatures variable?)
          (only (builtins core) processor-jiffies)
          (only (builtins vm) binding-place finish-profile! reload-library replace-procedure!
                start-profile!))
  (include "tools/help.scm" "tools/watch.scm"))
