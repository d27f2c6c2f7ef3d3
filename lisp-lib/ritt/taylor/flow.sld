;;; First-order systems, and the new variables that make them rational.
(define-library (ritt taylor flow)
  (export make-flow flow-variable flow-states flow-slopes flow-definitions flow-symbols
          system->flow flow-substitute flow-varies? flow-derivative in-states taylor-error
          name-supply irrational? adjoin-kernels rational-flow
          read-parameters starting-values check-has-values singular-start substitute-in-turn)
  (import (scheme base) (srfi 1) (srfi 69) (ritt language) (ritt expression) (ritt ode equation))
  (include "flow/flow.scm" "flow/reduce.scm" "flow/start.scm"))
