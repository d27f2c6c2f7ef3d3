;;; Factors of integers, by trial division and a short run of the rho method (Pollard, 1975).

(define trial-limit 1000)

(define rho-steps 4000)

(define (rho-divisor n)
  "A proper divisor of a composite n by Pollard's rho method, or #f if none turns up soon."
  (define (step x) (modulo (+ (* x x) 1) n))
  (let search ((slow 2) (fast (step 2)) (steps 0))
    (let ((divisor (gcd (- slow fast) n)))
      (cond ((or (= divisor n) (> steps rho-steps)) #f)
            ((> divisor 1) divisor)
            (else (search (step slow) (step (step fast)) (+ steps 1)))))))

(define (remove-factor n divisor)
  "Two values: n without any factor divisor, and how many there were."
  (if (zero? (remainder n divisor))
      (let-values (((rest count) (remove-factor (quotient n divisor) (* divisor divisor))))
        (if (zero? (remainder rest divisor))
            (values (quotient rest divisor) (+ (* 2 count) 2))
            (values rest (+ (* 2 count) 1))))
      (values n 0)))

(define (large-factors n multiplicity)
  (let-values (((root k) (perfect-power n)))
    (match (and (< (integer-length root) 200) (not (prime? root)) (rho-divisor root))
      (#f (list (cons root (* k multiplicity))))
      (divisor (append (large-factors divisor (* k multiplicity))
                       (large-factors (quotient root divisor) (* k multiplicity)))))))

(define (add-by-key pairs combine)
  "One pair for each numeric key, in ascending order, with the values of a key combined."
  (fold-right (lambda (pair done)
                (if (and (pair? done) (= (car pair) (caar done)))
                    (cons (cons (car pair) (combine (cdr pair) (cdar done))) (cdr done))
                    (cons pair done)))
              '()
              (sort pairs (lambda (a b) (< (car a) (car b))))))

(define (integer-factors n)
  "An ascending list of (factor . multiplicity) whose product is the positive integer n. The
factors are prime, except for a part that a short search cannot split."
  (let try ((n n) (divisor 2))
    (cond ((= n 1) '())
          ((> (* divisor divisor) n) (list (cons n 1)))
          ((> divisor trial-limit) (add-by-key (large-factors n 1) +))
          (else (let-values (((rest count) (remove-factor n divisor))
                             ((next) (+ divisor (if (= divisor 2) 1 2))))
                  (if (= count 0)
                      (try n next)
                      (cons (cons divisor count) (try rest next))))))))
