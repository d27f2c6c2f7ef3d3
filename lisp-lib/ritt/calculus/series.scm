;;; series: the terms of an expansion, written as an expression in the variable.

(define (series f x a n . options)
  "The series of the formula f in x about the point a, through degree n in x - a, or in 1/x if a is
inf or -inf. It is a plain expression with no order term, and may have negative and fractional
powers and logarithms. Where the sides differ it holds to the right of a, or with the option 'from
'left to the left. Lists and equations are done item by item. An essential singularity at a finite
point is an error of kind unsolved."
  (let* ((x (variable-argument 'series x))
         (a (point-argument 'series a x))
         (side (or (approach-option 'series options) 1)))
    (degree-argument 'series n)
    (on-scalars-near "series: " f x a
      (lambda (e)
        ;; Beforehand too, as an integral is slow to tell from zero.
        (let ((terms (checked-series (with-closed-integrals e x) x a n side)))
          (truncated (with-closed-integrals terms x) x a n))))))

(define (checked-series e x a n side)
  "At infinity, as for tanh(x), a guess without exponentially small terms is proved by a limit."
  (define (proved-guess)
    (let* ((guess (parameterize ((dropping-small-parts #t)) (series-at e x a n side)))
           (size (product (filter exponential? (factors-of guess)))))
      (and (eq? (limit-at (/ (* (- e guess) (power x n)) size) x a side) 0) guess)))
  (guard (condition ((and (error-of-kind? condition 'unsolved) (infinity? a)
                          (attempt proved-guess))))
    (series-at e x a n side)))

(define (series-at e x a n side)
  "The series of an expression through degree n, from the side 1 or -1 of a."
  (let* ((t (fresh-variable '%t e a))
         (far? (infinity? a))
         (side (cond ((not far?) side) ((eq? a 'inf) 1) (else -1)))
         (y (primed t 2)))
    (define (in-powers? block) (free-of? (+ (block-key block) (block-wave block)) t))
    (define (terms scale)
      (let ((blocks (expansion-blocks scale (replace e x (nearing a side t)) n)))
        (unless (or far? (every in-powers? blocks)) (no-series))
        (with-signs (list y) '(1)
          (lambda () (sum (map (lambda (block) (block->expression block t y far? n)) blocks))))))
    (replace (with-real-parameters e x a (lambda () (with-small-variable t terms)))
             y
             (* side (if far? x (- x a))))))

(define (block->expression block t y far? n)
  "A block of an expansion in t, written in y, which is 1/t if the point is infinite and else t."
  (let ((logarithm (primed t 1)) (turn (if far? -1 1)))
    (define (in-y e)
      (substitute e `((,t . ,(power y turn)) (,logarithm . ,(* turn (call 'log y))))))
    (define (key-factor term)
      (if (memq logarithm (factors-of term))
          (power y (in-y (* turn (/ term logarithm))))
          (exponential (in-y term))))
    ;; Such a coefficient has no closed form, and is given by its own series in 1/log(t).
    (define (written-out c)
      (if (find-part auxiliary? c) (series-at c logarithm (- 'inf) n 1) c))
    (let ((key (block-key block)) (wave (block-wave block)))
      (when (find-part auxiliary? (+ key wave)) (no-series))
      (* (product (map key-factor (terms-of key)))
         (in-y wave)
         (sum (map (lambda (term) (* (in-y (written-out (cdr term))) (power y (* turn (car term)))))
                   (block-terms block)))))))
