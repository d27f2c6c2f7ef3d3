;;; From elements to expressions.

(define (common-part p)
  "The greatest term that divides the polynomial."
  (let ((terms (poly-terms p)))
    (define (least-power v)
      (reduce min 0 (map (lambda (term) (match (assv v (cdr term)) (#f 0) ((_ . n) n))) terms)))
    (fold (lambda (v total) (* total (expt (poly-variable v) (least-power v))))
          (poly-content p)
          (map car (cdr (last terms))))))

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
  (match (and (not (eq? (exponent-quadratic q) 0)) (not (eq? (exponent-linear q) 0))
              (find exponential? (factors-of e)))
    (#f e)
    (plain (let* ((whole (exponent-of plain))
                  (slope (poly-derivative (exponent-polynomial q) 0))
                  (divisor (* 4 (exponent-quadratic q)))
                  (rest (normalize (- (native whole) (/ (square slope) divisor))))
                  (completed (+ (/ (square (coefficient->expression slope))
                                   (coefficient->expression divisor))
                                (coefficient->expression rest))))
             (* (/ e plain) (exponential (smallest (list whole completed))))))))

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
