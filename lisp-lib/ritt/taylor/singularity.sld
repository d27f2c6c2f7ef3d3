;;; Singularities of a solution from its Taylor coefficients, after Corliss and Chang.
(define-library (ritt taylor singularity)
  (export nearest-singularity)
  (import (except (scheme base) expt) (scheme complex) (srfi 1) (ritt language)
          (only (builtins number) bigfloat double expt finite? log sqrt)
          (ritt expression) (ritt ode equation) (ritt taylor flow) (ritt taylor tape))
  (include "singularity/analysis.scm" "singularity/search.scm" "singularity/interface.scm"))
