;;; The Bessel, Airy and hypergeometric functions, after chapters 9 to 16 of the DLMF.

;;; Bessel and Airy functions

(define (bessel-rule name)
  (lambda (n z)
    (cond ((and (eq? name 'besselk) (looks-negative? n)) (call name (- n) z))
          ((and (exact-integer? n) (negative? n))
           (* (if (eq? name 'besseli) 1 (expt -1 n)) (call name (- n) z)))
          ((not (eq? z 0)) #f)
          ((memq name '(bessely besselk))
           (and (known-nonnegative? n) (raise-pole name (list n z))))
          ((eq? n 0) 1)
          (else (and (known-positive? n) 0)))))

(define (define-bessel name tex slope)
  (define-special name '(n z)
    'derivative (list #f slope) 'rule (bessel-rule name) 'signs real-for-positive 'tex tex))

(define-bessel 'besselj "J_{#1}" "(besselj(n - 1, z) - besselj(n + 1, z))/2")
(define-bessel 'bessely "Y_{#1}" "(bessely(n - 1, z) - bessely(n + 1, z))/2")
(define-bessel 'besseli "I_{#1}" "(besseli(n - 1, z) + besseli(n + 1, z))/2")
(define-bessel 'besselk "K_{#1}" "-(besselk(n - 1, z) + besselk(n + 1, z))/2")

(define-special 'airyai '(z)
  'derivative "airyaiprime(z)" 'signs 'real
  'values '((0 "1/(3^(2/3)*gamma(2/3))") (inf 0) ((- inf) 0)) 'tex "\\operatorname{Ai}")

(define-special 'airybi '(z)
  'derivative "airybiprime(z)" 'signs 'real
  'values '((0 "1/(3^(1/6)*gamma(2/3))") (inf inf) ((- inf) 0)) 'tex "\\operatorname{Bi}")

(define-special 'airyaiprime '(z)
  'derivative "z*airyai(z)" 'signs 'real 'values '((0 "-1/(3^(1/3)*gamma(1/3))") (inf 0))
  'tex "\\operatorname{Ai}'")

(define-special 'airybiprime '(z)
  'derivative "z*airybi(z)" 'signs 'real 'values '((0 "3^(1/6)/gamma(1/3)") (inf inf))
  'tex "\\operatorname{Bi}'")

;;; Hypergeometric functions

(define (trivial-series upper z)
  (and (or (eq? z 0) (memq 0 upper)) 1))

(define-special 'kummerm '(a b z)
  'derivative '(#f #f "a*kummerm(a + 1, b + 1, z)/b") 'signs 'real
  'rule (lambda (a _b z) (trivial-series (list a) z)) 'tex "M")

(define (kummeru-rule a b z)
  (cond ((eq? a 0) 1)
        ((or (not (eq? z 0)) (and (exact-integer? a) (negative? a))) #f)
        (else (and (known-nonnegative? (- b 1)) (raise-pole 'kummeru (list a b z))))))

(define-special 'kummeru '(a b z)
  'derivative '(#f #f "-a*kummeru(a + 1, b + 1, z)") 'signs real-for-positive
  'rule kummeru-rule 'tex "U")

(define-special 'whittakerm '(k m z)
  'derivative '(#f #f "((z/2 - k)*whittakerm(k, m, z) + (k + m + 1/2)*whittakerm(k + 1, m, z))/z")
  'signs real-for-positive 'definition "exp(-z/2)*z^(m + 1/2)*kummerm(m - k + 1/2, 2*m + 1, z)"
  'tex "M_{#1, #2}")

(define-special 'whittakerw '(k m z)
  'derivative '(#f #f "((z/2 - k)*whittakerw(k, m, z) - whittakerw(k + 1, m, z))/z")
  'signs real-for-positive 'definition "exp(-z/2)*z^(m + 1/2)*kummeru(m - k + 1/2, 2*m + 1, z)"
  'tex "W_{#1, #2}")

(define-special 'hyp2f1 '(a b c z)
  'derivative '(#f #f #f "a*b*hyp2f1(a + 1, b + 1, c + 1, z)/c")
  'rule (lambda (a b _c z) (trivial-series (list a b) z))
  'signs (lambda (a b c z) (and (every known-real? (list a b c)) ((real-between #f 1) z)))
  'tex "{}_{2}F_{1}\\left(#1, #2; #3; #4\\right)")

(define-special 'legendrep '(n m z)
  'derivative
  '(#f #f "((m - n - 1)*legendrep(n + 1, m, z) + (n + 1)*z*legendrep(n, m, z))/(1 - z^2)")
  'tex "P_{#1}^{#2}")

(define-special 'legendreq '(n m z)
  'derivative
  '(#f #f "((m - n - 1)*legendreq(n + 1, m, z) + (n + 1)*z*legendreq(n, m, z))/(1 - z^2)")
  'tex "Q_{#1}^{#2}")

(define (hyper-rule upper lower z)
  (unless (and (eq? (head-of upper) 'list) (eq? (head-of lower) 'list))
    (argument-error 'hyper "the first two arguments must be lists"
                    (build 'list (list upper lower))))
  (for-each check-scalar (cons z (append (operands-of upper) (operands-of lower))))
  (trivial-series (operands-of upper) z))

(define (hyper-derivative e x)
  (match-let (((upper lower z) (operands-of e)))
    (define (raised parameters) (map-operands (lambda (a) (+ a 1)) parameters))
    (when (or (depends-on? upper x) (depends-on? lower x)) (no-derivative e x))
    (* (/ (product (operands-of upper)) (product (operands-of lower)))
       (call 'hyper (raised upper) (raised lower) z)
       (derivative z x))))

(define-special 'hyper '(upper lower z) 'derivative hyper-derivative 'rule hyper-rule)
