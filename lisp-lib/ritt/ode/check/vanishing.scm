;;; Whether an expression vanishes on a region: as a rational function of its kernels, or else in
;;; ball arithmetic at sample points. The zero test cannot serve, since it asks about all branches.

(define exact-test-budget 2000000)

(define (as-symbols arbitrary? e)
  "e with a new symbol for each part that satisfies the predicate."
  (fold (lambda (part e) (replace e part (fresh-variable 'k e)))
        e
        (reverse (collect-parts arbitrary? e))))

(define (with-integrals-as-symbols e)
  "The value of an indefinite integral at a point is arbitrary."
  (as-symbols (lambda (part) (and (integral? part) (= (length (operands-of part)) 3))) e))

(define (residue-at e point)
  "0 if e is lost in its rounding error at the point, another number if not, #f if it has no value."
  (let ((ball (attempt (lambda () (refine-ball e point 48 80)))))
    (cond ((not ball) #f)
          ((not (ball-holds-zero? ball)) (ball-middle ball))
          ((< (ball-radius ball) (expt 2 -40)) 0)
          (else (approximate e point 40)))))

(define (nonzero-at? e point) (not (memv (residue-at e point) '(0 #f))))

(define (nonzero-at-sample? e)
  "Whether e has a value other than 0 at one of a few sample points."
  (any (lambda (point) (nonzero-at? e point)) (sample-points (variables-of e) 2 'moderate)))

(define (zero-at-samples? e needed misses-allowed)
  "Whether e is 0 at that many sample points before it has missed at too many."
  (let ((e (with-integrals-as-symbols e)))
    (let next ((points (sample-points (variables-of e) 16 'moderate))
               (needed (if (constant? e) 1 needed))
               (misses misses-allowed))
      (cond ((zero? needed) #t)
            ((or (null? points) (negative? misses)) #f)
            (else (match (with-budget (+ 30000 (* 200 (expression-size e)))
                                      (lambda () (residue-at e (car points))))
                    (0 (next (cdr points) (- needed 1) misses))
                    (#f (next (cdr points) needed misses))
                    (_ (next (cdr points) needed (- misses 1)))))))))

(define (vanishing? e needed misses)
  "Whether e is plainly 0, or is so at the needed number of samples with no more than these misses."
  (or (attempt-within (* 50 (expression-size e)) (lambda () (rationally-zero? e)))
      (if (find-part valueless? e)
          (attempt-within exact-test-budget (lambda () (known-zero? e)))
          (zero-at-samples? e needed misses))))

(define (vanishing-quickly? e needed misses)
  "Like vanishing?, but first without evaluating the classical special functions: once the
relations among them are used, their values seldom matter."
  (or (and (find-part classical? e)
           (attempt (lambda ()
                      (vanishing? (as-symbols classical?
                                              (with-wronskians (with-integrals-as-symbols e)))
                                  needed misses))))
      (vanishing? e needed misses)))

(define (vanishes? e)
  "Whether e is 0 on some region. Where roots are taken, a solution holds on a region only."
  (vanishing-quickly? e 2 10))

(define (vanishes-everywhere? e)
  "Whether e is 0 where its symbols are positive and of moderate size, by the evidence of samples.
It serves to recognize a class of equations; the solutions that come of it are checked."
  ;; At the samples a floor takes too few values.
  (vanishing? (as-symbols (lambda (part) (eq? (head-of part) 'floor)) e) 3 0))
