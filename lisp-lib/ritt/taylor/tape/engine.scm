;;; A tape made ready to run, in doubles or at a higher precision.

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
  "The tape as the list that builtins/numeric/tape.c reads."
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
