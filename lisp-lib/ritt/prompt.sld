;;; The prompt. The interpreter calls read-entry, evaluates the form, and calls print-results.
(define-library (ritt prompt)
  (export read-entry print-results infix->form)
  (import (scheme base) (scheme char) (scheme eval) (scheme process-context) (scheme repl)
          (scheme write) (srfi 1) (ritt language) (ritt host) (ritt names)
          (only (ritt definitions) note-typed-line!)
          (only (builtins core) add-history! edit-line open-editor!)
          (only (builtins vm) read-forms)
          (only (ritt expression) build compound? expr function-signatures parse-formula
                split-primes with-unknown-functions)
          (ritt numeric) (only (ritt functions) expt) (only (ritt notation) show))
  (include "prompt/entry.scm" "prompt/infix.scm" "prompt/editor.scm" "prompt/session.scm"))
