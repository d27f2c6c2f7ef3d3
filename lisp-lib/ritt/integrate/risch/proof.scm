;;; When a failure of the algorithm is a proof.
;;;
;;; The algorithm takes the variables of its ring as algebraically independent. The monomials are
;;; so by construction. For the constants that has to be shown, or else a constant that the
;;; algorithm took as nonzero might be 0.

(define (transcendental-constants tower elements)
  "The kernels that the elements and the derivation rest on, but for monomials and algebraic ones."
  (let ((ring (tower-ring tower))
        (derivatives (field-derivatives (tower-field tower))))
    (filter-map (lambda (v) (and (not (assv v derivatives)) (not (relation-of ring v))
                                 (kernel-at ring v)))
                (variables-under ring (append elements (map cdr derivatives))))))

(define (algebraic-number? e)
  (not (find-part (lambda (part)
                    (or (call? part)
                        (and (symbol? part) (not (eq? part 'i)))
                        (and (power? part) (not (number? (exponent-of part))))))
                  e)))

(define (known-transcendental? e)
  "By the theorems of Lindemann and of Gelfond and Schneider."
  (or (memq e '(pi e))
      (and (radical? e) (memq (base-of e) '(pi e)))
      (and (or (exponential? e) (circular? e) (hyperbolic? e) (memq (head-of e) '(log atan)))
           (algebraic-number? (argument-of e))
           (known-nonzero? (argument-of e))
           (known-nonzero? e))))

(define (parameter-like? e)
  (or (variable? e) (and (radical? e) (variable? (base-of e)))))

(define (sound-tower? tower)
  (and (tower-faithful? tower) (null? (tower-stand-ins tower)) (ring-field? (tower-ring tower))))

(define (independent-constants? kernels)
  "Whether the constants are known to be algebraically independent. Of numbers, no two are known to
be; parameters are generic; and functions of them are independent if they become distinct monomials
when the parameters move along a line."
  (let*-values (((numbers others) (partition constant? kernels))
                ((parameters functions) (partition parameter-like? others)))
    (and (<= (length numbers) 1)
         (every known-transcendental? numbers)
         (let ((symbols (map base-of parameters)))
           (equal? symbols (delete-duplicates symbols)))
         (or (null? functions) (independent-functions? functions numbers)))))

(define (independent-functions? functions numbers)
  (let* ((symbols (variables-of (build 'list functions)))
         (s (apply fresh-variable 's functions))
         (line (map (lambda (a n) (cons a (+ a (* (square n) s)))) symbols
                    (iota (length symbols) 1)))
         (moved (map (lambda (e) (substitute e line)) functions))
         (tower (build-tower moved s))
         (elements (map (lambda (e) (to-tower tower e)) moved))
         (tops (map (lambda (f)
                      (find (lambda (k) (involves? f (field-index k)))
                            (drop-right (subfields (tower-field tower)) 1)))
                    elements))
         (constants (lset-union equal? numbers (transcendental-constants tower elements))))
    (and (every (lambda (e) (elementary? e s)) moved)
         (sound-tower? tower)
         (every values tops)
         (= (length tops) (length (delete-duplicates tops eq?)))
         (every (lambda (e) (or (constant? e) (variable? e))) constants)
         (independent-constants? constants))))

(define (decide-in-tower f x)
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

(define (nonelementary-somewhere? f x)
  "Whether the integral is proved not to be elementary on some interval, and so not at all. A change
of variable may remove the radicals, and for a positive variable local constants have plain values."
  (let ((u (new-variable f x)))
    (with-signs (list u) '(1)
      (lambda ()
        (match (or (inverse-as-variable f x u) (root-as-variable f x u))
          (#f (with-positive-parameters (list x)
                (lambda () (eq? (decide-in-tower (rebuild f) x) 'nonelementary))))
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
