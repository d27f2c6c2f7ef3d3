;;; First-order systems, and the new variables that make them rational.
(define-library (ritt taylor flow)
  (export make-flow flow-variable flow-states flow-slopes flow-definitions flow-parameters
          system->flow flow-substitute flow-varies? flow-derivative name-supply
          adjoin-kernels irrational? read-parameters starting-values check-has-values
          taylor-error)
  (import (scheme base) (srfi 1) (srfi 69) (ritt language) (ritt expression) (ritt ode equation))
  (include "flow.scm"))
