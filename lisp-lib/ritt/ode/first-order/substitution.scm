;;; New variables that the equation's own parts suggest.

(define (power-strides f x y)
  "The powers y^k, with k other than 1, of which f/y is a function."
  (let* ((exponents (let gather ((e (tidy (/ f y))))
                      (if (eq? (base-of e) y)
                          (list (exponent-of e))
                          (append-map gather (operands-of e)))))
         (k (and (pair? exponents)
                 (every (lambda (n) (free-of-both? n x y)) exponents)
                 (common-measure exponents))))
    (if (and k (not (eq? k 1))) (list (power y k)) '())))

(define (new-functions f x y)
  "What might serve as a new unknown in the place of y, the smallest first."
  (define (core e) (product (remove (lambda (part) (free-of-both? part x y)) (factors-of e))))
  (let* ((kernels (parts-depending-on y (lambda (e)
                                          (or (call? e)
                                              (and (power? e)
                                                   (not (exact-integer? (exponent-of e))))))
                                      f))
         (insides (append-map operands-of kernels))
         (companions (append-map (lambda (e)
                                   (if (memq (head-of e) circular)
                                       (map (lambda (name) (call name (argument-of e)))
                                            '(sin cos tan))
                                       '()))
                                 kernels))
         (sums (parts-depending-on y sum? (factor f))))
    (sort (delete-duplicates
           (filter (lambda (u) (and (depends-on? u y) (not (eq? u y)) (< (expression-size u) 25)))
                   (append (power-strides f x y) (list (* x y) (/ y x))
                           (map core (append kernels insides companions sums)))))
          (lambda (a b) (< (expression-size a) (expression-size b))))))

(define (transformed-slope f x y u t)
  "The slope of t = u(x, y) as a function of x and t, or #f if y cannot be removed."
  (let* ((slope (tidy (+ (derivative u x) (* f (derivative u y)))))
         (partly (replace slope u t))
         (height (smallest (or (with-budget 10000 (lambda () (isolate (- u t) y))) '()))))
    (cond ((free-of? partly y) partly)
          (height (tidy (without-inverse-pairs
                         (replace (if (memq (head-of u) circular) (trig-expand partly) partly)
                                  y height))))
          (else #f))))

(define (irrational-count e x y)
  (length (collect-parts (lambda (part)
                           (and (not (free-of-both? part x y))
                                (or (call? part)
                                    (and (power? part) (not (exact-integer? (exponent-of part)))))))
                         e)))

(define (by-new-function f x y continue)
  (let ((t (fresh-variable 't f x y)))
    (any (lambda (u)
           (with-budget (quotient (budget-left) 3)
             (lambda ()
               (let* ((g (attempt (lambda () (transformed-slope f x y u t))))
                      (integral (and g
                                     (<= (irrational-count g x t) (irrational-count f x y))
                                     (<= (expression-size g) (+ 20 (* 2 (expression-size f))))
                                     (continue g x t))))
                 (and integral
                      (begin (note-step! "with " t " = " u)
                             (without-inverse-pairs (replace integral t u))))))))
         (new-functions f x y))))

(define (substitution-integral f x y)
  "A new unknown, a new variable, or both, after which the equation is of a lower class."
  (define (lower f x y) (first-integral f x y 2))
  (define (new-variable continue)
    (inverted (lambda (f y x) (by-new-function f y x (inverted continue)))))
  (define (simpler? g x t)
    (< (irrational-count g x t) (irrational-count f x y)))
  (or (by-new-function f x y lower)
      ((new-variable lower) f x y)
      (by-new-function f x y
                       (lambda (g x t)
                         (and (or (simpler? g x t) (< (expression-size g) (expression-size f)))
                              ((new-variable lower) g x t))))))
