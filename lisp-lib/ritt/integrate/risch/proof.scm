;;; The algorithm as a decision procedure: when its failure proves that no integral is elementary.

(define (decide-in-tower f x)
  "elementary or nonelementary; #f if f lies in no tower for which the algorithm is a proof."
  (let* ((tower (build-tower (list f) x))
         (field (tower-field tower))
         (element (to-tower tower f)))
    ;; Tangents need i, which must not split the field.
    (imaginary-unit field)
    (and (sound-tower? tower)
         (independent-constants? (transcendental-constants tower (list element)))
         (if (eq? (normal field (progress-rest (integrate-element field element))) 0)
             'elementary
             'nonelementary))))

;;; Changes of variable, which keep an integral elementary or not. Each returns a pair of the value
;;; of x in the new variable u, and a list of (part . value) for the parts that it simplifies.

(define (powers-of-base base f x)
  (parts-depending-on x (lambda (e) (and (radical? e) (equal? (base-of e) base))) f))

(define (root-as-variable f x u)
  (any (lambda (root)
         (let* ((roots (powers-of-base (base-of root) f x))
                (n (apply lcm (map (lambda (e) (denominator (exponent-of e))) roots)))
                (value (invert-linear-fraction (base-of root) x (power u n))))
           (and value
                (cons value (map (lambda (e) (cons e (power u (* n (exponent-of e))))) roots)))))
       (parts-depending-on x radical? f)))

;; For each inverse function, those that give its argument and the root in its derivative.
(define inverse-functions '((asin sin cos) (acos cos sin) (asinh sinh cosh)))

(define (inverse-as-variable f x u)
  (any (lambda (e)
         (match-let (((_ function cofunction) (assq (head-of e) inverse-functions))
                     (value (invert-linear-fraction (argument-of e) x (call function u)))
                     (base (base-of (varying-factor (partial-derivative e 0) x))))
           (and value
                (cons* value
                       (cons e u)
                       (map (lambda (root)
                              (cons root (power (call cofunction u) (* 2 (exponent-of root)))))
                            (filter (lambda (root) (integer? (* 2 (exponent-of root))))
                                    (powers-of-base base f x)))))))
       (parts-depending-on x (lambda (e) (assq (head-of e) inverse-functions)) f)))

(define (real-only-below-zero? f x)
  "Whether f seems real for some negative x and for no positive one. A proof for positive x would
then say nothing of the real function."
  (and (not (known-positive? x))
       (let ((abscissas (map (lambda (point) (cdr (assq x point))) (real-points f x))))
         (and (pair? abscissas) (every negative? abscissas)))))

(define (nonelementary-somewhere? f x)
  "Whether the integral is proved not to be elementary on some interval, and so not at all. A change
of variable may remove the radicals, and for a positive variable local constants have plain values."
  (let ((u (new-variable f x)))
    (with-signs (list u) '(1)
      (lambda ()
        (match (or (inverse-as-variable f x u) (root-as-variable f x u))
          (#f (and (not (real-only-below-zero? f x))
                   (with-positive-parameters (list x)
                     (lambda () (eq? (decide-in-tower (rebuild f) x) 'nonelementary)))))
          ((value . parts)
           (and (any (lambda (sign) (memv sign (signs-of x))) (delete 0 (or (signs-of value) '())))
                (nonelementary-somewhere?
                 (* (substitute f (alist-cons x value parts)) (derivative value u))
                 u))))))))

(define (risch-decision-method f x)
  "Whether the integral of the elementary function f is elementary or nonelementary; #f if the Risch
algorithm does not apply. Parameters are taken as positive, as far as the assumptions allow."
  (with-positive-parameters (delete x (variables-of f))
    (lambda ()
      (or (decide-in-tower (rebuild f) x)
          (and (nonelementary-somewhere? (rebuild f) x) 'nonelementary)))))
