;;; A tape made ready to run, in doubles or at a higher precision.

;;; A point is a vector of floats: the values of the inputs, and then a step.

(define (point-x point) "The value of the variable." (vector-ref point 0))

(define (point-step point)
  "The step to try from the point, which is also the unit of the series there."
  (vector-ref point (- (vector-length point) 1)))

(define (with-step point step)
  "A copy of the point with another step."
  (let ((copy (vector-copy point)))
    (vector-set! copy (- (vector-length copy) 1) step)
    copy))

(define (point-after point rows t)
  "The point that lies the fraction t of its step further, by the series that were found there."
  (let ((new (vector-copy point)))
    (do ((i 0 (+ i 1))) ((= i (- (vector-length new) 1)) new)
      (vector-set! new i (horner (vector-ref rows i) t)))))

;; The bits are #f for doubles, and the tolerance is 0 for a fixed step. (expand point) and
;; (advance points end most-steps threads) give what tape-series and tape-advance do.
(define-record-type engine
  (new-engine order tolerance bits expand advance)
  engine?
  (order engine-order)
  (tolerance engine-tolerance)
  (bits engine-bits)
  (expand engine-expand)
  (advance engine-advance))

(define (to-float z bits) (if bits (bigfloat z bits) (double z)))

(define (engine-float engine z)
  "The number at the precision of the engine."
  (to-float z (engine-bits engine)))

(define (real-constant who e values bits)
  "The value of e as a float of that many bits, or a double if that is #f, where the symbols of the
association list have exact values. It is an error unless the value is real and finite."
  (let ((value (if (number? e) e (approximate e values (+ (or bits 53) 8)))))
    (if (and (real? value) (finite? (to-float value bits)))
        (to-float value bits)
        (taylor-error 'range who e " has no finite real value"
                      (if (null? values) "" " at the start")))))

(define (native-tape tape literals order)
  (define (fields r)
    (match-let ((($ recurrence operation w a b p q) r)) (list operation w a b p q)))
  (define (mention row) (list 'linear row 0 0 0 0))
  (list order (length (tape-inputs tape)) literals
        (map fields (tape-constants tape)) (map fields (tape-series tape))
        (map fields (tape-slopes tape))
        (map mention (tape-guards tape)) (map mention (tape-limiters tape))))

(define (make-engine who tape order tolerance bits)
  "The engine that runs the tape to this order, in floats of that many bits, or doubles for #f."
  (let ((literals (make-vector (tape-row-count tape) (to-float 0 bits))))
    (for-each (lambda (entry)
                (vector-set! literals (car entry)
                             (if (and bits (memv (cdr entry) '(0 1)))
                                 (cdr entry)
                                 (real-constant who (cdr entry) '() bits))))
              (tape-literals tape))
    (if bits
        (new-engine order tolerance bits
                    (lambda (point) (precise-series tape literals point order bits))
                    (lambda (points end most-steps threads)
                      (map (lambda (point)
                             (precise-advance tape literals order bits point end tolerance
                                              most-steps (not threads)))
                           points)))
        (let ((native (native-tape tape literals order)))
          (new-engine order tolerance #f
                      (lambda (point) (native-series native point))
                      (lambda (points end most-steps threads)
                        (tape-advance native points end tolerance most-steps threads)))))))
