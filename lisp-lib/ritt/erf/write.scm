;;; From elements to expressions.

(define (common-part p)
  "The greatest term that divides the polynomial."
  (let ((lowest (poly-from-terms (last-pair (poly-terms p)))))
    (* (poly-content p) (poly-gcd p lowest))))

(define (times-sum factor e) (if (looks-negative? e) (* (- factor) (- e)) (* factor e)))

(define (nested p)
  "A short expression for a polynomial, found without factoring: its common part times the rest,
which is collected in x, or else in the kernel of highest degree, where that gathers much."
  (define (main-variable p)
    (if (involves? p 0)
        0
        (reduce (lambda (v best) (if (> (poly-degree p v) (poly-degree p best)) v best))
                #f
                (poly-variables p))))
  (if (<= (poly-term-count p) 1)
      (from-ring (the-ring) p)
      (let* ((common (common-part p))
             (rest (/ p common))
             (v (main-variable rest)))
        (times-sum (from-ring (the-ring) common)
                   (if (every (lambda (c) (<= (poly-term-count c) 2)) (poly-coefficients rest v))
                       (from-ring (the-ring) rest)
                       (collect-in (the-ring) rest v nested))))))

(define (coefficient->expression c)
  (let ((below (ratfun-denominator c)))
    (/ (nested (ratfun-numerator c))
       ((if (= (poly-term-count below) 1) from-ring from-ring-factored) (the-ring) below))))

(define (exponent->exponential q) (exponential (from-ring (the-ring) (exponent-polynomial q))))

;; The exponent is a sum where it can be, so that it cancels against those of other factors.
(define (constant-exponential c)
  (let ((c (normalize c)))
    (exponential (if (= (poly-term-count (ratfun-denominator c)) 1)
                     (multiply-out (from-ring (the-ring) c))
                     (symbolic c)))))

(define (monomial->expression monomial)
  (product (map (lambda (entry) (power (generator->expression (car entry)) (cdr entry))) monomial)))

(define (square-completed e q)
  "The product e, whose exponential has the exponent q and a constant, with the square completed
if that is shorter."
  (define (completed whole)
    (let* ((slope (poly-derivative (exponent-polynomial q) 0))
           (divisor (* 4 (exponent-quadratic q)))
           (rest (normalize (- (native whole) (/ (square slope) divisor)))))
      (+ (/ (square (coefficient->expression slope)) (coefficient->expression divisor))
         (coefficient->expression rest))))
  (define (shortened part)
    (if (exponential? part)
        (exponential (smallest (list (exponent-of part) (completed (exponent-of part)))))
        part))
  (if (or (eq? (exponent-quadratic q) 0) (eq? (exponent-linear q) 0))
      e
      (product (map shortened (factors-of e)))))

(define (term->expression term)
  (let ((c (term-coefficient term)) (q (term-exponent term)) (monomial (term-monomial term)))
    (if (and (poly? c) (eq? q (zero-exponent)) (null? monomial))
        (smallest (list (from-ring (the-ring) c) (coefficient->expression c)))
        (square-completed (product (list (coefficient->expression c)
                                         (exponent->exponential q)
                                         (monomial->expression monomial)))
                          q))))

(define (element->expression element)
  "The expression for the element: a sum with one term for each exponential and monomial."
  (sum (map term->expression element)))
