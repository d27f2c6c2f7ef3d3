(define (taken-apart f)
  "The factors of f, with powers of products and exponentials of sums split, as they can be where
all the bases are positive."
  (append-map (lambda (part)
                (let ((base (base-of part)) (n (exponent-of part)))
                  (cond ((sum? n)
                         (map (lambda (term) (power base term)) (terms-of (multiply-out n))))
                        ((or (exact-integer? n) (not (compound? base))) (list part))
                        (else (match (taken-apart base)
                                ((_) (list part))
                                (pieces (map (lambda (piece) (power piece n)) pieces)))))))
              (factors-of (factor f))))

(define (without-inverse-pairs e)
  "e with log(exp(u)) as u and (u^a)^b as u^(a*b), as they are on the region that matters."
  (rewrite (lambda (part)
             (cond ((and (eq? (head-of part) 'log) (exponential? (argument-of part)))
                    (exponent-of (argument-of part)))
                   ((and (power? part) (power? (base-of part)))
                    (power (base-of (base-of part))
                           (tidy (* (exponent-of (base-of part)) (exponent-of part)))))
                   (else #f)))
           e))

(define (power-terms f y)
  "The list of (n . c) with f the sum of c*y^n, where n and c are free of y; or #f."
  (let ((terms (map (lambda (term)
                      (let-values (((c varying) (split-factors term y)))
                        (cond ((eq? varying 1) (cons 0 c))
                              (else (and (eq? (base-of varying) y)
                                         (free-of? (exponent-of varying) y)
                                         (cons (exponent-of varying) c))))))
                    (terms-of (multiply-out (factor f))))))
    (and (every values terms)
         (map (lambda (n)
                (cons n
                      (tidy (sum (filter-map (lambda (term) (and (equal? (car term) n) (cdr term)))
                                             terms)))))
              (delete-duplicates (map car terms))))))

(define (varying-power e n x)
  "A locally constant multiple of e^n, as a product of powers of the factors that depend on x."
  (define (simplified base)
    (if (has-function? base x (append circular hyperbolic)) (trig-simplify base) base))
  (product (append-map (lambda (piece)
                         (filter-map (lambda (part)
                                       (and (depends-on? part x)
                                            (power (base-of part)
                                                   (tidy (* n (exponent-of piece) (exponent-of part))))))
                                     (factors-of (if (sum? (base-of piece))
                                                     (simplified (base-of piece))
                                                     (base-of piece)))))
                       (taken-apart e))))

(define (merged-powers e x)
  "A locally constant multiple of a product, with the powers of each base brought together."
  (define (plain? part) (and (sum? part) (not (rational-in? part x))))
  (let ((merged (product (filter-map (lambda (part)
                                       (cond ((free-of? part x) #f)
                                             ((or (call? part) (plain? part) (free-of? (base-of part) x))
                                              part)
                                             (else (varying-power (base-of part) (exponent-of part) x))))
                                     (factors-of (without-inverse-pairs e))))))
    (product (map (lambda (part) (power (base-of part) (tidy (exponent-of part))))
                  (factors-of merged)))))

(define (signed-root e)
  "A square root of e that shows an i if e is presumably negative."
  (if (and (not (eq? e 0)) (presumed-negative? e)) (* 'i (formal-root (- e) 2)) (formal-root e 2)))
