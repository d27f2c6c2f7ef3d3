;;; Suiting a family to the points of the conditions. Families hold on regions, so their branches
;;; may have to change, and each member that is chosen is checked beside those points.

(define (condition-points conditions ode)
  (delete-duplicates (map argument-of (values-in (build 'list conditions) (ode-function ode)))))

(define (initial-values conditions ode)
  "An association list for x, y, y' and so on, if the conditions just give such values at one finite
point, up to the order less one at least; else #f."
  (let ((y (ode-function ode)))
    (define (entry condition)
      (and (equal? (values-in condition y) (list (left-side condition)))
           (cons (head-of (left-side condition)) (right-side condition))))
    (match-let ((entries (map entry conditions))
                ((point . others) (condition-points conditions ode)))
      (and (null? others)
           (not (infinity? point))
           (every values entries)
           (= (length (delete-duplicates (map car entries))) (length entries))
           (every (lambda (k) (assq (ode-derivative ode k) entries)) (iota (ode-order ode)))
           (alist-cons (ode-variable ode) point entries)))))

(define (value-at e point)
  "e at the association list, or #f if it has a pole there."
  (attempt (lambda () (substitute e point))))

(define (anchored solution point)
  "The solution with its indefinite integrals taken from the point, an association list."
  (rewrite (lambda (part)
             (match part
               (($ compound 'integral (f t end))
                (let ((start (value-at end point)) (new (fresh-variable 't solution)))
                  (and start
                       (not (equal? start end))
                       (value-at f `((,t . ,start)))
                       (call 'integral (replace f t new) new start end))))
               (_ #f)))
           solution))

(define (turned solution point)
  "The solution with the branches of logarithms, powers and inverse functions that are real and
finite at the point. Often that just changes the constants."
  (define (negative-there? u)
    (let ((value (value-at u point)))
      (and value (not (equal? value u)) (known-negative? value))))
  (rewrite (lambda (part)
             (match part
               (($ compound 'log ((? negative-there? u))) (call 'log (- u)))
               (($ compound 'acosh ((? negative-there? u))) (- (call 'acosh (- u))))
               (($ compound 'atan (u)) (and (not (value-at u point)) (- (call 'atan (tidy (/ u))))))
               (_ (and (power? part)
                       (not (exact-integer? (exponent-of part)))
                       (negative-there? (base-of part))
                       (power (- (base-of part)) (exponent-of part))))))
           solution))

(define (holds-beside? solution conditions ode)
  "Whether the solution does not plainly fail the equation beside any finite point of a condition."
  (not (any (lambda (point)
              (and (not (infinity? point))
                   (fails-beside? solution ode `((,(ode-variable ode) . ,point)))))
            (condition-points conditions ode))))

(define (first-real ways)
  "The first list from the thunks that is not empty and shows no i; else the first that is not
empty. Once there is one, the others may give up."
  (let next ((ways ways) (kept '()))
    (if (or (null? ways) (and (pair? kept) (free-of? (build 'list kept) 'i)))
        kept
        (let ((found (if (null? kept) ((car ways)) (or (attempt (car ways)) '()))))
          (next (cdr ways)
                (if (or (null? kept) (and (pair? found) (free-of? (build 'list found) 'i)))
                    found
                    kept))))))

(define (fit-family solution conditions ode fit)
  "What (fit solution constants) finds first, on the branches suited to the conditions or on those
given. The constants get names that the conditions do not use."
  (let* ((x (ode-variable ode))
         (constants (constants-beside (ode-order ode)
                                      (cons* (ode-residual ode) (ode-function ode) x conditions)))
         (points (condition-points conditions ode))
         (point (or (initial-values conditions ode)
                    (if (any infinity? points) '() `((,x . ,(car points))))))
         (family (anchored (substitute solution (map cons (ode-constants ode) constants)) point))
         (real (if (find-part integral? family) family (turned family point))))
    (define (as-given) (fit family constants))
    (define (as-turned) (or (attempt (lambda () (fit real constants))) '()))
    (first-real (if (equal? real family) (list as-given) (list as-turned as-given)))))
