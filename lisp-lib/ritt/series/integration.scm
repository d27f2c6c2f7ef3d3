;;; Expansions by termwise integration, at a point where the derivative of a function is singular.

(define (integrate-term exponent c logarithm)
  "The coefficient of s^exponent in the integral of c*s^(exponent - 1), where c may hold log(s)."
  (unless (polynomial-in? c logarithm) (no-series))
  (if (eq? exponent 0)
      (let ((coefficients (polynomial-coefficients c logarithm)))
        (sum (map (lambda (a k) (/ (* a (power logarithm k)) k))
                  coefficients (iota (length coefficients) 1))))
      (let by-parts ((c c))
        (if (eq? c 0) 0 (/ (- c (by-parts (derivative c logarithm))) exponent)))))

(define (integrated-series scale slope z u place constant)
  "The expansion of F(u) as u nears the place, where F' is the slope, an expression in the symbol z.
(constant converges?) is the constant term of F, or #f if that is not known."
  (let* ((side (and (eqv? (imaginary-sign scale u) 0)
                    (sign-near scale (if (eq? place 'inf) u (- u place)))))
         (small (cond ((not (memv side '(-1 1))) (no-series))
                      ((eq? place 'inf) (/ side u))
                      (else (* side (- u place)))))
         (s (fresh-variable '%s slope u))
         (at (if (eq? place 'inf) (/ side s) (+ place (* side s))))
         (domain (scale-domain scale))
         (inner (with-small-variable s values)))
    (define (inside thunk) (with-small-variable s (lambda (_) (thunk))))
    (define terms
      (inside (lambda () (series-of inner (* s (derivative at s) (replace slope z at))))))
    (define (in-small c) (replace c (primed s 1) (call 'log small)))
    (define (integrated k)
      (let ((term (inside (lambda () (series-term terms k)))))
        (and term
             (let* ((exponent (from-coefficient inner (term-exponent term)))
                    (c (integrate-term exponent (from-coefficient inner (term-coefficient term))
                                       (primed s 1))))
               ;; The sum with a term 0 keeps the series from being empty.
               (series* (series-of scale (power small exponent))
                        (series-sum (list (series-of scale (in-small c))
                                          (terms->series domain (list (make-term 0 0))))))))))
    (let ((value (constant (inside (lambda ()
                                     (every (lambda (term) (zero-term? inner term))
                                            (series-through terms 0)))))))
      (plain (series-sum (list (series-constant domain (if value
                                                           (to-coefficient scale value)
                                                           (unknown-coefficient scale slope)))
                               (series-flatten domain integrated)))))))

(define (expand-by-integration scale e places)
  "The expansion of a call in which one operand varies, and whose derivative is simpler than
itself."
  (match (filter (lambda (index) (varies? scale (list-ref (operands-of e) index)))
                 (iota (length places)))
    ((index)
     (let ((u (list-ref (operands-of e) index)) (operands (list-copy (operands-of e))))
       (list-set! operands index '%z)
       (let ((slope (slope-by (build (head-of e) operands) index)))
         (when (or (not slope) (not (function-property e 'derivative))
                   (find-part (lambda (part) (eq? (head-of part) (head-of e))) slope))
           (no-known-series e))
         (integrated-series
          scale slope '%z u (list-ref places index)
          (lambda (converges?)
            (when (eq? (list-ref places index) 'inf)
              (list-set! places index (* (sign-near scale u) 'inf)))
            (and converges? (attempt (lambda () (build (head-of e) places)))))))))
    (_ (no-known-series e))))
