;;; The names that a user sees, and the text that defines them.
(define-library (ritt names)
  (export visible-names formula-names nearest-names did-you-mean advice-on-unbound print-in-columns
          note-typed-line! source-lines)
  (import (scheme base) (scheme char) (scheme repl) (scheme write) (srfi 1) (ritt language)
          (only (ritt host) output-width) (only (ritt expression) function-signatures)
          (only (builtins vm) environment-names))
  (include "names.scm"))
