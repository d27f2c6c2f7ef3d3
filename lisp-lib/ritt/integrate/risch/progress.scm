;;; Partial results of integration.

;; What is known of the integral of f: with the fractions, the logarithms, each a pair (c . p) for
;; c*log(p), and the promised expressions all added up to F, it says that f = D(F) + rest.
;; A promise makes its expression when it is given the procedure that converts elements.
(define-record-type progress
  (make-progress fractions logarithms promises rest)
  progress?
  (fractions progress-fractions)
  (logarithms progress-logarithms)
  (promises progress-promises)
  (rest progress-rest))

(define no-progress (make-progress '() '() '() 0))
(define (found-fraction g) (make-progress (delete 0 (list g)) '() '() 0))
(define (found-logarithm c p) (make-progress '() (if (eq? c 0) '() (list (cons c p))) '() 0))
(define (found-expression promise) (make-progress '() '() (list promise) 0))
(define (left-over f) (make-progress '() '() '() f))

(define (found-any? progress)
  (any pair? (list (progress-fractions progress) (progress-logarithms progress)
                   (progress-promises progress))))

(define (join . steps)
  "The progress on a sum, from that on its terms."
  (make-progress (append-map progress-fractions steps)
                 (append-map progress-logarithms steps)
                 (append-map progress-promises steps)
                 (poly-sum (map progress-rest steps))))
