;;; Initial value problems by Taylor's method, as users call it.
(define-library (ritt taylor)
  (export taylor-solve taylor-prepare taylor-run taylor-batch)
  (re-export (only (ritt taylor solver)
                   solution-at solution-range solution-step-count solution-events solution-failed?
                   write-csv)
             (ritt taylor formal) (ritt taylor singularity)
             (only (ritt taylor program) taylor-program))
  (import (scheme base) (ritt language) (only (builtins numeric) processor-count)
          (ritt expression) (ritt taylor solver) (only (ritt taylor program) run-compiled!))
  (include "taylor/interface.scm"))
