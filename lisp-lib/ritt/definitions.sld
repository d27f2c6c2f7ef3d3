;;; What the source says of a name: its definition, the ways to call it, and the comment above it.
(define-library (ritt definitions)
  (export note-typed-line! definition-at definition-comment definition-text comment-at usages
          fitted-lines)
  (import (scheme base) (scheme read) (srfi 1) (ritt language))
  (include "definitions.scm"))
