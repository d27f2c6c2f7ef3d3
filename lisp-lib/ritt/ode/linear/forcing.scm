;;; Particular solutions.

(define greatest-span 24)

(define (derivative-span f x)
  "Functions that span f and all its derivatives, or #f if there are too many."
  (define (shapes e)
    (map (lambda (term) (varying-factor term x)) (terms-of (multiply-out (trig-reduce e)))))
  (let grow ((found '()) (waiting (shapes f)))
    (cond ((null? waiting) (reverse found))
          ((> (length found) greatest-span) #f)
          ((member (car waiting) found) (grow found (cdr waiting)))
          (else (grow (cons (car waiting) found)
                      (append (cdr waiting) (shapes (derivative (car waiting) x))))))))

(define (piecewise? f x)
  "Whether f may change its formula, or its branch, along the real line."
  (or (has-function? f x '(abs sign floor))
      (find-part (lambda (part) (and (radical? part) (compound? (base-of part))
                                     (depends-on? part x)))
                 f)))

(define (undetermined-coefficients operator forcing x)
  "A particular solution, or #f. For a piecewise right side the pieces would not join smoothly."
  (let* ((span (and (not (piecewise? forcing x)) (derivative-span forcing x)))
         (trials (and span
                      (delete-duplicates
                       (append-map (lambda (k) (map (lambda (f) (* (power x k) f)) span))
                                   (iota (length operator))))))
         (weights (and span
                       (combination (map (lambda (f) (apply-operator operator f x)) trials)
                                    forcing (list x)))))
    (and weights (sum (map * weights trials)))))

(define (simplest-wronskian operator basis x)
  "By Abel's formula it is a constant times an exponential, which is used if that constant shows."
  (let* ((plain (with-wronskians (wronskian basis x)))
         (abel (merged-powers (exponential-of (- (quadrature (list-ref (monic-operator operator)
                                                                        (- (length basis) 1))
                                                              x))
                                              x)
                              x))
         (scale (simplified (/ plain abel))))
    (if (free-of? scale x) (* scale abel) (smallest (list plain (* scale abel))))))

(define (variation-of-parameters operator forcing basis x)
  "Lagrange's particular solution, by Cramer's rule on the Wronskian."
  (let ((divisor (* (last operator) (simplest-wronskian operator basis x))))
    (sum (map (lambda (f k)
                (let ((minor (wronskian (delete f basis eq?) x))
                      (sign (expt -1 (+ k (length basis) 1))))
                  (* f (quadrature (simplified (/ (* sign minor forcing) divisor)) x))))
              basis
              (iota (length basis))))))

(define (without-homogeneous-terms e basis x)
  (sum (remove (lambda (term) (member (varying-factor term x) basis)) (terms-of e))))

(define (particular-solution operator forcing basis x)
  "A solution for this right side, given a basis for none."
  (cond ((eq? forcing 0) 0)
        ((attempt-within 100000 (lambda () (undetermined-coefficients operator forcing x)))
         => (lambda (found) (note-step! "undetermined coefficients give " found) found))
        (else (let* ((found (variation-of-parameters operator forcing basis x))
                     (gathered (with-budget 100000
                                            (lambda () (multiply-out (trig-simplify found))))))
                (note-step! "variation of parameters gives " found)
                (smallest (list found
                                (and gathered
                                     (tidy (without-homogeneous-terms gathered basis x)))))))))
