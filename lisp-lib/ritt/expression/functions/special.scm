;;; The special functions that are integrals or sums, after chapters 4 to 8, 19 and 25 of the DLMF.

(define (special-numeric name arguments)
  "The value at floats. It gives up if that is beyond the range of floats or takes too much work."
  (guard (condition ((error-of-kind? condition 'limit)
                     (give-up (error-object-message condition) (cons name arguments))))
    (apply special-float name arguments)))

(define (define-special name parameters . options)
  (apply define-function name parameters
         'numeric (lambda arguments (special-numeric name arguments))
         options))

(define (real-for-positive . arguments)
  (and (every known-real? arguments) (known-positive? (last arguments)) all-signs))

(define (positive-for-positive . arguments)
  (and (apply real-for-positive arguments) '(1)))

(define (rotating name) (lambda (z) (rotate-argument name z)))

;;; Error functions and exponential integrals

(define-special 'erf '(z)
  'derivative "2*exp(-z^2)/sqrt(pi)" 'values '((0 0) (inf 1)) 'parity 'odd 'signs 'like-argument
  'rule (rotating 'erf))

(define-special 'erfc '(z)
  'derivative "-2*exp(-z^2)/sqrt(pi)" 'values '((0 1) (inf 0) ((- inf) 2)) 'signs 'positive
  'definition "1 - erf(z)")

(define-special 'erfi '(z)
  'derivative "2*exp(z^2)/sqrt(pi)" 'values '((0 0) (inf inf)) 'parity 'odd 'signs 'like-argument
  'rule (rotating 'erfi))

(define-special 'fresnels '(z)
  'derivative "sin(pi*z^2/2)" 'values '((0 0) (inf 1/2)) 'parity 'odd 'signs 'like-argument
  'tex "S")

(define-special 'fresnelc '(z)
  'derivative "cos(pi*z^2/2)" 'values '((0 0) (inf 1/2)) 'parity 'odd 'signs 'like-argument
  'tex "C")

(define-special 'Ei '(z)
  'derivative "exp(z)/z" 'values '((0 pole) (inf inf) ((- inf) 0)) 'signs 'real)

(define-special 'li '(z)
  'derivative "1/log(z)" 'values '((0 0) (1 pole) (inf inf)) 'signs real-for-positive
  'definition "Ei(log(z))")

(define-special 'Si '(z)
  'derivative "sin(z)/z" 'values '((0 0) (inf "pi/2")) 'parity 'odd 'signs 'like-argument
  'rule (rotating 'Si))

(define-special 'Shi '(z)
  'derivative "sinh(z)/z" 'values '((0 0) (inf inf)) 'parity 'odd 'signs 'like-argument
  'rule (rotating 'Shi))

(define-special 'Ci '(z) 'derivative "cos(z)/z" 'values '((0 pole) (inf 0))
  'signs real-for-positive)

(define-special 'Chi '(z)
  'derivative "cosh(z)/z" 'values '((0 pole) (inf inf)) 'signs real-for-positive)

(define (expint-rule n z)
  (cond ((eq? n 0) (/ (exponential (- z)) z))
        ((not (eq? z 0)) #f)
        ((known-positive? (- n 1)) (/ (- n 1)))
        (else (and (number? n) (raise-pole 'expint (list n z))))))

(define-special 'expint '(n z)
  'derivative '(#f "-expint(n - 1, z)") 'rule expint-rule 'signs positive-for-positive
  'definition "z^(n - 1)*gamma(1 - n, z)" 'tex "E_{#1}")

;;; Gamma and zeta functions

(define (rising-factorial z count)
  "z*(z + 1)*...*(z + count - 1)."
  (product (map (lambda (k) (+ z k)) (iota count))))

(define (gamma-rule z)
  (cond ((nonpositive-integer? z) (raise-pole 'gamma (list z)))
        ((exact-integer? z) (factorial (- z 1)))
        ((eqv? z 1/2) (square-root 'pi))
        ((or (not (number? z)) (< 0 z 1) (> (abs z) 10000)) #f)
        (else (let ((shift (floor z)))
                (if (positive? shift)
                    (* (rising-factorial (- z shift) shift) (call 'gamma (- z shift)))
                    (/ (call 'gamma (- z shift)) (rising-factorial z (- shift))))))))

(define-special 'gamma '(z)
  'derivative "gamma(z)*polygamma(0, z)" 'values '((inf inf)) 'rule gamma-rule
  'signs (lambda (z) (or (positive-for-positive z) (and (known-real? z) '(-1 1)))) 'tex "\\Gamma")

(define (incomplete-gamma-rule a z)
  (cond ((eq? a 1) (exponential (- z)))
        ((not (eq? z 0)) #f)
        ((known-positive? a) (call 'gamma a))
        (else (and (number? a) (raise-pole 'gamma (list a z))))))

(define-special 'gamma '(a z)
  'derivative '(#f "-z^(a - 1)*exp(-z)") 'rule incomplete-gamma-rule 'signs positive-for-positive
  'tex "\\Gamma")

(define (polygamma-rule n z)
  (cond ((nonpositive-integer? z) (raise-pole 'polygamma (list n z)))
        ((not (and (exact-integer? n) (>= n 0) (number? z))) #f)
        ((< 1 z 1000)
         (+ (call 'polygamma n (- z 1)) (/ (* (expt -1 n) (factorial n)) (expt (- z 1) (+ n 1)))))
        ((and (= z 1) (> n 0)) (* (expt -1 (+ n 1)) (factorial n) (call 'zeta (+ n 1))))
        ((and (= z 1/2) (= n 0)) (- (call 'polygamma 0 1) (* 2 (call 'log 2))))
        ((= z 1/2) (* (- (expt 2 (+ n 1)) 1) (call 'polygamma n 1)))
        (else #f)))

(define-special 'polygamma '(n z)
  'derivative '(#f "polygamma(n + 1, z)") 'rule polygamma-rule 'signs 'real 'tex "\\psi^{(#1)}")

(define (zeta-rule s)
  (cond ((not (and (exact-integer? s) (< (abs s) 200))) #f)
        ((<= s 0) (/ (bernoulli-number (- 1 s)) (- s 1)))
        ((even? s) (* (/ (abs (bernoulli-number s)) 2 (factorial s)) (power (* 2 'pi) s)))
        (else #f)))

(define-special 'zeta '(s)
  'derivative (lambda (e x) (no-derivative e x)) 'values '((1 pole) (inf 1)) 'rule zeta-rule
  'signs 'real)

(define (polylog-rule n z)
  (cond ((eq? z 0) 0)
        ((eq? n 1) (- (call 'log (- 1 z))))
        ((eq? n 0) (/ z (- 1 z)))
        ((and (eq? z 1) (known-positive? (- n 1))) (call 'zeta n))
        ((and (eq? z -1) (number? n)) (* (- (power 2 (- 1 n)) 1) (call 'zeta n)))
        (else #f)))

(define-special 'polylog '(n z)
  'derivative '(#f "polylog(n - 1, z)/z")
  'values '((2 1/2 "pi^2/12 - log(2)^2/2")
            (3 1/2 "7*zeta(3)/8 - pi^2*log(2)/12 + log(2)^3/6"))
  'rule polylog-rule 'signs (lambda (n z) (and (known-real? n) ((real-between #f 1) z)))
  'tex "\\operatorname{Li}_{#1}")

(define-special 'lambertw '(z)
  'derivative "lambertw(z)/(z*(lambertw(z) + 1))"
  'values '((0 0) (e 1) ((- (exp -1)) -1) (inf inf))
  'signs (lambda (z) (and (known-nonnegative? z) (signs-of z))) 'tex "W")

;;; Elliptic integrals, with the parameter m = k^2

(define (elliptic-rule name)
  (lambda (phi m)
    (cond ((or (eq? phi 0) (eq? m 0)) phi)
          (else (and (looks-negative? phi) (- (call name (- phi) m)))))))

(define-special 'ellipticf '(phi m)
  'rule (elliptic-rule 'ellipticf)
  'derivative '("1/sqrt(1 - m*sin(phi)^2)"
                "elliptice(phi, m)/(2*m*(1 - m)) - ellipticf(phi, m)/(2*m)
                 - sin(phi)*cos(phi)/(2*(1 - m)*sqrt(1 - m*sin(phi)^2))")
  'tex "F\\left(#1 \\mid #2\\right)")

(define-special 'elliptice '(phi m)
  'rule (elliptic-rule 'elliptice)
  'derivative '("sqrt(1 - m*sin(phi)^2)" "(elliptice(phi, m) - ellipticf(phi, m))/(2*m)")
  'tex "E\\left(#1 \\mid #2\\right)")

(define-special 'ellipticpi '(n phi m)
  'rule (lambda (n phi m) (cond ((eq? phi 0) 0) (else (and (eq? n 0) (call 'ellipticf phi m)))))
  'derivative '(#f "1/((1 - n*sin(phi)^2)*sqrt(1 - m*sin(phi)^2))" #f)
  'tex "\\Pi\\left(#1; #2 \\mid #3\\right)")
