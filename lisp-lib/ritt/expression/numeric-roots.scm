;;; The balls of rootof and rootsum.

(define (polynomial-balls p t point)
  "The balls of the coefficients of a polynomial in t, from degree 0, by Taylor's formula."
  (let next ((p p) (degree 0))
    (cons (evaluate-ball p (alist-cons t (exact-ball 0) point))
          (if (free-of? p t) '() (next (/ (derivative p t) (+ degree 1)) (+ degree 1))))))

;; The last few results for polynomials with no other symbol: a list of ((p . precision) . balls).
;; The rootof of one polynomial tend to come together, and each needs all the roots.
(define recent-roots '())

(define (root-balls p t point)
  (let ((key (and (equal? (variables-of p) (list t)) (cons p (ball-precision)))))
    (match (assoc key recent-roots)
      ((_ . balls) balls)
      (#f (let ((balls (find-root-balls p t point)))
            (when key
              (set! recent-roots
                    (alist-cons key balls (take recent-roots (min 15 (length recent-roots))))))
            balls)))))

(define (find-root-balls p t point)
  (let* ((balls (reverse (drop-while (lambda (b) (equal? (ball-middle b) 0))
                                     (reverse (polynomial-balls p t point)))))
         (slopes (map (lambda (b k) (ball* b (exact-ball k))) (cdr balls) (iota (length balls) 1))))
    (define (value-at balls z)
      (fold-right (lambda (b total) (ball+ b (ball* total (make-ball z (to-float 0)))))
                  (exact-ball 0) balls))
    ;; A disc of radius degree*|p/p'| about any point holds a root.
    (define (root-ball z)
      (let ((step (ball* (value-at balls z) (ball-reciprocal (value-at slopes z)))))
        (rounded z (* (length balls) (+ (rough-size (ball-middle step)) (ball-radius step))))))
    (when (ball-holds-zero? (last balls)) (imprecise))
    (map root-ball (parameterize ((current-precision (ball-precision)))
                     (polynomial-roots (map ball-middle balls))))))

(define (order-in-doubt? a b)
  "Whether the real parts of two roots agree within error, and no symmetry makes them equal."
  (let ((z (ball-middle a)) (w (ball-middle b)))
    (and (<= (abs (real-part (- z w))) (* 2 (+ (ball-radius a) (ball-radius b))))
         (not (= (imag-part z) (- (imag-part w))))
         (not (= (real-part z) (real-part w) 0)))))

;; A doubtful order is settled at this precision, so that it does not change with that of the value.
(define bits-for-order 512)

(define (ordered-root-balls p t point)
  "The rounding of coefficients can part equal real parts, so those within error count as equal."
  (let ((roots (root-balls p t point)))
    (cond ((and (pair? roots) (any order-in-doubt? roots (cdr roots))
                (not (every exact-ball? (polynomial-balls p t point))))
           (sort-roots (parameterize ((ball-precision (max (ball-precision) bits-for-order)))
                         (root-balls p t point))
                       ball-middle ball-radius))
          (else roots))))

(define (rootof-ball e point)
  (match-let (((p t index) (operands-of e)))
    (let ((roots (ordered-root-balls p t point)))
      (unless (< index (length roots)) (raise-error 'range "there is no root of this number" e))
      (list-ref roots index))))

(define (rootsum-ball e point)
  (match-let (((p t summand) (operands-of e)))
    (fold ball+ (exact-ball 0)
          (map (lambda (root) (evaluate-ball summand (alist-cons t root point)))
               (root-balls p t point)))))
