;;; Ways to list candidates, and the state that the searches of one call of dsolve share.
(define-library (ritt ode search)
  (export iterated derivatives-of all-of map-pairs orderings
          conditions-given? remembering-failures once-only)
  (import (scheme base) (srfi 1) (srfi 69) (ritt expression))
  (include "search.scm"))
