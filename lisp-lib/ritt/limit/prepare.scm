;;; Preparation for Gruntz's algorithm, after which all that grows fast is a real exponential.
;;;
;;; A large angle is replaced by a phase: a symbol for its remainder by whole turns. The limit is
;;; then sought for all values of the phases at once.

(define phase-names '(%phase1 %phase2 %phase3 %phase4 %phase5 %phase6))

;; Fractions of the angle may occur, so the symbol ranges over some number of turns. A sawtooth, as
;; of floor, is shared with no other angle.
(define-record-type phase
  (make-phase symbol angle turns sawtooth?)
  phase?
  (symbol phase-symbol)
  (angle phase-angle)
  (turns phase-turns set-phase-turns!)
  (sawtooth? phase-sawtooth?))

(define (phase-symbols) (map phase-symbol (search-phases (current-search))))
(define (oscillating? e) (any (lambda (name) (depends-on? e name)) (phase-symbols)))

(define (new-phase! angle sawtooth?)
  (let* ((phases (search-phases (current-search)))
         (name (if (and (< (length phases) (length phase-names)) (eventual-sign angle))
                   (list-ref phase-names (length phases))
                   (give-up "the oscillations are too irregular"))))
    (set-search-phases! (current-search) (cons (make-phase name angle 1 sawtooth?) phases))
    name))

(define (reduce-angle u)
  "A bounded expression that differs from the real u by whole turns."
  (define (by-phase phase)
    (let ((ratio (and (not (phase-sawtooth? phase)) (finite-limit (/ u (phase-angle phase))))))
      (and (number? ratio)
           (not (zero? ratio))
           (begin (set-phase-turns! phase (lcm (phase-turns phase) (denominator ratio)))
                  (+ (* ratio (phase-symbol phase))
                     (reduce-angle (multiply-out (- u (* ratio (phase-angle phase))))))))))
  (cond ((not (unbounded? u)) u)
        ((any by-phase (search-phases (current-search))))
        (else (let-values (((growing bounded) (partition unbounded? (flat-terms u))))
                (+ (new-phase! (sum growing) #f) (sum bounded))))))

(define (fractional-part u)
  "u - floor(u) for an unbounded u, as a phase."
  (/ (match (find (lambda (phase) (and (phase-sawtooth? phase) (equal? (phase-angle phase) u)))
                  (search-phases (current-search)))
       (#f (new-phase! u #t))
       (phase (phase-symbol phase)))
     (* 2 'pi)))

(define (lead-sign c)
  "The sign that a real c, which is free of the variable, has for all values of the phases; or #f."
  (define (range phase) (cons* (phase-symbol phase) 0. (* 6.2832 (phase-turns phase))))
  (if (oscillating? c)
      (let*-values (((moving fixed) (partition oscillating? (factors-of (tidy c))))
                    ((sign) (constant-sign (product fixed)))
                    ((box) (filter (lambda (entry) (depends-on? (product moving) (car entry)))
                                   (map range (search-phases (current-search)))))
                    ((moving-sign) (if (null? box) 1 (range-sign (product moving) box))))
        (and sign moving-sign (* sign moving-sign)))
      (constant-sign c)))

(define (steady? w)
  "Whether w keeps its order of growth for all values of the phases."
  (let ((lead (growth-lead (growth-of w))))
    (or (not (oscillating? lead))
        (match (complex-parts lead lead-sign)
          ((real . 0) (lead-sign real))
          ((real . imaginary) (lead-sign (+ (square real) (square imaginary))))
          (#f #f)))))

(define (phase-samples c name)
  (filter-map (lambda (k) (attempt (lambda () (replace c name (/ k 3))))) (iota 18 1)))

(define (varying? c name)
  "Whether c is seen to change with the phase."
  (match (phase-samples c name)
    ((first . others) (any (lambda (value) (known-nonzero? (- value first))) others))
    (() #f)))

(define (changes-sign? c name)
  "Whether the direction of c in the complex plane changes with the phase."
  (match (filter known-nonzero? (phase-samples c name))
    ((first . others)
     (any (lambda (value)
            (let ((ratio (tidy (/ value first))))
              (or (known-negative? ratio) (memv (imaginary-sign-by constant-sign ratio) '(-1 1)))))
          others))
    (() #f)))

(define (prepare e)
  "An equal expression in which all that grows fast is a real exponential, and angles are bounded."
  (if (and (compound? e) (depends-on? e large))
      (remembered (search-prepared (current-search)) e
                  (lambda ()
                    (if (binder? e)
                        (prepare-binder e)
                        (let ((inner (map-operands prepare e)))
                          (if (eq? (head-of inner) (head-of e))
                              (prepare-outermost inner)
                              (prepare inner))))))
      e))

(define (prepare-binder e)
  (match e
    (($ compound 'integral ((? (lambda (f) (free-of? f large)) f) t . ends))
     (apply call 'integral f t (map prepare ends)))
    (_ (give-up "no series is known here for the function" (head-of e)))))

(define (note-doubts! e)
  "Mark the search as doubtful if a phase may take the outermost operation of e to a singular
point."
  (let ((bounded? (or (memq (head-of e) '(abs sign floor asin acos))
                      (and (power? e) (known-positive? (exponent-of e))))))
    (unless (and bounded? (free-of? e large))
      (for-each (lambda (w)
                  (when (and (oscillating? w) (not (steady? w)))
                    (set-search-doubtful! (current-search) #t)))
                (if (call? e) (append (cuts-of e) (poles-of e)) (list (base-of e)))))))

(define (prepare-outermost e)
  "Prepare an expression whose operands are prepared."
  (let ((form (and (depends-on? e large) (or (power? e) (call? e)) (simpler-form e))))
    (cond (form (let ((result (prepare form)))
                  (when (and (free-of? result large) (oscillating? result))
                    (for-each note-doubts! (collect-parts singular-somewhere? result)))
                  result))
          (else (when (and (singular-somewhere? e) (oscillating? e)) (note-doubts! e))
                e))))

(define (singular-somewhere? e) (not (entire? e)))

(define (parts-of u)
  (or (complex-parts u eventual-sign) (give-up "cannot tell whether this is real" u)))

(define (simpler-form e)
  "An equal expression that is nearer to being prepared, or #f."
  (let ((u (argument-of e)))
    (cond ((exponential? e)
           (match (and (not (known-real? u)) (unbounded? u) (parts-of u))
             ((or #f (_ . 0)) #f)
             ((real . angle)
              (* (exponential real) (+ (call 'cos angle) (* 'i (call 'sin angle)))))))
          ((power? e)
           (and (or (depends-on? u large) (oscillating? u) (not (known-real? u)))
                (exponential (* u (call 'log (base-of e))))))
          ((step? e) (step-form e))
          ((abbreviation? e) (unfold-definition e))
          ((any (lambda (v) (if (scalar? v) (unbounded? v) (depends-on? v large)))
                (drop-right (operands-of e) 1))
           (give-up "no series is known for a large parameter of the function" (head-of e)))
          ((not (unbounded? u)) #f)
          ((and (memq (head-of e) '(sin cos tan cot sec csc)) (eq? (cdr (parts-of u)) 0))
           (call (head-of e) (reduce-angle u)))
          (else (exponential-form e eventual-side)))))

(define (step-form e)
  (define (floor-of u)
    (match (finite-limit u)
      (#f (- u (fractional-part u)))
      ((? oscillating?) (unknown-sign u))
      (c (floor-beside u c eventual-sign))))
  (or (step-formula e eventual-sign floor-of)
      (let-values (((bounded varying) (split-factors (argument-of e) large)))
        (and (not (eq? bounded 1))
             (not (eq? (head-of e) 'floor))
             (* (call (head-of e) bounded) (call (head-of e) varying))))
      (unknown-sign (argument-of e))))
