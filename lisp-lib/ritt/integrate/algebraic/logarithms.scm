(define sample-abscissas '(3/7 -3/7 9/7 -9/7 17/7 -17/7 1/9 -1/9 6/7 -6/7 37/7 -37/7 97/3 -97/3))

(define (seems-always? accept? u x)
  "Whether u is real at some sample points, and its values there all satisfy the predicate."
  (let* ((parameters (delete x (variables-of u)))
         (point (with-positive-parameters parameters
                  (lambda () (concatenate (sample-points parameters 1 'moderate)))))
         (signs (or (signs-of x) '(-1 1))))
    (let try ((rest sample-abscissas) (seen? #f))
      (match rest
        (() seen?)
        ((abscissa . rest)
         (let ((value (and (memv (if (positive? abscissa) 1 -1) signs)
                           (approximate u (alist-cons x abscissa point) 12))))
           (if (and value (real? value))
               (and (accept? value) (try rest #t))
               (try rest seen?))))))))

(define (real-inverse-tangents e x)
  "e, a sum of multiples of logarithms and other terms, up to a constant: atanh(u) becomes
atanh(1/u), and log(u) becomes log(-u), where that makes them real."
  (rewrite (lambda (part)
             (match (and (depends-on? part x) part)
               (($ compound 'atanh (u))
                (and (seems-always? (lambda (value) (> (abs value) 1)) u x) (call 'atanh (/ u))))
               (($ compound 'log (u)) (and (seems-always? negative? u x) (call 'log (- u))))
               (_ #f)))
           e))

(define (joined-logarithms first second x)
  "One term for two multiples of logarithms whose weights are equal or opposite; else #f."
  (let-values (((a u) (split-factors first x))
               ((b v) (split-factors second x)))
    (match (list u v)
      ((($ compound 'log (u)) ($ compound 'log (v)))
       (cond ((equal? a b) (* a (call 'log (multiply-out (* u v)))))
             ((equal? a (- b))
              (let ((difference (distribute 1/2 (- u v))) (mean (distribute 1/2 (+ u v))))
                (* 2 a (call 'atanh (if (free-of? difference x)
                                        (/ mean difference)
                                        (/ difference mean))))))
             (else #f)))
      (_ #f))))

(define (join-logarithms e x)
  (let next ((rest (flat-terms e)) (done '()))
    (match rest
      (() (sum done))
      ((term . others)
       (match (any (lambda (other)
                     (let ((joined (joined-logarithms term other x)))
                       (and joined
                            (< (expression-size joined) (expression-size (+ term other)))
                            (cons joined (delete other others eq?)))))
                   others)
         (#f (next others (cons term done)))
         (shorter (next shorter done)))))))

(define (by-root-substitution g u value x)
  "Like by-substitution, for a value that is a function of x. If g is rational, pairs of logarithms
are joined, and they are made real where they can be."
  (let ((result (by-substitution g u value)))
    (if (and result (rational-in? g u) (not (has-function? value x '(log atanh))))
        (real-inverse-tangents (join-logarithms result x) x)
        result)))
