;;; Functions of a large argument, as exponentials times functions that have series in powers.
;;;
;;; The forms are identities, from the DLMF, in auxiliary functions that no formula can spell:
;;;   %tail(a, b, z)  z^a*kummeru(a, a - b + 1, z), and on the negative axis the mean of both sides;
;;;                   its series is that of hyper([a, b], [], -1/z)
;;;   %stirling(z)    the logarithm of gamma(z) less Stirling's approximation to it
;;;   %omega(y)       lambertw(exp(y))
;;;   %zeta(y)        zeta(log(y))

(define-function '%tail '(a b z)
  'derivative '(#f #f (* a b (^ z -2) (%tail (+ a 1) (+ b 1) z))) 'signs 'real)

(define-function '%stirling '(z)
  'derivative "polygamma(0, z) - log(z) + 1/(2*z)" 'signs 'real)

(define-function '%omega '(y)
  'derivative '(/ (%omega y) (+ (%omega y) 1)) 'signs 'positive)

(define-function '%zeta '(y) 'derivative (lambda (e _x) (no-known-series e)) 'signs 'real)

(define (auxiliary? e)
  "Whether e is a call of one of the auxiliary functions."
  (and (memq (head-of e) '(%tail %stirling %omega %zeta)) #t))

(define (tail a b z)
  (if (or (eq? a 0) (eq? b 0)) 1 (call '%tail a b z)))

(define (exponential-form e side)
  "The call e, whose last argument is large, in exponentials and functions that grow like powers at
most; #f if it is such a function itself. (side u) is the sign of the imaginary part of u."
  (define (real-side u) (side (multiply-out (* 'i u))))
  (define (negative-real? z) (and (= (side z) 0) (< (real-side z) 0)))
  (define (turn a) (+ (call 'cos (* 'pi a)) (* 'i (call 'sin (* 'pi a)))))
  (define (erf-rest z z^2) (/ (* (exponential (- z^2)) (tail 1/2 1 z^2)) (square-root 'pi) z))
  (define (Ei-rest z) (/ (* (exponential z) (tail 1 1 (- z))) z))
  (define (fresnel sign z)
    (let ((w (* (- 1 (* sign 'i)) 1/2 (square-root 'pi) z)))
      (* 1/2 (+ 1 (* sign 'i)) (- (real-side w) (erf-rest w (* sign -1/2 'i 'pi (square z)))))))
  (define (unknown) (no-known-series e))
  (match (cons (head-of e) (operands-of e))
    (((or 'sin 'cos 'tan 'cot 'sec 'csc 'sinh 'cosh 'tanh 'coth 'sech 'csch 'li 'whittakerm
          'whittakerw 'expint) . _)
     (unfold-definition e))
    (('erf z) (- (real-side z) (erf-rest z (square z))))
    (('erfc z) (+ (- 1 (real-side z)) (erf-rest z (square z))))
    (('erfi z) (+ (* 'i (side z)) (erf-rest z (- (square z)))))
    (('fresnelc z) (/ (+ (fresnel 1 z) (fresnel -1 z)) 2))
    (('fresnels z) (/ (- (fresnel 1 z) (fresnel -1 z)) 2 'i))
    (('Ei z) (+ (Ei-rest z) (* 'i 'pi (side z))))
    (('Shi z) (/ (+ (- (Ei-rest z) (Ei-rest (- z))) (* 'i 'pi (side z))) 2))
    (('Chi z) (/ (+ (Ei-rest z) (Ei-rest (- z)) (* 'i 'pi (if (negative-real? z) 2 (side z)))) 2))
    (('Si z) (/ (+ (/ (- (Ei-rest (* 'i z)) (Ei-rest (* -1 'i z))) 'i) (* 'pi (real-side z))) 2))
    (('Ci z) (/ (+ (Ei-rest (* 'i z)) (Ei-rest (* -1 'i z))
                   (if (= (real-side z) 1)
                       0
                       (* 'i 'pi (- 1 (real-side z)) (if (negative? (side z)) -1 1))))
                2))
    (('gamma z)
     (if (negative? (real-side z))
         (/ 'pi (call 'sin (* 'pi z)) (call 'gamma (- 1 z)))
         (* (square-root (* 2 'pi))
            (exponential (+ (* (- z 1/2) (call 'log z)) (- z) (call '%stirling z))))))
    (('gamma a z)
     (- (* (power z (- a 1)) (exponential (- z)) (tail 1 (- 1 a) z))
        (if (negative-real? z) (* 'i 'pi (turn a) (reciprocal-gamma (- 1 a))) 0)))
    (('lambertw z) (call '%omega (call 'log z)))
    (((or 'besselj 'bessely 'besseli 'besselk) n z)
     (or (bessel-form (head-of e) n z (side z) (real-side z) turn) (unknown)))
    (((or 'airyai 'airybi 'airyaiprime 'airybiprime) z) (airy-form (head-of e) z (real-side z)))
    (('kummeru a b z)
     (if (negative-real? z) (unknown) (* (power z (- a)) (tail a (+ (- a b) 1) z))))
    (('kummerm a b z)
     (define (mean-power u p)
       (if (negative-real? u) (* (call 'cos (* 'pi p)) (power (- u) p)) (power u p)))
     (* (call 'gamma b)
        (+ (* (reciprocal-gamma a) (exponential z) (mean-power z (- a b))
              (tail (- 1 a) (- b a) (- z)))
           (* (reciprocal-gamma (- b a)) (mean-power (- z) (- a)) (tail a (+ (- a b) 1) z)))))
    (('hyper ($ compound _ (a)) ($ compound _ (b)) z) (call 'kummerm a b z))
    (('hyper ($ compound _ ()) ($ compound _ (b)) z)
     (let* ((negative? (negative? (real-side z))) (root (square-root (if negative? (- z) z))))
       (* (call 'gamma b) (power root (- 1 b))
          (call (if negative? 'besselj 'besseli) (- b 1) (* 2 root)))))
    (('hyper ($ compound _ (_ _)) ($ compound _ (_)) _) #f)
    (('hyper . _) (unknown))
    (('zeta z)
     (if (and (= (side z) 0) (= (real-side z) 1)) (call '%zeta (exponential z)) (unknown)))
    (_ #f)))

(define (bessel-form name n z side real-side turn)
  "A Bessel function of a large z, whose imaginary and real parts have these signs; or #f."
  (define (wave w) (/ (* (exponential (- w)) (tail (+ 1/2 n) (- 1/2 n) (* 2 w)))
                      (square-root (* 2 'pi)) (square-root z)))
  (define (hankel sign) (* (turn (* sign (- -1/4 (/ n 2)))) (wave (* -1 sign 'i z))))
  (cond ((and (= real-side 1) (eq? name 'besselj)) (+ (hankel 1) (hankel -1)))
        ((and (= real-side 1) (eq? name 'bessely)) (/ (- (hankel 1) (hankel -1)) 'i))
        ((eq? name 'bessely) #f)
        ((and (= side 0) (= real-side -1))
         (if (eq? name 'besselk)
             (- (* (turn (- n)) (call name n (- z))) (* 'i 'pi (call 'besseli n (- z))))
             (* (turn n) (call name n (- z)))))
        ((eq? name 'besselj) (* (turn (* side n 1/2)) (call 'besseli n (* -1 side 'i z))))
        ((eq? name 'besselk) (* 'pi (wave z)))
        (else (+ (wave (- z))
                 (* (wave z)
                    (if (= side 0) (- (call 'sin (* 'pi n))) (turn (* side (+ n 1/2)))))))))

(define (airy-form name z real-side)
  "An Airy function of a large z, in Bessel functions."
  (let* ((falling? (negative? real-side))
         (w (if falling? (- z) z))
         (slope? (memq name '(airyaiprime airybiprime)))
         (n (if slope? 2/3 1/3))
         (factor (/ (if slope? w (square-root w)) (square-root 3))))
    (define (bessel name n) (call name n (* 2/3 (power w 3/2))))
    (* factor
       (case name
         ((airyai airyaiprime)
          (if falling?
              (/ (+ (bessel 'besselj n) (* (if slope? -1 1) (bessel 'besselj (- n))))
                 (square-root 3))
              (/ (bessel 'besselk n) (if slope? (- 'pi) 'pi))))
         (else (if falling?
                   (+ (bessel 'besselj (- n)) (* (if slope? 1 -1) (bessel 'besselj n)))
                   (+ (bessel 'besseli (- n)) (bessel 'besseli n))))))))
