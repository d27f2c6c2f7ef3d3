;;; Convergence and divergence, by comparison with 1/d and 1/(d*log(d)^2) at a distance d.

;; Raised as it is, so that no attempt takes it for the failure of a method.
(define-record-type divergence
  (make-divergence place)
  divergence?
  (place divergence-place))

(define (diverge place)
  "End the search: the integral diverges at this point."
  (raise (make-divergence place)))

(define (unless-divergent thunk)
  "The value of the thunk, or #f if it meets an integral that diverges."
  (guard (condition ((divergence? condition) #f)) (thunk)))

(define (place-text place x)
  (if (and (number? place) (inexact? place))
      (string-append "near " (infix x) " = " (number->string (/ (round (* place 1e6)) 1e6)))
      (string-append "at " (infix (equation x place)))))

(define (reporting-divergence who x thunk)
  "The value of the thunk, with an error of kind range for an integral in x that diverges."
  (guard (condition
          ((divergence? condition)
           (raise-error 'range (string-append (symbol->string who) ": the integral diverges "
                                              (place-text (divergence-place condition) x)))))
    (thunk)))

(define comparison-budget 500000)

(define (compared-limit f x p side logarithms)
  "The limit of f*d*|log(d)|^logarithms, where d is the distance from p, or |x| at infinity; or #f."
  (let* ((d (cond ((eq? p 'inf) x) ((infinity? p) (- x)) (else (* side (- x p)))))
         (size (* (if (infinity? p) 1 -1) (call 'log d))))
    (attempt-within comparison-budget
      (lambda () (limit-at (* f d (power size logarithms)) x p side)))))

(define (converges-at? f x p side)
  "Whether the integral of f is proved to converge absolutely on the side 1 or -1 of the point p."
  (eq? (compared-limit f x p side 2) 0))

(define (diverges-at? f x p side)
  (define (nonzero? value) (and value (or (infinity? value) (known-nonzero? value))))
  (or (nonzero? (compared-limit f x p side 1))
      (and (depends-on? f 'i) (nonzero? (compared-limit f x p side 0)))))

(define (absolutely-convergent? f x a b)
  "Whether the integral is proved to converge absolutely."
  (let-values (((points unplaced) (critical-points f x a b)))
    (every (lambda (piece)
             (and (converges-at? f x (car piece) 1) (converges-at? f x (cdr piece) -1)))
           (append (pieces-of points) (map (lambda (p) (cons p p)) unplaced)))))

(define (known-points f x a b)
  "The critical points that can be found. Of infinitely many, the first will do."
  (define (within a b)
    (or (attempt-within 3000000
          (lambda ()
            (let-values (((points _unplaced) (critical-points f x a b 'lenient))) points)))
        (list a b)))
  (let ((points (within a b)))
    (if (and (= (length points) 2) (improper? f x a b) (find-part circular? f))
        (let ((low (cond ((not (infinity? a)) a) ((infinity? b) -10) (else (- b 20)))))
          `(,a ,@(drop-right (cdr (within low (+ low 20))) 1) ,b))
        points)))

(define (check-for-divergence f x a b)
  "Call diverge if a point is found at which the integral is proved to diverge."
  (when (or (improper? f x a b) (find-part (lambda (part) (not (entire? part))) f))
    (for-each (lambda (piece)
                (when (diverges-at? f x (car piece) 1) (diverge (car piece)))
                (when (diverges-at? f x (cdr piece) -1) (diverge (cdr piece)))
                (cond ((isolated-pole f x (car piece) (cdr piece)) => diverge)))
              (pieces-of (known-points f x a b)))))
