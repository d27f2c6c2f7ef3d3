;;; The system is X' = A*X + b in its states. Let p(z) = det(z - A), and B(z) the adjugate of z - A.
;;; Each component of a free solution is annihilated by p(D), so it is a combination of the scalar
;;; solutions; and X = B(D)*V is a forced one, where p(D)*V = b.

(define (state-slopes system)
  "The derivative of each state, or #f."
  (let ((sides (system-right-sides system)))
    (and sides
         (let ((highest (map cons (system-highest system) sides)))
           (map (lambda (state) (substitute (primed state 1) highest)) (system-states system))))))

(define (dot row column) (sum (map * row column)))
(define (times-vector matrix column) (map (lambda (row) (dot row column)) matrix))

(define (characteristic-operator matrix)
  (let ((z (apply fresh-variable 'z (concatenate matrix)))
        (indices (iota (length matrix))))
    (polynomial-coefficients
     (rational-determinant
      (map (lambda (row i) (map (lambda (a j) (- (if (= i j) z 0) a)) row indices))
           matrix indices))
     z)))

(define (like-terms-together e x)
  (sum (map (lambda (group) (* (tidy (/ (sum (cdr group)) (car group))) (car group)))
            (group-by (lambda (term) (varying-factor term x))
                      (terms-of (multiply-out (smallest (list e (trig-simplify e)))))))))

(define (free-solutions matrix basis x)
  "Vectors of combinations of the basis that X' = A*X admits."
  (let* ((size (length matrix))
         (markers (fold (lambda (_ taken)
                          (cons (apply fresh-variable 'm x (append taken basis)) taken))
                        '() matrix))
         (trials (append-map (lambda (f)
                               (list-tabulate size
                                              (lambda (i) (list-tabulate
                                                           size (lambda (j) (if (= i j) f 0))))))
                             basis)))
    (define (defect trial)
      (dot markers
           (map (lambda (f image) (- (derivative f x) image)) trial (times-vector matrix trial))))
    (map (lambda (weights)
           (map (lambda (component) (dot weights component)) (apply map list trials)))
         (expression-relations (map defect trials) (cons x markers)))))

(define (forced-solution matrix operator forcing basis x)
  "B(D)*V by Horner's rule: B(z) is the quotient of p(z) by z - A."
  (let ((v (map (lambda (b) (particular-solution operator b basis x)) forcing)))
    (let next ((rest (cdr (reverse (cdr operator)))) (term v) (total v))
      (if (null? rest)
          total
          (let ((term (map (lambda (image own) (+ image (* (car rest) own)))
                           (times-vector matrix term) v)))
            (next (cdr rest) term (map (lambda (t f) (+ (derivative t x) f)) total term)))))))

(define (constant-matrix slopes states x)
  "A, if the slopes are A*X + b with a constant A; else #f."
  (let ((matrix (map (lambda (slope) (map (lambda (u) (tidy (derivative slope u))) states)) slopes))
        (fixed? (lambda (a) (every (lambda (u) (free-of? a u)) (cons x states)))))
    (and (every fixed? (concatenate matrix)) matrix)))

(define (general-vector matrix forcing constants x)
  "The general solution of X' = A*X + b, or #f."
  (let* ((operator (characteristic-operator matrix))
         (basis (constant-coefficient-basis operator x))
         (free (free-solutions matrix basis x)))
    (note-step! "the characteristic polynomial gives the functions " (build 'list basis))
    (and (= (length free) (length matrix))
         (map (lambda (forced row) (+ (like-terms-together forced x) (dot constants row)))
              (forced-solution matrix operator forcing basis x)
              (apply map list free)))))

(define (constant-system-solution system constants)
  "For each function of the system, its checked general solution in the constants; or #f."
  (let* ((x (system-variable system))
         (states (system-states system))
         (slopes (state-slopes system))
         (matrix (and slopes (constant-matrix slopes states x)))
         (at-rest (lambda (slope) (substitute slope (map (lambda (u) (cons u 0)) states))))
         (solution (and matrix (general-vector matrix (map at-rest slopes) constants x)))
         (known (and solution (map cons states solution))))
    (and solution
         (every (lambda (f slope) (vanishes? (- (derivative f x) (substitute slope known))))
                solution slopes)
         (map (lambda (y) (cdr (assq y known))) (system-functions system)))))
