;;; The exported functions: from any numbers to exact ones, and from the value to a bigfloat.

(define (evaluate name function real-value? . arguments)
  "Apply the function at the precision that is asked for. Where the arguments are real and satisfy
real-value?, an imaginary part is rounding error."
  (for-each (lambda (z) (check-finite name z)) arguments)
  (let* ((bits (precision-for arguments))
         (arguments (map exact-value arguments))
         (value (parameterize ((current-precision (+ (max bits 30) 12))
                               (current-budget (budget-for bits)))
                  (apply function arguments))))
    (when (or (not (finite? value)) (and (inexact? value) (zero? value)))
      (out-of-range))
    (bigfloat (if (and (every real? arguments)
                       (or (zero? (imag-part value)) (apply real-value? arguments)))
                  (real-part value)
                  value)
              bits)))

(define (always . arguments) #t)

;; For a function whose real values come from real arithmetic.
(define (as-computed . arguments) #f)

(define (nonnegative? . arguments) (>= (last arguments) 0))

(define (real-power? exponent z) (or (>= z 0) (exact-integer? exponent)))

(define (float-erf z)
  "The error function."
  (evaluate "erf" erf always z))

(define (float-erfc z)
  "The complementary error function, 1 - erf(z)."
  (evaluate "erfc" erfc always z))

(define (float-erfi z)
  "The imaginary error function, -i erf(iz)."
  (evaluate "erfi" erfi always z))

(define (float-fresnels z)
  "The integral of sin(pi t^2/2) from 0 to z."
  (evaluate "fresnels" fresnel-s always z))

(define (float-fresnelc z)
  "The integral of cos(pi t^2/2) from 0 to z."
  (evaluate "fresnelc" fresnel-c always z))

(define (float-Ei z)
  "The exponential integral; real on the negative axis, between its two limits there."
  (evaluate "Ei" ei always z))

(define (float-li z)
  "The logarithmic integral, Ei(log z)."
  (evaluate "li" li nonnegative? z))

(define (float-Si z)
  "The sine integral."
  (evaluate "Si" si always z))

(define (float-Ci z)
  "The cosine integral, continuous from above on the negative axis."
  (evaluate "Ci" ci nonnegative? z))

(define (float-Shi z)
  "The hyperbolic sine integral."
  (evaluate "Shi" shi always z))

(define (float-Chi z)
  "The hyperbolic cosine integral, continuous from above on the negative axis."
  (evaluate "Chi" chi nonnegative? z))

(define (float-expint n z)
  "The generalized exponential integral, continuous from above on the negative axis."
  (evaluate "expint" expint (lambda (n z) (or (>= z 0) (nonpositive-integer? n))) n z))

(define (float-gamma z)
  "The gamma function."
  (evaluate "gamma" gamma always z))

(define (float-gamma-upper a z)
  "The upper incomplete gamma function, continuous from above on the negative axis."
  (evaluate "gamma-upper" gamma-upper
            (lambda (a z) (or (>= z 0) (nonpositive-integer? (- 1 a)))) a z))

(define (float-polygamma n z)
  "Derivative number n+1 of log(gamma(z)), for a natural number n."
  (evaluate "polygamma" polygamma always n z))

(define (float-zeta s)
  "Riemann's zeta function."
  (evaluate "zeta" zeta always s))

(define (float-polylog s z)
  "The polylogarithm of order s, continuous from below for z > 1."
  (evaluate "polylog" polylog (lambda (s z) (<= z 1)) s z))

(define (float-lambertw z)
  "The principal solution of w exp(w) = z, continuous from above for z < -1/e."
  (evaluate "lambertw" lambert-w as-computed z))

(define (float-ellipticf phi m)
  "The incomplete elliptic integral of the first kind, with parameter m."
  (evaluate "ellipticf" elliptic-f as-computed phi m))

(define (float-elliptice phi m)
  "The incomplete elliptic integral of the second kind, with parameter m."
  (evaluate "elliptice" elliptic-e as-computed phi m))

(define (float-ellipticpi n phi m)
  "The incomplete elliptic integral of the third kind; past a pole, the limit from Im n < 0."
  (evaluate "ellipticpi" elliptic-pi as-computed n phi m))

(define (float-besselj order z)
  "The Bessel function of the first kind, continuous from above on the negative axis."
  (evaluate "besselj" bessel-j real-power? order z))

(define (float-bessely order z)
  "The Bessel function of the second kind, continuous from above on the negative axis."
  (evaluate "bessely" bessel-y nonnegative? order z))

(define (float-besseli order z)
  "The modified Bessel function I, continuous from above on the negative axis."
  (evaluate "besseli" bessel-i real-power? order z))

(define (float-besselk order z)
  "The modified Bessel function K, continuous from above on the negative axis."
  (evaluate "besselk" bessel-k nonnegative? order z))

(define (float-airyai z)
  "The Airy function Ai."
  (evaluate "airyai" (lambda (z) (airy-ai #f z)) always z))

(define (float-airybi z)
  "The Airy function Bi."
  (evaluate "airybi" (lambda (z) (airy-bi #f z)) always z))

(define (float-airyaiprime z)
  "The derivative of Ai."
  (evaluate "airyaiprime" (lambda (z) (airy-ai #t z)) always z))

(define (float-airybiprime z)
  "The derivative of Bi."
  (evaluate "airybiprime" (lambda (z) (airy-bi #t z)) always z))

(define (float-kummerm a b z)
  "Kummer's function M, or 1F1(a;b;z)."
  (evaluate "kummerm" kummer-m always a b z))

(define (float-kummeru a b z)
  "Tricomi's function U, continuous from above on the negative axis."
  (evaluate "kummeru" kummer-u as-computed a b z))

(define (float-whittakerm k m z)
  "Whittaker's function M, continuous from above on the negative axis."
  (evaluate "whittakerm" whittaker-m (lambda (k m z) (real-power? (+ m 1/2) z)) k m z))

(define (float-whittakerw k m z)
  "Whittaker's function W, continuous from above on the negative axis."
  (evaluate "whittakerw" whittaker-w as-computed k m z))

(define (float-hyp2f1 a b c z)
  "Gauss's hypergeometric function, continuous from below for z > 1."
  (evaluate "hyp2f1" (lambda (a b c z) (hyper (list a b) (list c) z)) as-computed a b c z))

(define (float-legendrep n m z)
  "Ferrers's function P of degree n and order m; the limit from below for z > 1, above for z < -1."
  (evaluate "legendrep" legendre-p as-computed n m z))

(define (float-legendreq n m z)
  "Ferrers's function Q of degree n and order m; the limit from below for z > 1, above for z < -1."
  (evaluate "legendreq" legendre-q as-computed n m z))

(define (float-hyper as bs z)
  "The hypergeometric function with these lists of upper and lower parameters. With one more upper
than lower it is continued beyond the unit disc, from below for z > 1; 2F0 is its Borel sum."
  (unless (and (list? as) (list? bs))
    (raise-error 'type "hyper: the parameters must be two lists" as bs))
  (apply evaluate "hyper"
         (lambda (z . parameters)
           (let-values (((as bs) (split-at parameters (length as))))
             (hyper as bs z)))
         (lambda (z . parameters) (<= (length as) (length bs)))
         z (append as bs)))
