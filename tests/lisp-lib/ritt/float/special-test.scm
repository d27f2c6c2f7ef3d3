(import (scheme base) (scheme complex) (scheme inexact) (srfi 1) (tests harness)
        (only (builtins number) bigfloat bigfloat-pi float-precision)
        (only (ritt language) match)
        (ritt float special))

(include "special-values.scm")

(define (near? bits expected actual)
  (<= (magnitude (- (bigfloat actual (* 2 bits)) (bigfloat expected (* 2 bits))))
      (* (magnitude (bigfloat expected bits)) (expt 2 (- 2 bits)))))

(define (agrees? row)
  (match row
    ((function arguments . parts)
     (let ((value (parameterize ((current-precision 100)) (apply function arguments))))
       (and (= (float-precision value) 100)
            (or (real? value) (pair? (cdr parts)))
            (near? 100 (fold + 0 (map * parts '(1 +i))) value))))))

(for-each (lambda (row) (test '() (remove agrees? (list row)))) reference-values)

;; Without a current precision, that of the arguments counts.
(test '(53 53 80) (map (lambda (z) (float-precision (float-erf z))) (list 1 1. (bigfloat 1 80))))

;; Zeros are exact, and a signed zero does not choose the side of a cut.
(test-assert (every zero? (list (float-erf 0) (float-besselj 2 0) (float-zeta -4) (float-li 0)
                                (float-legendrep 3 0 0) (float-legendreq 2 0 0)
                                (float-legendrep 2 3 1/3) (float-kummerm 2 1 -1)
                                (float-hyp2f1 -1 3 1 1/3) (float-whittakerw 1 0 0))))
(test (float-Ci -1) (float-Ci (make-rectangular -1. -0.)))

(parameterize ((current-precision 3400))
  (let ((pi (bigfloat-pi 3500)))
    (test-assert (near? 3400 (/ (square pi) -12) (float-polylog 2 -1)))
    (test-assert (near? 3400 (sqrt pi) (float-gamma 1/2)))
    (test-assert (near? 3400 (/ pi 4) (float-hyp2f1 1/2 1 3/2 -1)))
    (test-assert (near? 3400 1 (float-lambertw (exp (bigfloat 1 3500)))))))

;; Identities at random points, with bits to spare for their own cancellation.
(define random (make-random 11))
(define (random-real) (/ (- (random 6000) 2999.5) 1000))
(define (random-number) (bigfloat (make-rectangular (random-real) (random-real)) 160))
(define pi (bigfloat-pi 160))
(define-syntax test-identity
  (syntax-rules ()
    ((_ left right) (test-close left right 1e-35))))

(do ((k 0 (+ k 1))) ((= k 4))
  (let ((a (random-number)) (b (random-number)) (z (random-number)) (n (random 4)))
    (test-identity 1 (+ (float-erf z) (float-erfc z)))
    (test-identity (/ pi (sin (* pi z))) (* (float-gamma z) (float-gamma (- 1 z))))
    (test-identity (* (expt z a) (exp (- z)))
                   (- (float-gamma-upper (+ a 1) z) (* a (float-gamma-upper a z))))
    (test-identity z (* (float-lambertw z) (exp (float-lambertw z))))
    (test-identity (/ 2 pi z) (- (* (float-besselj (+ n 1) z) (float-bessely n z))
                                 (* (float-besselj n z) (float-bessely (+ n 1) z))))
    (test-identity (/ z) (+ (* (float-besseli a z) (float-besselk (+ a 1) z))
                            (* (float-besseli (+ a 1) z) (float-besselk a z))))
    (test-identity (/ pi) (- (* (float-airyai z) (float-airybiprime z))
                             (* (float-airyaiprime z) (float-airybi z))))
    (test-identity (/ (float-polylog 3 (square z)) 4)
                   (+ (float-polylog 3 z) (float-polylog 3 (- z))))
    (test-identity (float-hyp2f1 a b 1/3 z)
                   (* (expt (- 1 z) (- 1/3 a b)) (float-hyp2f1 (- 1/3 a) (- 1/3 b) 1/3 z)))))

(for-each (lambda (call) (test-error 'division-by-zero (apply (car call) (cdr call))))
          `((,float-gamma -3) (,float-zeta 1) (,float-Ei 0) (,float-li 1) (,float-Ci 0)
            (,float-polygamma 1 0) (,float-polylog 1 1) (,float-bessely 0 0) (,float-besselk 1 0)
            (,float-besselj -1/2 0) (,float-kummerm 1 -2 1) (,float-kummeru 1 1 0)
            (,float-hyp2f1 1 1 2 1) (,float-legendreq 1 0 1) (,float-ellipticf 2 1)
            (,float-hyper (1 1 1) (1/2 2) 1)))
(test-error "too large or too small" (float-gamma 1e300))
(test-error "too large or too small" (float-erfc 1e10))
(test-error "too much work" (float-zeta 1/2+1000000000i))
(test-error "too much work" (float-polylog 1000000000 3))
(test-error "diverges" (float-hyper '(1 1 1) '() 1/2))
(test-error 'range (float-polygamma 1/2 1))
(test-error 'range (float-erf +nan.0))
(test-error 'type (float-erf 'x))
(test-error 'type (float-hyper 1 '() 1))

(test-report)
