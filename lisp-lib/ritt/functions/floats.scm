;;; The way to the libraries under (ritt float). Only these procedures name them, so that they are
;;; loaded when a number is first asked for, and not with the table of functions.

(define (special-procedure name)
  (case name
    ((erf) float-erf) ((erfc) float-erfc) ((erfi) float-erfi)
    ((fresnels) float-fresnels) ((fresnelc) float-fresnelc)
    ((Ei) float-Ei) ((li) float-li) ((Si) float-Si) ((Ci) float-Ci) ((Shi) float-Shi)
    ((Chi) float-Chi) ((expint) float-expint)
    ((gamma) (lambda (a . z) (if (null? z) (float-gamma a) (float-gamma-upper a (car z)))))
    ((polygamma) float-polygamma) ((zeta) float-zeta) ((polylog) float-polylog)
    ((lambertw) float-lambertw)
    ((ellipticf) float-ellipticf) ((elliptice) float-elliptice) ((ellipticpi) float-ellipticpi)
    ((besselj) float-besselj) ((bessely) float-bessely) ((besseli) float-besseli)
    ((besselk) float-besselk) ((airyai) float-airyai) ((airybi) float-airybi)
    ((airyaiprime) float-airyaiprime) ((airybiprime) float-airybiprime)
    ((kummerm) float-kummerm) ((kummeru) float-kummeru) ((whittakerm) float-whittakerm)
    ((whittakerw) float-whittakerw) ((hyp2f1) float-hyp2f1) ((legendrep) float-legendrep)
    ((legendreq) float-legendreq) ((hyper) float-hyper)))

(define (special-float name)
  "The numeric procedure of a special function."
  (lambda arguments
    (guard (condition ((error-of-kind? condition 'limit)
                       (give-up (error-object-message condition) (cons name arguments))))
      (apply (special-procedure name) arguments))))

(define (float-roots coefficients bits)
  (parameterize ((current-precision bits))
    (polynomial-roots coefficients)))

(define (float-quadrature integrand from to bits)
  (parameterize ((current-precision bits))
    (quadrature (lambda (x) (parameterize ((current-precision #f)) (integrand x))) from to)))
