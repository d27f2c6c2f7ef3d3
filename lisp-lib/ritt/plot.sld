;;; Pictures of formulas and solutions, in the terminal and through gnuplot.
(define-library (ritt plot)
  (export plot)
  (import (except (scheme base) expt) (scheme char) (scheme complex) (scheme file) (srfi 1)
          (ritt language) (only (builtins number) bitwise-ior double exp expt finite? log sqrt)
          (ritt expression) (ritt host) (ritt taylor solver))
  (include "plot/evaluate.scm" "plot/curve.scm" "plot/range.scm" "plot/picture.scm"
           "plot/terminal.scm" "plot/gnuplot.scm" "plot/interface.scm"))
