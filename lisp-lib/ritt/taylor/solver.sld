;;; Initial value problems on a tape: preparing them, running them, and their solutions.
(define-library (ritt taylor solver)
  (export problem-keys prepare-problem problem? problem-tape problem-engine problem-watches
          problem-dense? problem-option watch-kind
          start-solutions drive! absorb! checked-solution
          solution? solution-at solution-range solution-step-count solution-events solution-points
          solution-variable solution-functions solution-end solution-failed? write-csv
          formulas-on solution-formula solution-point point-at)
  (import (except (scheme base) expt) (scheme file) (scheme lazy) (scheme time) (srfi 1)
          (ritt language) (only (builtins core) set-record-printer!)
          (only (builtins number) bigfloat digits->bits double expt finite? log)
          (only (ritt float precision) round-to-digits)
          (ritt expression) (ritt host) (ritt ode equation) (ritt taylor flow) (ritt taylor tape))
  (include "solver/options.scm" "solver/event.scm" "solver/watch.scm" "solver/branch.scm"
           "solver/problem.scm" "solver/solution.scm" "solver/failure.scm" "solver/progress.scm"
           "solver/drive.scm" "solver/value.scm" "solver/csv.scm"))
