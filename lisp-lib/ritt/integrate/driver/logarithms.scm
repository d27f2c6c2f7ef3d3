;;; The logarithms that are terms of an antiderivative: made real, and paired, at the cost of a
;;; locally constant difference.

(define (sample-values w x)
  "The real values of w at some points, positive x first, with positive parameters."
  (define (among count)
    (filter real?
            (filter-map (lambda (point) (approximate w point 16)) (check-points w w x count))))
  (match (among 6)
    (() (among (length check-abscissas)))
    (found found)))

(define (real-logarithm function x)
  "log(-w) for log(w) if w is never positive, and atanh(1/w) for atanh(w) if w is never small."
  (let* ((w (argument-of function))
         (values (if (rational-in? w x) '() (sample-values w x))))
    (cond ((null? values) function)
          ((eq? (head-of function) 'log) (if (every negative? values) (call 'log (- w)) function))
          ((every (lambda (value) (> (abs value) 1)) values) (call 'atanh (tidy (/ w))))
          (else function))))

(define (logarithm-difference a b x)
  "log(a) - log(b) as 2*atanh(w), where w is small at the first point that gives it a real value."
  (let* ((w (tidy (/ (- a b) (+ a b))))
         (values (sample-values w x)))
    (and (pair? values) (* 2 (call 'atanh (if (< (abs (car values)) 1) w (tidy (/ w))))))))

(define (logarithm-sum a b x)
  "log(a) + log(b) as one logarithm, where a and b hold radicals that may cancel."
  (and ((has-part radical?) a x) ((has-part radical?) b x)
       (real-logarithm (call 'log (multiply-out (* a b))) x)))

(define (pair-logarithms terms x)
  "terms is a list of (coefficient . function)."
  (define (value term) (* (car term) (real-logarithm (cdr term) x)))
  (define (logarithm? term) (eq? (head-of (cdr term)) 'log))
  (define (paired term other)
    (and (logarithm? term) (logarithm? other)
         (or (equal? (car term) (car other)) (eq? (+ (car term) (car other)) 0))
         (let* ((apart (+ (* (car term) (cdr term)) (* (car other) (cdr other))))
                (joined ((if (equal? (car term) (car other)) logarithm-sum logarithm-difference)
                         (argument-of (cdr term)) (argument-of (cdr other)) x))
                (best (prefer apart (and joined (* (car term) joined)))))
           (and (not (eq? best apart)) (cons other best)))))
  (match terms
    (() '())
    ((term . rest)
     (match (any (lambda (other) (paired term other)) rest)
       (#f (cons (value term) (pair-logarithms rest x)))
       ((other . joined) (cons joined (pair-logarithms (delete other rest eq?) x)))))))

(define (tidy-logarithms e x)
  (let-values (((logarithms others)
                (partition (lambda (term) (memq (head-of (cdr term)) '(log atanh)))
                           (map (lambda (term)
                                  (call-with-values (lambda () (split-factors term x)) cons))
                                (terms-of e)))))
    (if (null? logarithms)
        e
        (sum (append (pair-logarithms logarithms x)
                     (map (lambda (term) (* (car term) (cdr term))) others))))))
