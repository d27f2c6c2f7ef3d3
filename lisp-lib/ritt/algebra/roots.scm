;;; rootof and rootsum of a polynomial that is reducible or has repeated roots.

(define (root-among factors t index)
  "The root of this number, counted with multiplicity, of a list of (polynomial . multiplicity)."
  (let ((whole (multiply-out (product (map car factors)))))
    (let next ((position 0) (left index) (passed '()))
      (let* ((root (call 'rootof whole t position))
             (entry (vanishing-one factors (lambda (entry) (replace (car entry) t root)))))
        (if (< left (cdr entry))
            (call 'rootof (car entry) t (count (lambda (other) (eq? other entry)) passed))
            (next (+ position 1) (- left (cdr entry)) (cons entry passed)))))))

(define (factors-in-bound-variable factorize p t)
  "Two values: the degree of p in t, and the list of (polynomial . multiplicity) by factorize."
  (let* ((ring (make-field (list t) (list p)))
         (native (to-ring-reduced ring p)))
    (unless (involves? native 0)
      (raise-error 'range "expected a polynomial of positive degree in the variable" p))
    (values (poly-degree native 0)
            (map (lambda (entry) (cons (from-ring ring (car entry)) (cdr entry)))
                 (factorize ring native 0)))))

(define (reduce-root e)
  (match e
    (($ compound 'rootof (p t index))
     ;; Factoring over algebraic coefficients is left to the ring that needs it.
     (let-values (((degree factors)
                   (factors-in-bound-variable
                    (if (find-part (lambda (part) (or (call? part) (radical? part))) p)
                        field-squarefree
                        field-factors)
                    p t)))
       (unless (< index degree)
         (raise-error 'range "rootof: the number of the root must be below the degree" index))
       (cond ((null? (cdr factors)) (call 'rootof (caar factors) t (quotient index (cdar factors))))
             ((constant? e) (root-among factors t index))
             (else #f))))
    (($ compound 'rootsum (p t summand))
     (let-values (((_degree factors) (factors-in-bound-variable field-squarefree p t)))
       (and (any (lambda (entry) (> (cdr entry) 1)) factors)
            (sum (map (lambda (entry) (* (cdr entry) (call 'rootsum (car entry) t summand)))
                      factors)))))
    (_ #f)))

(define (reduce-roots e)
  "e with each rootsum and each constant rootof over a squarefree polynomial, as their numeric
values need. That of a rootof is irreducible too, if its coefficients are rational."
  (substitute e (filter-map (lambda (root)
                              (let ((new (reduce-root (map-operands reduce-roots root))))
                                (and new (not (equal? new root)) (cons root new))))
                            (collect-parts (lambda (part) (memq (head-of part) '(rootof rootsum)))
                                           e))))

(define (trace-over p t summand)
  "The sum of a rational function of t over the roots of p, by the residues of summand*p'/p; #f if
it has a pole at one of them."
  (attempt
   (lambda ()
     (let* ((ring (make-ring (list t) (list p summand)))
            (p (monic ring (to-ring ring p) 0))
            (f (to-ring-reduced ring summand))
            (top (* (ratfun-numerator f) (inverse-modulo ring (ratfun-denominator f) p 0)
                    (poly-derivative p 0))))
       (from-ring ring (poly-coefficient (field-remainder ring top p 0) 0
                                         (- (poly-degree p 0) 1)))))))
