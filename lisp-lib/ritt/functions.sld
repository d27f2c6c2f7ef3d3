;;; The common functions as procedures. Floats give floats; all else stays exact.
(define-library (ritt functions)
  (export sqrt expt exp log abs
          sin cos tan cot sec csc asin acos atan sinh cosh tanh asinh acosh atanh erf erfc erfi)
  (import (except (scheme base) abs expt) (scheme case-lambda)
          (prefix (only (builtins number)
                        abs sqrt expt exp log sin cos tan asin acos atan sinh cosh tanh asinh acosh
                        atanh)
                  float:)
          (only (builtins number) double float-precision)
          (only (builtins numeric) real-erf real-erfc)
          (only (builtins poly) ratfun?)
          (only (ritt language) raise-error) (ritt expression))
  (include "functions.scm"))
