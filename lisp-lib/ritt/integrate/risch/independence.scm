;;; Proofs that the variables of a tower's ring are algebraically independent, as the algorithm
;;; assumes. The monomials are so by construction. For the constants it has to be shown, or else
;;; one that the algorithm took as nonzero might be 0.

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
  "Whether the monomials are transcendental, over a field of constants none of which is local."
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
  "Whether each function of the parameters brings a monomial of its own into a tower in s, once
the parameters are linear in s; and the constants there are independent with the numbers."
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
