;;; Points at which to try an expression: always the same ones, and in keeping with the assumptions.

(define (sample-value seed)
  "A rational between 0.2 and 2.2 that stands in no simple relation to those of other seeds."
  (+ 1/5 (/ (modulo (* 7919 (+ seed 3) (+ (square seed) 1237)) 20011) 10007)))

;; What the successive points multiply by: the first is positive, and later ones range widely.
(define sample-scales '#(1 -1 1+i 7 -1/2-3i -9 1/8 -1/7 -2+5i 130 -170 1/90))

(define (sample-point variables number moderate?)
  (map (lambda (x position)
         (let* ((choice (modulo (* number (+ 1 (* position (+ 1 (quotient number 3)))))
                                (vector-length sample-scales)))
                (scale (if moderate? 1 (vector-ref sample-scales choice)))
                (signs (signs-of x))
                (size (sample-value (+ (* 31 number) position))))
           (cons x (cond ((not signs) (* size scale))
                         ((equal? signs '(0)) 0)
                         ((and (memv 1 signs) (memv -1 signs)) (* size (real-part scale)))
                         (else (* size (abs (real-part scale)) (if (memv 1 signs) 1 -1)))))))
       variables
       (iota (length variables))))

(define (fact-holds? fact point)
  (let ((value (approximate (car fact) point 8)))
    (and value (real? value) (memv (compare-numbers value 0) (cdr fact)))))

(define (compound-facts) (remove (lambda (fact) (symbol? (car fact))) (assumptions)))

(define (meets-assumptions? point)
  "Whether a point from sample-points, perhaps altered, meets what is assumed of compound parts."
  (every (lambda (fact) (fact-holds? fact point)) (compound-facts)))

(define (sample-points variables count . moderate)
  "Up to count association lists that give the symbols exact values which meet the assumptions.
With the further argument 'moderate they lie between 0.2 and 2.2 in size, if the assumptions allow."
  (let* ((facts (compound-facts))
         (variables (lset-union eq? variables (variables-of (build 'list (map car facts))))))
    (let search ((number 0) (left (if (null? variables) 1 count)))
      (if (or (zero? left) (> number (+ count 300)))
          '()
          (let ((point (sample-point variables number (and (pair? moderate) (< number 60)))))
            (if (meets-assumptions? point)
                (cons point (search (+ number 1) (- left 1)))
                (search (+ number 1) left)))))))
