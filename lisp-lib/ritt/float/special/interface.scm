;;; The functions by name: from any numbers to exact ones, and from the value to a bigfloat.

(define (always . arguments) #t)

;; For a function whose real values come from real arithmetic.
(define (as-computed . arguments) #f)

(define (nonnegative? . arguments) (>= (last arguments) 0))

(define (real-power? exponent z) (or (>= z 0) (exact-integer? exponent)))

;; Rows (name procedure real-value?). Where the arguments are real and satisfy real-value?, an
;; imaginary part of the value is rounding error.
(define special-functions
  `((erf ,erf ,always) (erfc ,erfc ,always) (erfi ,erfi ,always)
    (fresnels ,fresnel-s ,always) (fresnelc ,fresnel-c ,always)
    (Ei ,ei ,always) (li ,li ,nonnegative?)
    (Si ,si ,always) (Ci ,ci ,nonnegative?) (Shi ,shi ,always) (Chi ,chi ,nonnegative?)
    (expint ,expint ,(lambda (n z) (or (>= z 0) (nonpositive-integer? n))))
    (gamma ,(case-lambda ((z) (gamma z)) ((a z) (gamma-upper a z)))
           ,(case-lambda ((_z) #t) ((a z) (or (>= z 0) (nonpositive-integer? (- 1 a))))))
    (polygamma ,polygamma ,always) (zeta ,zeta ,always)
    (polylog ,polylog ,(lambda (_s z) (<= z 1)))
    (lambertw ,lambert-w ,as-computed)
    (ellipticf ,elliptic-f ,as-computed) (elliptice ,elliptic-e ,as-computed)
    (ellipticpi ,elliptic-pi ,as-computed)
    (besselj ,bessel-j ,real-power?) (bessely ,bessel-y ,nonnegative?)
    (besseli ,bessel-i ,real-power?) (besselk ,bessel-k ,nonnegative?)
    (airyai ,(lambda (z) (airy-ai #f z)) ,always)
    (airybi ,(lambda (z) (airy-bi #f z)) ,always)
    (airyaiprime ,(lambda (z) (airy-ai #t z)) ,always)
    (airybiprime ,(lambda (z) (airy-bi #t z)) ,always)
    (kummerm ,kummer-m ,always) (kummeru ,kummer-u ,as-computed)
    (whittakerm ,whittaker-m ,(lambda (_k m z) (real-power? (+ m 1/2) z)))
    (whittakerw ,whittaker-w ,as-computed)
    (hyp2f1 ,(lambda (a b c z) (hyper (list a b) (list c) z)) ,as-computed)
    (legendrep ,legendre-p ,as-computed) (legendreq ,legendre-q ,as-computed)))

(define (evaluate name function real-value? arguments)
  "Apply a row of the table at the precision that is asked for."
  (for-each (lambda (z) (check-finite (symbol->string name) z)) arguments)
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

(define (evaluate-hyper as bs z)
  (unless (and (list? as) (list? bs))
    (raise-error 'type "hyper: the parameters must be two lists" as bs))
  (evaluate 'hyper
            (lambda (z . parameters)
              (let-values (((as bs) (split-at parameters (length as))))
                (hyper as bs z)))
            (if (<= (length as) (length bs)) always as-computed)
            (cons z (append as bs))))

(define (special-float name . arguments)
  "The value of the function that has this name, and these arguments, in formulas. hyper takes two
lists of parameters and z. On a cut, it is the limit from above on the negative axis, and from below
for z > 1. Ei is real on the negative axis, between its two limits there; ellipticpi past a pole is
the limit from Im n < 0; and hyper as 2F0 is the Borel sum."
  (if (eq? name 'hyper)
      (apply evaluate-hyper arguments)
      (match (assq name special-functions)
        ((_ function real-value?) (evaluate name function real-value? arguments)))))
