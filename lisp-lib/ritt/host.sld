;;; What lies outside the interpreter: the terminal, and other programs.
(define-library (ritt host)
  (export setting terminal? output-width unicode-output?
          with-temporary-folder run-tool write-text-file)
  (import (scheme base) (scheme char) (scheme file) (scheme process-context) (srfi 1)
          (ritt language)
          (only (builtins core)
                pop-temporary-folder push-temporary-folder run-program terminal-columns))
  (include "host.scm"))
