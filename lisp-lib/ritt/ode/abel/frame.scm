;;; Frames: new unknowns t, each a Moebius function of u, in which three particular solutions are
;;; constant. The equation is then dr/dt = g*(t + r)/c(t), for functions r and g of x. One solution
;;; goes to t = inf, and c has the others as its roots; so c = t if the first counts twice, and
;;; c = 1 if it counts three times.

(define-record-type frame
  (make-frame abel unknown value c r g)
  frame?
  (abel frame-abel)
  ;; The symbol t, and its value in x and u.
  (unknown frame-unknown)
  (value frame-value)
  (c frame-c)
  (r frame-r)
  (g frame-g))

(define frame-budget 10000)

(define (real-formula? e) (free-of? e 'i))

(define (frames-through pole others abel)
  "The frames that send the solution pole to infinity, and keep none, one or two of the others
constant. With w = 1/(u - pole), the equation is w*w' = g0 + g1*w + g2*w^2, and t is s*w - r."
  (match-let ((x (abel-variable abel))
              (u (abel-unknown abel))
              ((_ f1 f2 f3) (abel-coefficients abel))
              (g0 (- f3))
              (g1 (formula "-f2 - 3*f3*pole"))
              (g2 (formula "-f1 - 2*f2*pole - 3*f3*pole^2"))
              (t (fresh-variable 't x u (abel-slope abel) (restored (build 'list (list x u)) abel)))
              (heights (map (lambda (other) (tidy (/ (- other pole)))) others))
              (scale (delay (merged-powers (exponential-of (quadrature (tidy (- g2)) x) x) x))))
    (define (frame s r c)
      (and (real-formula? r)
           (not (find-part integral? (* s r)))
           (make-frame abel t (formula "s/(u - pole) - r") c r
                       (tidy (/ (* (derivative r x) (replace c t (- r))) (* s s g0))))))
    (define (with-two a b)
      (let* ((spread (tidy (/ (square (- a b)) 4)))
             (varying (varying-power spread -1/2 x))
             (unit (formal-root (unsigned (tidy (* varying varying spread))) 2))
             (s (if (find-part radical? unit) varying (/ varying unit))))
        (and (real-formula? s)
             (frame s (tidy (formula "s*(a + b)/2")) (- (* t t) (tidy (* s s spread)))))))
    (define (with-one a) (frame (force scale) (tidy (* (force scale) a)) t))
    (define (with-none) (frame (force scale) (quadrature (tidy (* (force scale) g1)) x) 1))
    (define (within-budget make . known)
      (attempt-within frame-budget (lambda () (apply make known))))
    (filter values
            (append (list (within-budget with-none))
                    (map (lambda (a) (within-budget with-one a)) (filter real-formula? heights))
                    (map-pairs (lambda (a b) (within-budget with-two a b)) heights)))))

(define (frames abel solutions)
  "The frames for some particular solutions, the simplest first."
  (define (size frame)
    (expression-size (build 'list (list (frame-value frame) (frame-r frame) (frame-g frame)))))
  (sort (append-map (lambda (pole) (frames-through pole (delete pole solutions) abel))
                    (filter real-formula? solutions))
        (lambda (a b) (< (size a) (size b)))))
