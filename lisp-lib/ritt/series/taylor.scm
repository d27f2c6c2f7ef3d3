;;; Expansions of calls: by the derivative at a regular point, else by a form that is valid there.

(define (place-of scale u)
  "The constant term of u, or inf if it has a negative power."
  (if (varies? scale u)
      (let-values (((principal c _rest) (split-series scale (series-of scale u))))
        (if (pair? principal) 'inf c))
      u))

(define (expand-call scale e)
  (case (head-of e)
    ((abs sign floor) (expansion-of scale (without-step scale e)))
    ((integral) (expand-integral scale e))
    ((rootof) (expand-rootof scale e))
    ((rootsum) (expand-rootsum scale e))
    (else (if (abbreviation? e)
              (expansion-of scale (unfold-definition e))
              (expand-function scale e)))))

(define (without-step scale e)
  "The formula that a call of abs, sign or floor has for all small t."
  (define (sign u) (sign-near scale u))
  (define (floor-of u)
    (let ((c (place-of scale u)))
      (if (or (eq? c 'inf) (slow? scale c)) (no-series) (floor-beside u c sign))))
  (or (step-formula e sign floor-of) (unknown-sign (argument-of e))))

(define (expand-function scale e)
  "The expansion of a call, by the first way that applies: its form for a large argument, Taylor's
formula, its form at a singular point, its definition, or the integral of its derivative."
  (let* ((parameters (drop-right (operands-of e) 1))
         (fixed? (not (any (lambda (u) (varies? scale u)) parameters)))
         (places (map (lambda (u) (if (scalar? u)
                                      (place-of scale u)
                                      (map-operands (lambda (v) (place-of scale v)) u)))
                      (operands-of e)))
         (place (last places)))
    (define (side u) (or (imaginary-sign scale u) (unknown-sign u)))
    (define (by form) (and form (expansion-of scale form)))
    (define (large? place)
      (cond ((not (scalar? place)) (any large? (operands-of place)))
            (else (or (eq? place 'inf) (slowly-unbounded? scale place)))))
    (when (any large? (if fixed? (drop-right places 1) places)) (no-known-series e))
    (or (and (large? place) (by (exponential-form e side)))
        (and fixed? (by (removable-form scale e place)))
        (and (not (memq 'inf places)) (regular? scale e places) (expand-regular scale e places))
        (and fixed? (by (local-form scale e place)))
        (by (unfold-definition e))
        (expand-by-integration scale e places))))

(define (no-known-series e)
  (give-up "no series is known here for the function" (head-of e)))

(define (condition-at scale w)
  "The constant term of w, if that is finite and not zero; else #f."
  (let ((c (place-of scale w)))
    (and (not (eq? c 'inf)) (not (vanishes? scale c)) c)))

(define (regular? scale e places)
  "Whether a call is analytic where its operands have these values. If a parameter varies, a
singular point counts though the argument rests on it."
  (define moving? (any (lambda (u) (varies? scale u)) (drop-right (operands-of e) 1)))
  (define (clear? w) (or (not (or moving? (varies? scale w))) (condition-at scale w)))
  (when (and moving?
             (any (lambda (u) (gamma-pole scale (place-of scale u))) (parameter-poles e)))
    (no-known-series e))
  (match (cons (head-of e) places)
    (('gamma _ _) (condition-at scale (argument-of e)))
    (((or 'gamma 'polygamma) . _) (not (gamma-pole scale (last places))))
    (_ (or (entire? e)
           (and (every clear? (conditions-for e))
                (attempt (lambda () (build (head-of e) places))))))))

(define (conditions-for e)
  "Those of the cuts and poles that do not need the series of e itself."
  (remove (lambda (w) (find-part (lambda (part) (equal? part e)) w))
          (append (cuts-of e) (poles-of e))))

(define (gamma-pole scale c)
  "The integer from 0 down that c equals, or #f."
  (let* ((value (and (constant? c) (approximate c '() 64)))
         (n (and value (exact (round (real-part value))))))
    (and n (<= n 0) (vanishes? scale (- c n)) n)))

(define (expand-regular scale e places)
  "At a point that may be on a cut, where the value is that from the side of a positive Im(w)."
  (let ((sides (filter-map (lambda (w)
                             (and (varies? scale w) (side-of-cut scale w (place-of scale w))))
                           (lset-intersection equal? (cuts-of e) (conditions-for e))))
        (value (build (head-of e) places)))
    (cond ((every zero? sides) (plain (taylor-series scale e value)))
          ((eq? (head-of e) 'Ei) (plain (taylor-series scale e (+ value (* (car sides) 'i 'pi)))))
          ((unfold-definition e) => (lambda (form) (expansion-of scale form)))
          ((not (memv -1 sides)) (plain (taylor-series scale e value)))
          (else (give-up "no series is known across the cut of the function" (head-of e))))))

(define (slope-by e index)
  "The derivative of a call by its operand of this index, or #f."
  (if (procedure? (function-property e 'derivative))
      (attempt (lambda ()
                 (let ((operands (list-copy (operands-of e))))
                   (list-set! operands index '%z)
                   (replace (derivative (build (head-of e) operands) '%z)
                            '%z (list-ref (operands-of e) index)))))
      (partial-derivative e index)))

(define (taylor-series scale e value)
  "The value plus the integral of f'(u)*du. The series of f' may rest on this one, as for tan."
  (define (change u index)
    (and (varies? scale u)
         (let* ((v (if (scalar? u) (small-series scale u) (no-known-series e)))
                (slope (slope-by e index)))
           (series* (series-euler v)
                    (if slope (bounded (series-of scale slope)) (unknown-series scale e v))))))
  (define (bounded s)
    (let ((first (series-term s 0)))
      (cond ((or (not first)
                 (>= (compare-exponents (scale-domain scale) (term-exponent first) 0) 0))
             s)
            ((zero-term? scale first) (bounded (series-drop s 1)))
            (else (no-known-series e)))))
  (series-from-euler (scale-domain scale) (to-coefficient scale value)
                     (lambda ()
                       (series-sum (filter-map change (operands-of e)
                                               (iota (length (operands-of e))))))))

(define (unknown-series scale e v)
  "A power series in v, none of whose coefficients is known."
  (series-compose (lambda (_k) (unknown-coefficient scale (head-of e))) v))
