;;; The Risch algorithm for transcendental functions. Section numbers in the sources are those of
;;; Bronstein, Symbolic Integration I. The steps of that book are here:
;;;
;;;   3.5       canonical representation        canonical-representation    field.scm
;;;   5.3       Hermite reduction               hermite-reduce              ../rational/hermite.scm
;;;   5.6       residue criterion               residue-reduce              residues.scm
;;;   5.8-5.10  the three kinds of monomial     integrate-element           cases.scm
;;;   5.12      logarithmic derivatives         radical-factors             logarithmic.scm
;;;   6.1       normal part of the denominator  normal-denominator          bounds.scm
;;;   6.2, 6.3  its special part, and degrees   exponent-bounds and others  bounds.scm
;;;   6, 7.1    Risch differential equation     parametric-risch-de         equation.scm
;;;   7.2       limited integration             limited-integrate           equation.scm
;;;   7.3       parametric-logarithmic-derivative                           logarithmic.scm
;;;
;;; Three of its parts are replaced:
;;; - SPDE, and the cases with and without cancellation (6.4 to 6.6), by polynomial-solutions, which
;;;   finds the coefficients one by one, each from a parametric equation in the field below.
;;; - The coupled differential system (chapter 8), by one equation in the rotation-field.
;;; - The structure theorems (chapter 9), by in-field integration: see tower.scm.
(define-library (ritt integrate risch)
  (export risch-method risch-decision-method risch-equation-solutions)
  (import (scheme base) (srfi 1) (srfi 69) (ritt language) (builtins poly)
          (ritt expression) (ritt algebra) (ritt linear) (ritt method) (ritt integrate)
          (ritt integrate rational) (only (ritt erf) gaussian-integral)
          (only (ritt trigonometry) circular? hyperbolic? exponentials->trig trig-reduce))
  (include "risch/field.scm" "risch/logarithmic.scm" "risch/bounds.scm" "risch/equation.scm"
           "risch/tower.scm" "risch/angles.scm" "risch/progress.scm" "risch/residues.scm"
           "risch/cases.scm" "risch/sines.scm" "risch/output.scm" "risch/special.scm"
           "risch/method.scm" "risch/independence.scm" "risch/proof.scm"))
