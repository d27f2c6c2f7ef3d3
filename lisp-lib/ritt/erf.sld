;;; The calculus of the error function: polynomials in exponentials of quadratics and in their
;;; iterated integrals, over the rational functions. After Yokoo, Koeda and Katagiri (1984).
(define-library (ritt erf)
  (export with-erf-calculus expression->element element->expression
          element-sum element-product element-scale element-derivative element-integral
          gaussian-integral style-for erf-normal-form fundamental-solutions poles-only-at-zero?
          behaviour-at-infinity tame-behaviour erf-asymptote with-presumed-signs
          repeated-erf repeated-erfc erf-polynomial)
  (import (scheme base) (scheme lazy) (srfi 1) (srfi 69) (ritt language) (builtins poly)
          (only (builtins number) factorial) (ritt expression) (ritt algebra)
          (only (ritt integrate) formal-root presumed-negative? parts-depending-on varying-factor))
  (include "erf/generator.scm" "erf/element.scm" "erf/integral.scm" "erf/read.scm"
           "erf/forms.scm" "erf/write.scm" "erf/moments.scm" "erf/values.scm"
           "erf/asymptotic.scm" "erf/infinity.scm" "erf/repeated.scm"))
