(import (scheme base) (scheme complex) (scheme inexact) (srfi 1) (tests harness)
        (only (builtins number) bigfloat bigfloat-pi float-precision)
        (only (ritt language) match)
        (ritt float special))

(include "special-values.scm")

(define f special-float)

(define (near? bits expected actual)
  (<= (magnitude (- (bigfloat actual (* 2 bits)) (bigfloat expected (* 2 bits))))
      (* (magnitude (bigfloat expected bits)) (expt 2 (- 2 bits)))))

(define (agrees? row)
  (match row
    ((name arguments . parts)
     (let ((value (parameterize ((current-precision 100)) (apply f name arguments))))
       (and (= (float-precision value) 100)
            (or (real? value) (pair? (cdr parts)))
            (near? 100 (fold + 0 (map * parts '(1 +i))) value))))))

(for-each (lambda (row) (test '() (remove agrees? (list row)))) reference-values)

;; Without a current precision, that of the arguments counts.
(test '(53 53 80) (map (lambda (z) (float-precision (f 'erf z))) (list 1 1. (bigfloat 1 80))))

;; Zeros are exact, and a signed zero does not choose the side of a cut.
(test-assert (every zero? (list (f 'erf 0) (f 'besselj 2 0) (f 'zeta -4) (f 'li 0)
                                (f 'legendrep 3 0 0) (f 'legendreq 2 0 0)
                                (f 'legendrep 2 3 1/3) (f 'kummerm 2 1 -1)
                                (f 'hyp2f1 -1 3 1 1/3) (f 'whittakerw 1 0 0))))
(test (f 'Ci -1) (f 'Ci (make-rectangular -1. -0.)))

(parameterize ((current-precision 3400))
  (let ((pi (bigfloat-pi 3500)))
    (test-assert (near? 3400 (/ (square pi) -12) (f 'polylog 2 -1)))
    (test-assert (near? 3400 (sqrt pi) (f 'gamma 1/2)))
    (test-assert (near? 3400 (/ pi 4) (f 'hyp2f1 1/2 1 3/2 -1)))
    (test-assert (near? 3400 1 (f 'lambertw (exp (bigfloat 1 3500)))))))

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
    (test-identity 1 (+ (f 'erf z) (f 'erfc z)))
    (test-identity (/ pi (sin (* pi z))) (* (f 'gamma z) (f 'gamma (- 1 z))))
    (test-identity (* (expt z a) (exp (- z)))
                   (- (f 'gamma (+ a 1) z) (* a (f 'gamma a z))))
    (test-identity z (* (f 'lambertw z) (exp (f 'lambertw z))))
    (test-identity (/ 2 pi z) (- (* (f 'besselj (+ n 1) z) (f 'bessely n z))
                                 (* (f 'besselj n z) (f 'bessely (+ n 1) z))))
    (test-identity (/ z) (+ (* (f 'besseli a z) (f 'besselk (+ a 1) z))
                            (* (f 'besseli (+ a 1) z) (f 'besselk a z))))
    (test-identity (/ pi) (- (* (f 'airyai z) (f 'airybiprime z))
                             (* (f 'airyaiprime z) (f 'airybi z))))
    (test-identity (/ (f 'polylog 3 (square z)) 4)
                   (+ (f 'polylog 3 z) (f 'polylog 3 (- z))))
    (test-identity (f 'hyp2f1 a b 1/3 z)
                   (* (expt (- 1 z) (- 1/3 a b)) (f 'hyp2f1 (- 1/3 a) (- 1/3 b) 1/3 z)))))

(for-each (lambda (call) (test-error 'division-by-zero (apply f call)))
          '((gamma -3) (zeta 1) (Ei 0) (li 1) (Ci 0)
            (polygamma 1 0) (polylog 1 1) (bessely 0 0) (besselk 1 0)
            (besselj -1/2 0) (kummerm 1 -2 1) (kummeru 1 1 0)
            (hyp2f1 1 1 2 1) (legendreq 1 0 1) (ellipticf 2 1)
            (hyper (1 1 1) (1/2 2) 1)))
(test-error "too large or too small" (f 'gamma 1e300))
(test-error "too large or too small" (f 'erfc 1e10))
(test-error "too much work" (f 'zeta 1/2+1000000000i))
(test-error "too much work" (f 'polylog 1000000000 3))
(test-error "diverges" (f 'hyper '(1 1 1) '() 1/2))
(test-error 'range (f 'polygamma 1/2 1))
(test-error 'range (f 'erf +nan.0))
(test-error 'type (f 'erf 'x))
(test-error 'type (f 'hyper 1 '() 1))

(test-report)
