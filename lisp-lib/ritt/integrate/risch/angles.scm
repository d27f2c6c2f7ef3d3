;;; Circular functions as rational functions of tangents, and hyperbolic ones of exponentials.

;; The variable of this index is tan(v) or, if it is hyperbolic, exp(2*v), where v is the value.
;; An angle is given if the integrand itself has a function of v.
(define-record-type angle
  (make-angle index value hyperbolic? given?)
  angle?
  (index angle-index)
  (value angle-value)
  (hyperbolic? angle-hyperbolic?)
  (given? angle-given?))

(define (note-angle! tower angle)
  (unless (angle-at tower (angle-index angle))
    (set-tower-angles! tower (cons angle (tower-angles tower)))))

(define (angle-at tower index)
  (find (lambda (angle) (= (angle-index angle) index)) (tower-angles tower)))

(define (convert-hyperbolic tower e)
  "The element for a hyperbolic function. Its exponentials are noted as angles, for the way back."
  (let* ((u (argument-of e))
         (element (if (memq (head-of e) '(tanh coth))
                      (let* ((z (to-tower tower (exponential (* 2 u))))
                             (ratio (/ (- z 1) (+ z 1))))
                        (if (eq? (head-of e) 'tanh) ratio (/ ratio)))
                      (begin (to-tower tower (exponential u))
                             (to-tower tower (unfold-definition e))))))
    (for-each (lambda (index)
                (let ((kernel (kernel-at (tower-ring tower) index)))
                  (when (and (exponential? kernel) (depends-on? kernel (tower-x tower)))
                    (note-angle! tower
                                 (make-angle index (distribute 1/2 (exponent-of kernel)) #t #t)))))
              (poly-variables element))
    element))

(define (in-tangents e)
  "e with the sine and cosine of each angle u written with tan(u), if it has the period pi in u.
That spares the tangent of u/2, in which degrees are twice as high."
  (define (odd-function? kernel) (memq (head-of kernel) '(sin cos sec csc)))
  (fold (lambda (u e)
          (match (split-cosine e u)
            ((0 . even) even)
            (_ e)))
        e
        (delete-duplicates (map argument-of (remove constant? (filter odd-function?
                                                                      (outer-kernels e)))))))

(define (split-cosine e u)
  "(n . g) with e = cos(u)^n*g, where n is 0 or 1 and the only outer function of u in g is tan(u) or
cot(u); or #f."
  (let* ((tangent (call 'tan u)) (secant-squared (+ 1 (square tangent))))
    (define (reduced n g)
      (cons (modulo n 2) (* g (power secant-squared (- (floor-quotient n 2))))))
    (let split ((e e))
      (cond ((or (sum? e) (product? e))
             (match (map split (operands-of e))
               (((ns . gs) ...)
                (if (product? e)
                    (reduced (apply + ns) (product gs))
                    (and (apply = ns) (cons (car ns) (sum gs)))))
               (_ #f)))
            ((integer-power? e)
             (match (split (base-of e))
               ((n . g) (reduced (* n (exponent-of e)) (power g (exponent-of e))))
               (#f #f)))
            (else (case (and (circular? e) (equal? (argument-of e) u) (head-of e))
                    ((sin) (cons 1 tangent))
                    ((cos) '(1 . 1))
                    ((sec) (reduced -1 1))
                    ((csc) (reduced -1 (/ tangent)))
                    (else (cons 0 e))))))))

;;; An angle w is handled as a direction (a . b), a multiple of (cos(w) . sin(w)).

(define (add-directions p q)
  (match-let (((a . b) p) ((c . d) q))
    (cons (- (* a c) (* b d)) (+ (* a d) (* b c)))))

(define (multiply-direction n tangent)
  "The direction of n times the angle that has this tangent."
  (fold add-directions '(1 . 0)
        (make-list (abs n) (cons 1 (if (negative? n) (- tangent) tangent)))))

(define (convert-circular tower e)
  "The element for a circular function of u, from the direction of u or of u/2."
  (let* ((u (argument-of e))
         (whole? (memq (head-of e) '(tan cot))))
    (match-let (((a . b) (direction-of tower (if whole? u (distribute 1/2 u)) whole?)))
      (let ((cosine (- (* a a) (* b b))) (sine (* 2 a b)) (radius (+ (* a a) (* b b))))
        (case (head-of e)
          ((tan) (/ b a))
          ((cot) (/ a b))
          ((sin) (/ sine radius))
          ((cos) (/ cosine radius))
          ((sec) (/ radius cosine))
          (else (/ radius sine)))))))

(define (direction-of tower v given?)
  "The direction of the angle v. Its terms n*atan(w) need no monomial."
  (define (inverse? term)
    (and (exact-integer? (numeric-factor term))
         (memq (head-of (without-numeric-factor term)) '(atan acot))))
  (define (of-inverse term)
    (let* ((e (without-numeric-factor term)) (w (to-tower tower (argument-of e))))
      (multiply-direction (numeric-factor term) (if (eq? (head-of e) 'atan) w (/ w)))))
  (let-values (((inverses others) (partition inverse? (flat-terms v))))
    (fold add-directions
          (direction-by-slope tower (sum others) given?)
          (map-in-order of-inverse inverses))))

(define (direction-by-slope tower v given?)
  "The direction of the angle v: from the tangents of the tower if D(v) is a rational combination
of their slopes, and else from a new one."
  (let* ((slope (to-tower tower (derivative v (tower-x tower))))
         (field (tower-field tower))
         (tangents (filter (lambda (k) (eq? (field-kind k) 'tangent)) (subfields field)))
         (angles (map (lambda (k) (angle-value (angle-at tower (field-index k)))) tangents))
         (multiples (rational-combination slope (map field-slope tangents))))
    (cond ((not multiples)
           (match (hidden-inverse-tangents field slope)
             (#f #f)
             (((_ . (? integer?)) ...) (restart-as-complex tower))
             (_ (set-tower-faithful! tower #f)))
           (cons 1 (adjoin-tangent! tower v slope given?)))
          ((every integer? multiples)
           (fold add-directions
                 (constant-direction tower (- v (sum (map distribute multiples angles))))
                 (map multiply-direction multiples (map monomial tangents))))
          (else (restart-with tower
                              (filter-map (lambda (r w)
                                            (and (not (integer? r))
                                                 (call 'sin (distribute (/ 2 (denominator r)) w))))
                                          multiples angles))))))

(define (hidden-inverse-tangents field slope)
  "The radical factors of exp(i*v), for a v of this slope; #f if it is transcendental."
  ;; Without poles there is no inverse tangent, and i need not be adjoined.
  (and (not (and (poly? slope) (every (lambda (k) (poly? (field-slope k))) (subfields field))))
       (radical-factors field (* (imaginary-unit field) slope))))

(define (adjoin-tangent! tower v slope given?)
  (let ((t (adjoin-monomial! tower 'tangent (call 'tan v) slope)))
    (note-angle! tower (make-angle (field-index (tower-field tower)) v #f given?))
    t))

(define (constant-direction tower c)
  "The direction of a locally constant angle, with a tangent for each of its terms."
  (define (of-term term)
    (let* ((n (if (< (abs (numerator (numeric-factor term))) 12)
                  (numerator (numeric-factor term))
                  1))
           (v (/ term n))
           (tangent (attempt (lambda () (call 'tan v)))))
      (cond ((not tangent) (if (odd? n) '(0 . 1) '(1 . 0)))
            ((depends-on? v (tower-x tower))
             (multiply-direction n (local-constant tower (own-variable tower tangent))))
            ((eq? (head-of tangent) 'tan)
             (note-angle! tower (make-angle (kernel-index (tower-ring tower) tangent) v #f #f))
             (multiply-direction n (own-variable tower tangent)))
            (else (multiply-direction n (to-tower tower tangent))))))
  (match (without-variable c (tower-x tower))
    (#f (of-term c))
    (plain (fold add-directions '(1 . 0) (map of-term (terms-of (multiply-out plain)))))))
