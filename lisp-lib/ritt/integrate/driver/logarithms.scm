;;; The logarithms that are terms of an antiderivative of f: made plain and real, and paired, at the
;;; cost of a locally constant difference.

(define (sample-values w f x)
  "The real values of w at some points where f is real: positive x first, positive parameters."
  (define (real-value e point)
    (let ((value (approximate e point 16))) (and value (real? value) value)))
  (define (among count)
    (filter-map (lambda (point) (and (real-value f point) (real-value w point)))
                (check-points f w x count)))
  (match (among 6)
    (() (among (length check-abscissas)))
    (found found)))

(define (real-logarithm function f x)
  "log(-w) for log(w) if w is never positive, and atanh(1/w) for atanh(w) if w is never small."
  (let* ((w (argument-of function))
         (domain (if (has-part? f x (lambda (part) (restricted? part x))) f 1))
         (samples (if (and (eq? domain 1) (rational-in? w x)) '() (sample-values w domain x))))
    (define (always-so? test) (and (pair? samples) (every test samples)))
    (cond ((logarithm? function) (if (always-so? negative?) (call 'log (- w)) function))
          ((or (known-nonnegative? (- w 1)) (always-so? (lambda (value) (> (abs value) 1))))
           (call 'atanh (tidy (/ w))))
          (else function))))

(define (restricted? e x)
  "Whether e is real on a part of the line only, and one that no parameter moves."
  (and (or (radical? e) (memq (head-of e) '(log asin acos asec acsc acosh atanh acoth asech)))
       (equal? (variables-of e) (list x))))

(define (logarithm-difference a b x)
  "log(a) - log(b) as 2*atanh(w), where w is small at the first point that gives it a real value."
  (let* ((w (tidy (/ (- a b) (+ a b))))
         (samples (sample-values w 1 x)))
    (and (pair? samples) (* 2 (call 'atanh (if (< (abs (car samples)) 1) w (tidy (/ w))))))))

(define (logarithm-sum a b x)
  "log(a) + log(b) as one logarithm, where radicals may cancel or polynomials give a binomial."
  (define (both? test) (and (test a x) (test b x)))
  (let ((whole (and (or (both? has-radical?) (and (both? polynomial-in?) (sum? a) (sum? b)))
                    (multiply-out (* a b)))))
    (and whole (or (both? has-radical?) (= (length (terms-of whole)) 2)) (call 'log whole))))

;; A term is a pair (function . coefficient), as like-terms makes them.

(define (joined-term term other x)
  "One term for two logarithms of equal or opposite coefficients, if it is clearly smaller; or #f."
  (match-let (((a . c) term) ((b . d) other))
    (let* ((join (cond ((not (and (logarithm? a) (logarithm? b))) #f)
                       ((equal? c d) logarithm-sum)
                       (else (and (eq? (+ c d) 0) logarithm-difference))))
           (joined (and join (join (argument-of a) (argument-of b) x)))
           (apart (+ (* c a) (* d b))))
      (and joined
           (depends-on? joined x)
           (not (eq? (prefer apart (* c joined)) apart))
           (let-values (((scale function) (split-factors joined x)))
             (cons function (* c scale)))))))

(define (pair-logarithms terms x)
  (match terms
    (() '())
    ((term . rest)
     (or (any (lambda (other)
                (let ((joined (joined-term term other x)))
                  (and joined (pair-logarithms (cons joined (delete other rest eq?)) x))))
              rest)
         (cons term (pair-logarithms rest x))))))

(define (plain-logarithm term x)
  "n*log(w) for log(c*w^n), unless n is even and so keeps the logarithm real; else the term."
  (let-values (((coefficient function) (split-factors term x)))
    (let* ((w (and (logarithm? function) (varying-factor (argument-of function) x)))
           (n (and w (power? w) (exponent-of w))))
      (if (and n (or (free-of? n x) (exponential-in? w x)) (not (and (integer? n) (even? n))))
          (* coefficient n (call 'log (base-of w)))
          term))))

(define (tidy-logarithms e f x)
  "e, an antiderivative of f, with its terms in log and atanh made plain, paired and real."
  (define (logarithmic? term) (memq (head-of (varying-factor term x)) '(log atanh)))
  (define (real-value term)
    (* (cdr term) (if (logarithmic? (car term)) (real-logarithm (car term) f x) (car term))))
  (let-values (((logarithms others) (partition logarithmic? (terms-of e))))
    (let ((terms (map (lambda (term)
                        (let-values (((c function) (split-factors (plain-logarithm term x) x)))
                          (cons function c)))
                      logarithms)))
      (if (null? terms) e (sum (append (map real-value (pair-logarithms terms x)) others))))))
