;;; The names that a user sees, and the nearest ones to a misspelt word.
(define-library (ritt names)
  (export kind-of visible-names all-names formula-names replace-character nearest-names
          did-you-mean advice-on-unbound)
  (import (scheme base) (scheme char) (scheme repl) (srfi 1) (ritt language)
          (only (ritt expression) function-signatures)
          (only (builtins vm) binding-kind environment-names))
  (include "names.scm"))
