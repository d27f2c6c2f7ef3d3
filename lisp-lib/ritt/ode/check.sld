;;; The check by substitution that every solution passes before it is returned. A solution is
;;; y = F(x), or G(x, y) = C1, or the curve [x = X(t), y = Y(t)] in one new symbol.
(define-library (ritt ode check)
  (export explicit-value curve-parameters solution->curve curve-derivatives
          vanishes? vanishes-everywhere? nonzero-at-sample?
          solves? solves-widely? fails-beside? has-constants? general?)
  (import (scheme base) (srfi 1) (ritt language) (ritt expression) (ritt algebra)
          (ritt ode contiguous) (ritt ode equation) (ritt ode search)
          (only (ritt ode ansatz) rational-determinant))
  (include "check/curve.scm" "check/vanishing.scm" "check/solution.scm"))
