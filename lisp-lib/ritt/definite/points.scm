;;; The points of a range low < high at which an expression may not be analytic. A piece is a pair
;;; of neighbouring points. Each procedure gives up rather than miss a point.

(define (compare-points p q)
  "-1, 0 or 1 as p is below, at or above q, either of which may be infinite; #f if that is unknown."
  (cond ((equal? p q) 0)
        ((infinity? p) (if (eq? p 'inf) 1 -1))
        ((infinity? q) (if (eq? q 'inf) -1 1))
        (else (constant-sign (- p q)))))

(define (inner-point low high)
  "A point between the two that is unlikely to be special."
  (cond ((and (infinity? low) (infinity? high)) 10/23)
        ((infinity? low) (- high 33/23))
        ((infinity? high) (+ low 33/23))
        (else (+ (* 13/23 low) (* 10/23 high)))))

(define (pieces-of points)
  "The pairs of neighbours in an ascending list."
  (map cons points (cdr points)))

(define (place-of p low high)
  "inside, outside or unknown. The ends are outside."
  (let ((above (compare-points p low)) (below (compare-points p high)))
    (cond ((or (memv above '(-1 0)) (memv below '(0 1))) 'outside)
          ((and above below) 'inside)
          (else 'unknown))))

(define (sorted-points points)
  (define (order p q) (or (compare-points p q) (give-up "the order of two points is unknown" p q)))
  (fold-right (lambda (p later)
                (if (and (pair? later) (= (order p (car later)) 0))
                    (cons (smallest (list p (car later))) (cdr later))
                    (cons p later)))
              '()
              (sort points (lambda (p q) (< (order p q) 0)))))

(define (plain-sign u x low high)
  "The sign that the form of u shows it to have on the piece, with positive parameters; or #f."
  (let* ((y (fresh-variable '%y u))
         (at (cond ((and (infinity? low) (infinity? high)) x)
                   ((infinity? high) (+ low y))
                   ((infinity? low) (- high y))
                   (else (/ (+ low (* high y)) (+ 1 y))))))
    (define (strict u) (match (signs-of u) (((and sign (or -1 1))) sign) (_ #f)))
    (with-positive-parameters (delete x (variables-of (+ u at)))
      (lambda ()
        (or (strict u)
            (with-signs (list y) '(1)
              (lambda ()
                (or (and (memv (compare-points low 0) '(0 1)) (strict (replace u x y)))
                    (and (< (expression-size u) 200)
                         (let ((moved (replace u x at)))
                           (or (strict moved)
                               (with-budget 20000 (lambda () (strict (together moved)))))))))))))))

(define (sign-between u x low high)
  "The one sign of a real u that is continuous on the piece; #f if it may have more."
  (cond ((free-of? u x) (constant-sign u))
        ((plain-sign u x low high))
        ((attempt (lambda ()
                    (every (lambda (p) (eq? (place-of p low high) 'outside))
                           (real-zeros u x low high))))
         (or (constant-sign (replace u x (inner-point low high)))
             (and (eq? (place-of 0 low high) 'inside) (constant-sign (replace u x 0)))))
        (else #f)))

(define (condition-points w cut? x low high)
  "Points among which are those where w is zero, and, for a cut, where it meets the negative axis."
  (define (zeros u) (real-zeros u x low high))
  (define (sign u) (sign-between u x low high))
  (match (complex-parts w sign)
    ((real . 0) (zeros real))
    ((real . imaginary)
     (cond ((known-zero? imaginary) (zeros real))
           ((attempt (lambda () (zeros imaginary))))
           ((memv (sign real) (if cut? '(1) '(-1 1))) '())
           (else (give-up "cannot tell where this meets the real axis" w))))
    (#f (give-up "cannot tell where this is real" w))))

(define (conditions-of e x cuts?)
  "A list of (w . cut?), in which those of the parts of each w come before it."
  (define (own part)
    (if (binder? part)
        (give-up "the singular points of this are not known" part)
        (append (map (lambda (w) (cons w cuts?)) (cuts-of part))
                (map (lambda (w) (cons w #f)) (poles-of part)))))
  (define (varying-parts e) (parts-depending-on x (lambda (part) (not (entire? part))) e))
  (let ((parts (varying-parts e)))
    (define (with-inner condition)
      (append (append-map own (lset-difference equal? (varying-parts (car condition)) parts))
              (list condition)))
    (filter (lambda (condition) (depends-on? (car condition) x))
            (delete-duplicates (append-map with-inner (append-map own parts))))))

(define most-points 2000)

(define (critical-points e x low high . lenient?)
  "Two values: an ascending list from low to high between whose neighbours e is analytic, but for a
second list of points whose place is unknown. If lenient, points that are not found are left out."
  (define (more condition piece)
    (define (search) (condition-points (car condition) (cdr condition) x (car piece) (cdr piece)))
    (map (lambda (p) (cons p (place-of p (car piece) (cdr piece))))
         (if (pair? lenient?) (or (attempt search) '()) (search))))
  (let next ((conditions (if (pair? lenient?)
                             (or (attempt (lambda () (conditions-of e x #t))) '())
                             (conditions-of e x #t)))
             (points (list low high))
             (unplaced '()))
    (if (null? conditions)
        (values points (delete-duplicates unplaced))
        (let ((found (append-map (lambda (piece) (more (car conditions) piece))
                                 (pieces-of points))))
          (define (those place) (filter-map (lambda (p) (and (eq? (cdr p) place) (car p))) found))
          (when (> (length points) most-points) (give-up "there are too many singular points"))
          (next (cdr conditions)
                (if (null? (those 'inside)) points (sorted-points (append (those 'inside) points)))
                (append (those 'unknown) unplaced))))))
