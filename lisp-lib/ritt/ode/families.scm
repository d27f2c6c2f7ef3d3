;; Conditions are sometimes easier to meet with a first integral than with its explicit branches.
(define explicit-wanted? (make-parameter #t))

(define (real-ones answers problem)
  "For a problem without i, the answers that show none, unless all do."
  (let ((real (filter (lambda (answer) (free-of? answer 'i)) answers)))
    (if (and (pair? real) (free-of? problem 'i)) real answers)))

(define (without-lambert-exponents e)
  "e with W/z for exp(-W), where W is lambertw(z), if that is shorter."
  (define (lambert-power term)
    (match (without-numeric-factor term)
      ((and w ($ compound 'lambertw (z))) (and (= (numeric-factor term) -1) (/ w z)))
      (_ #f)))
  (define (plain part)
    (and (exponential? part)
         (any lambert-power (terms-of (exponent-of part)))
         (product (map (lambda (term) (or (lambert-power term) (exponential term)))
                       (terms-of (exponent-of part))))))
  (smallest (list e (rewrite plain e))))

(define (branches e z)
  "The expressions for z from e = 0 that are short enough to work with, and real if any are."
  (real-ones (filter (lambda (value) (< (expression-size value) (+ 40 (* 3 (expression-size e)))))
                     (map without-lambert-exponents
                          (or (with-budget 60000 (lambda () (isolate e z))) '())))
             e))

(define (explicit-forms values size ode)
  "The families y = value, if they are few, not far larger than the size, and all hold widely."
  (let ((families (filter (lambda (family) (has-constants? family ode))
                          (map (lambda (value) (equation (ode-function ode) value)) values))))
    (and (explicit-wanted?)
         (<= 1 (length families) 4)
         (every (lambda (value) (<= (expression-size value) (+ 30 (* 2 size)))) values)
         (every (lambda (family) (solves-widely? family ode)) families)
         families)))

(define (explicit-solutions relation ode)
  "The solutions y = F on the curve relation = 0, or #f."
  (explicit-forms (branches relation (ode-function ode)) (expression-size relation) ode))

(define (made-explicit solution ode)
  "A list of solutions for one. It may have been found from an equation of lower order or degree,
which its explicit form satisfies on a part of the line only."
  (or (and (equation? solution)
           (not (explicit-value solution ode))
           (or (> (ode-order ode) 1) (higher-degree? ode))
           (explicit-solutions (residual solution) ode))
      (list solution)))

(define (under-roots-only? constant e)
  "Whether each occurrence of the constant has a fractional or a negative exponent."
  (if (eq? (base-of e) constant)
      (and (number? (exponent-of e))
           (not (and (integer? (exponent-of e)) (positive? (exponent-of e)))))
      (every (lambda (part) (under-roots-only? constant part)) (operands-of e))))

(define (renamings constant fixed? solution)
  "What might be put for the constant to absorb the fixed factors, terms or functions next to it."
  (define (scale-in term)
    (and (memq constant (factors-of term)) (product (filter fixed? (factors-of term)))))
  (define (suggested part)
    (cond ((product? part) (list (/ constant (or (scale-in part) 1))))
          ((sum? part)
           (map (lambda (scale) (- constant (/ (sum (filter fixed? (terms-of part))) scale)))
                (filter-map scale-in (terms-of part))))
          ((exponential? part)
           (map (lambda (scale) (/ (call 'log constant) scale))
                (filter-map scale-in (terms-of (exponent-of part)))))
          ((and (eq? (base-of part) constant) (under-roots-only? constant solution))
           (list (power constant (/ (exponent-of part)))))
          ((equal? part (call 'log constant)) (list (exponential constant)))
          (else '())))
  (delete constant
          (delete-duplicates
           (append-map suggested
                       (collect-parts (lambda (part) (depends-on? part constant)) solution)))))

(define (shortest forms)
  "The first of those with the least text, where a fraction bar counts for much."
  (define (cost form)
    (let ((text (string->list (infix form))))
      (+ (length text) (* 4 (count (lambda (c) (char=? c #\/)) text)))))
  (let ((costs (map cost forms)))
    (list-ref forms (list-index (lambda (n) (= n (apply min costs))) costs))))

(define (with-constants-absorbed solution ode)
  "The shortest form of the family that renaming its constants, one step at a time, leads to."
  (let* ((constants (ode-constants ode))
         (varying (append (list (ode-variable ode) (ode-function ode)) constants
                          (curve-parameters solution ode))))
    (define (fixed? e) (every (lambda (name) (free-of? e name)) varying))
    (define (renamed constant)
      (filter-map (lambda (value)
                    (attempt (lambda ()
                               (rewrite (lambda (part)
                                          (and (depends-on? part constant) (inverse-pair part)))
                                        (replace solution constant value)))))
                  (renamings constant fixed? solution)))
    (let ((best (shortest (cons solution (append-map renamed constants)))))
      (if (and (not (eq? best solution)) (solves-widely? best ode))
          (with-constants-absorbed best ode)
          solution))))

(define (same-family? a b ode)
  "Whether two explicit solutions differ in the signs of their constants only."
  (let ((first (explicit-value a ode)) (second (explicit-value b ode)))
    (and first second
         (any (lambda (mirrored) (rationally-zero? (- first mirrored)))
              (fold (lambda (constant forms)
                      (append forms (map (lambda (e) (replace e constant (- constant))) forms)))
                    (list second)
                    (ode-constants ode))))))

(define (polished-families solutions ode)
  "The same solutions in better forms, as far as a small budget allows."
  (define (each improve solutions)
    (delete-duplicates
     (append-map (lambda (solution)
                   (or (attempt-within 100000 (lambda () (improve solution))) (list solution)))
                 solutions)
     (lambda (a b) (attempt-within 10000 (lambda () (same-family? a b ode))))))
  (each (lambda (solution) (list (with-constants-absorbed solution ode)))
        (each (lambda (solution) (made-explicit solution ode)) solutions)))
