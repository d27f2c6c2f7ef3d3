;;; Minimal polynomials over the rationals.

(define (algebraic-number? e)
  "Whether e is built from rationals and i by arithmetic, radicals and rootof."
  (let check ((e e) (bound '()))
    (match e
      ((or (? number?) 'i) #t)
      (($ compound (or '+ '*) operands) (every (lambda (part) (check part bound)) operands))
      (($ compound '^ (base (? number?))) (check base bound))
      (($ compound 'rootof (p t _)) (check p (cons t bound)))
      (_ (and (memq e bound) #t)))))

(define (minimal-coefficients e)
  "The coprime integer coefficients, from degree 0, of the minimal polynomial of an algebraic
number. In a field the norm of t - e is a power of it."
  (let* ((ring (make-field '() (list e)))
         (element (ring-normalize ring (to-ring ring e)))
         (t (fresh-index ring)))
    (define (lower v p)
      (let ((norm (norm-over ring p (list v))))
        (if (algebraic? ring norm) norm (/ norm (poly-gcd norm (poly-derivative norm t))))))
    (poly-coefficients
     (primitive-in (fold lower (- (poly-variable t) element) (generators-under ring element)) t)
     t)))

(define (minimal-polynomial f x)
  "The irreducible polynomial in x, with coprime integer coefficients and a positive leading one, of
which the constant formula f is a root. f may hold radicals, rootof, and circular functions of
rational multiples of pi. One that is not known to be algebraic is an error of kind unsolved."
  (let* ((x (variable-argument 'minimal-polynomial x))
         (given (scalar-argument 'minimal-polynomial f))
         (e (reduce-roots (if (algebraic-number? given) given (normal-form given)))))
    (cond ((not (constant? e))
           (argument-error 'minimal-polynomial "expected a number, without symbols" given))
          ((not (algebraic-number? e))
           (give-up "minimal-polynomial: this is not known to be an algebraic number" given))
          (else (let ((coefficients (minimal-coefficients e)))
                  (sum (map (lambda (c k) (* c (power x k)))
                            coefficients (iota (length coefficients)))))))))
