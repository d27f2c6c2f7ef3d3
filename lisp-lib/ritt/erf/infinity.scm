;;; Limits at infinity.
;;;
;;; In a tame element each generator that matters reaches its limit faster than any power of x, and
;;; is replaced by it, as in the paper. Other elements are expanded in asymptotic series, where
;;; terms of different orders cannot cancel.

(define (logarithm-indices f)
  "The list of the kernels other than x that vary in an expansion. It gives up on more than one."
  (match (filter (lambda (v) (depends-on? (kernel-at (the-ring) v) (the-variable)))
                 (delete 0 (poly-variables f)))
    ((_ _ . _) (give-up "several logarithms may cancel at infinity"))
    (indices indices)))

(define (lasting-coefficients p)
  "The coefficients of a polynomial in x and a logarithm, the constant one first."
  (fold (lambda (v parts)
          (append-map (lambda (c) (if (eq? c 0) '(0) (poly-coefficients c v))) parts))
        (list p)
        (cons 0 (logarithm-indices p))))

(define (terms-by-order element)
  (map (lambda (order) (cons order (filter (lambda (term) (eq? (term-order term) order)) element)))
       (delete-duplicates (map term-order element) eq?)))

(define (graded-behaviour element)
  "A list: the constant at infinity, and then what must vanish for it to be the limit."
  (define (obstacles group)
    (match-let (((order . terms) group))
      (case (growth-sign order)
        ((-1) '())
        ((0) (lasting-coefficients (expansion terms 0)))
        (else (append-map (lambda (term)
                            (poly-coefficients (ratfun-numerator (term-coefficient term)) 0))
                          terms)))))
  (let-values (((level others) (partition (lambda (group) (eq? (car group) (zero-exponent)))
                                          (terms-by-order element))))
    (append (lasting-coefficients (expansion (append-map cdr level) 0))
            (append-map obstacles others))))

(define (logarithm-for v)
  "The multiple of log(x) that the kernel of this index is asymptotic to."
  (let ((slope (read-element (derivative (kernel-at (the-ring) v) (the-variable)))))
    (* (expansion slope 1) (poly-variable 0) (native (call 'log (the-variable))))))

(define (leading-part order terms)
  "An expression that the terms of one order are asymptotic to; 0 if they tend to 0."
  (define (with-logarithms p)
    (symbolic (fold (lambda (v p) (poly-substitute p v (logarithm-for v)))
                    p
                    (logarithm-indices p))))
  (define (first-nonzero terms depth)
    (let ((p (expansion terms depth)))
      (if (decide-zero (with-logarithms p)) (first-nonzero terms (+ (* 2 depth) 1)) p)))
  (case (growth-sign order)
    ((-1) 0)
    ((0) (* (exponent->exponential order) (with-logarithms (expansion terms 0))))
    (else (match (remove (lambda (term) (decide-zero (symbolic (term-coefficient term)))) terms)
            (() 0)
            (live (* (exponent->exponential order) (with-logarithms (first-nonzero live 0))))))))

;;; Tame elements

(define (rate-bound exponent monomial)
  "An r such that the term is at most exp(r*x^2) times smaller factors."
  (fold (lambda (entry total)
          (let ((g (car entry)))
            (if (settles? g)
                total
                (let ((rate (rate-bound (generator-exponent g) (generator-monomial g))))
                  (+ total (* (cdr entry) (max 0 (real-sign (symbolic rate))) rate))))))
        (exponent-quadratic exponent)
        monomial))

(define (decays? exponent monomial)
  (known-negative? (symbolic (normalize (rate-bound exponent monomial)))))

(define (settles? g)
  (decays? (generator-exponent g) (generator-monomial g)))

(define (tame? element)
  "Whether each term decays as a Gaussian, or has no exponential and only generators that settle."
  (every (lambda (term)
           (if (eq? (term-exponent term) (zero-exponent))
               (every settles? (map car (term-monomial term)))
               (decays? (term-exponent term) (term-monomial term))))
         element))

(define (tame-asymptote element end)
  "The polynomial that the element approaches at the end; #f unless it is tame."
  (define (lasting term)
    (if (eq? (term-exponent term) (zero-exponent))
        (* (truncate-series (term-coefficient term) 0)
           (native (monomial-value (term-monomial term) end)))
        0))
  (and (tame? element) (normalize (fold + 0 (map lasting element)))))

;;; The two ways together

(define (behaviour->expressions behaviour)
  (map (lambda (c) (smallest (list (symbolic c) (multiply-out (from-ring (the-ring) c)))))
       (cons (car behaviour) (delete 0 (cdr behaviour)))))

(define (tame-behaviour element end)
  "Like behaviour-at-infinity, for an element in the style to-infinity; #f unless it is tame."
  (let ((p (tame-asymptote element end)))
    (and p (behaviour->expressions (lasting-coefficients p)))))

(define (with-presumed-signs f x thunk)
  "Call the thunk with x real, and the other symbols of f positive as far as they may be."
  (with-real (cons x (variables-of f))
    (lambda () (with-positive-parameters (delete x (variables-of f)) thunk))))

(define (at-infinity f x end if-tame otherwise)
  "if-tame of the element for f, unless that is #f. Then otherwise of the element for f, or for its
mirror image if the end is -inf, with generators from infinity."
  (define (in-style f style receive)
    (with-erf-calculus x (list f) style (lambda () (receive (expression->element f)))))
  (with-presumed-signs f x
    (lambda ()
      (or (attempt (lambda () (in-style f 'to-infinity if-tame)))
          (in-style (towards end f x) 'from-infinity otherwise)))))

(define (towards end f x) (if (eq? end 'inf) f (replace f x (- x))))

(define (behaviour-at-infinity f x end)
  "A list of expressions for f as x goes to the end, inf or -inf. If all but the first vanish, the
first is the limit; if not, there is no finite one. Parameters are presumed positive where the rate
of an exponential depends on them. It gives up outside the calculus."
  (at-infinity f x end
               (lambda (element) (tame-behaviour element end))
               (lambda (element) (behaviour->expressions (graded-behaviour element)))))

(define (erf-asymptote f x end)
  "An elementary expression whose limit at inf is that of f at the end, or is lacking as that is.
It gives up outside the calculus."
  (at-infinity f x end
               (lambda (element)
                 (let ((p (tame-asymptote element end))) (and p (towards end (symbolic p) x))))
               (lambda (element)
                 (sum (map (lambda (group) (leading-part (car group) (cdr group)))
                           (terms-by-order element))))))
