;;; When a failure of the algorithm is a proof.
;;;
;;; The algorithm takes the variables of its ring as algebraically independent. The monomials are
;;; so by construction. For the constants that has to be shown, or else a constant that the
;;; algorithm took as nonzero might be 0.

(define (constant-variables tower elements)
  "The indices of the constants that the elements and the derivation rest on."
  (let* ((ring (tower-ring tower))
         (derivatives (field-derivatives (tower-field tower)))
         (all (append elements (map cdr derivatives)))
         (relations (map (lambda (v) (relation-of ring v)) (apply generators-under ring all))))
    (remove (lambda (v) (assv v derivatives))
            (delete-duplicates (append-map poly-variables (append all relations))))))

(define (transcendental-constants tower elements)
  (let ((ring (tower-ring tower)))
    (map (lambda (v) (kernel-at ring v))
         (remove (lambda (v) (relation-of ring v)) (constant-variables tower elements)))))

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

(define (risch-decision-method f x)
  "Whether the integral of the elementary function f is elementary or nonelementary; #f if the Risch
algorithm does not apply. Parameters are taken as positive. Local constants may have plain values
for positive x, and an integral that is not elementary there is not elementary."
  (define (decide positive)
    (with-positive-parameters positive (lambda () (decide-in-tower (rebuild f) x))))
  (or (decide (delete x (variables-of f)))
      (and (eq? (decide (variables-of f)) 'nonelementary) 'nonelementary)))
