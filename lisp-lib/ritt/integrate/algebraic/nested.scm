;;; Roots in denominators, and under other roots.

(define (buried-root-method f x)
  "Where one root stands in a denominator, a substitution often gives a shorter answer than clearing
the denominator does, and one with fewer false poles. This takes the shorter."
  (define (finished result) (and result (polish result x)))
  (match (bases-in f x)
    ((base)
     (and (rational-in? base x)
          (or (by-one-root f x base)
              (power-of-variable-method f x)
              (smallest (list (finished (radical-method f x)) (finished (euler-method f x)))))))
    ((first second) (by-two-roots f x first second))
    (_ #f)))

(define (denested f x base)
  "f without the square root of a base a + b*sqrt(q), if a^2 - b^2*q is a constant d^2; else #f. The
root is (s + t)/sqrt(2), and b*sqrt(q) is s*t, where s and t are the roots of a + d and a - d."
  (match (bases-in base x)
    ((q)
     (let* ((y (new-variable f x))
            (parts (and (= (root-order f x q) 2)
                        (linear-coefficients (with-roots base x x `((,q 2 ,y))) y))))
       (match parts
         ((a b)
          (let ((square (tidy (formula "a^2 - b^2*q"))))
            (and (free-of? square x)
                 (known-positive? b)
                 (let* ((d (if (presumed-negative? square)
                               (* 'i (formal-root (- square) 2))
                               (formal-root square 2)))
                        (s (square-root (+ a d)))
                        (t (square-root (- a d))))
                   (with-roots f x x `((,base 2 ,(formula "(s + t)/sqrt(2)"))
                                       (,q 2 ,(formula "s*t/b"))))))))
         (#f #f))))
    (_ #f)))

(define (nested-square-roots f x)
  (filter (lambda (base) (and (not (rational-in? base x)) (= (root-order f x base) 2)))
          (bases-in f x)))

(define (denesting-method f x)
  "Write a nested square root as the sum of two simple ones."
  (any (lambda (base)
         (let ((g (denested f x base)))
           (and g (antiderivative g x))))
       (nested-square-roots f x)))

(define (root-quotient-method f x)
  "The inverse tangent of u = x/r, for a square root r of other roots: f is u'/(a + b*u^2)."
  (define (try base)
    (let* ((r (square-root base))
           (u (/ x r))
           (ratio (tidy (/ (derivative u x) f)))
           (b (tidy (/ (derivative ratio x) (derivative (* u u) x))))
           (a (and (free-of? b x) (tidy (- ratio (* b u u)))))
           (t (new-variable f x)))
      (and a (free-of? a x) (by-substitution (/ (+ a (* b t t))) t u))))
  (any try (nested-square-roots f x)))
