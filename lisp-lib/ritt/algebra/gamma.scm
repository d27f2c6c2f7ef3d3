;;; The recurrence, reflection and multiplication formulas of the gamma function (DLMF 5.5).

(define (complete-gamma? e)
  "Whether e is gamma of one argument."
  (and (eq? (head-of e) 'gamma) (null? (cdr (operands-of e)))))

(define (rewrite-gammas rule e)
  (rewrite (lambda (part) (and (complete-gamma? part) (rule (multiply-out (argument-of part))))) e))

(define (shift-gammas e)
  "e with the rational term of each argument of gamma in [0, 1), by the recurrence."
  (rewrite-gammas (lambda (a) (normal-gamma a #f)) e))

(define (varying-part a) (sum (remove number? (flat-terms a))))

(define (reflected-gamma a)
  "gamma(a) through gamma(1 - a), if that argument is the preferred one of the two; else #f."
  (and (if (number? a) (< 1/2 a 1) (looks-negative? (varying-part a)))
       (/ 'pi (call 'sin (distribute 'pi a)) (call 'gamma (- 1 a)))))

(define (halved-gamma a)
  "For a rational whose denominator is twice an odd number, gamma(a) by the duplication formula."
  (and (number? a) (= (modulo (denominator a) 4) 2)
       (/ (* (power 2 (- 1 (* 2 a))) (square-root 'pi) (call 'gamma (* 2 a)))
          (call 'gamma (+ a 1/2)))))

(define (multiplied-gamma a arguments)
  "gamma(a) by Gauss's formula, if a is a multiple of another argument, rational terms aside."
  (let* ((ratios (filter-map (lambda (b)
                               (let ((ratio (and (not (number? a)) (not (number? b))
                                                 (canonical (/ (varying-part b)
                                                               (varying-part a))))))
                                 (and (number? ratio) ratio)))
                             arguments))
         (n (/ (fold rational-gcd 1 ratios))))
    (and (< 1 n 13)
         (product (cons* (power (* 2 'pi) (/ (- 1 n) 2))
                         (power n (- a 1/2))
                         (map (lambda (k) (call 'gamma (distribute (/ n) (+ a k)))) (iota n)))))))

(define (relate-gammas e)
  "e with its gamma functions related by the reflection and multiplication formulas too."
  (let* ((e (rewrite-gammas reflected-gamma (rewrite-gammas halved-gamma e)))
         (arguments (map argument-of (collect-parts complete-gamma? e))))
    (shift-gammas (rewrite-gammas (lambda (a) (multiplied-gamma a arguments)) e))))
