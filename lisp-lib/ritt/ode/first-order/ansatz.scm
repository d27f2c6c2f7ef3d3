;;; Undetermined coefficients: constant linear relations among functions of x and y.

(define (with-independent-kernels e x y)
  "e with its circular functions in tangents of half angles and its hyperbolic ones in exponentials,
so that no relation among them is hidden."
  (define (varying? part) (not (free-of-both? part x y)))
  (if (find-part (lambda (part)
                   (or (memq (head-of part) circular) (memq (head-of part) hyperbolic))) e)
      (rewrite (lambda (part)
                 (and (call? part)
                      (varying? part)
                      (let ((t (make-tangent part)))
                        (case (head-of part)
                          ((sin) (formula "2*t/(1 + t^2)"))
                          ((cos) (formula "(1 - t^2)/(1 + t^2)"))
                          ((sinh cosh) (unfold-definition part))
                          (else #f)))))
               (trig-expand e))
      e))

(define (make-tangent part)
  (and (memq (head-of part) '(sin cos)) (call 'tan (/ (argument-of part) 2))))

(define (in-one-ring expressions x y)
  "Two values: a ring in which x and y are the variables 0 and 1, and the expressions in it."
  (let* ((prepared (map (lambda (e) (with-independent-kernels e x y)) expressions))
         (ring (make-ring (list x y) prepared)))
    (values ring (map (lambda (e) (ring-normalize ring (to-ring ring e))) prepared))))

(define (relation-rows ring elements x y)
  (coefficient-rows elements
                    (remove (lambda (v) (free-of-both? (kernel-at ring v) x y))
                            (delete-duplicates (append-map poly-variables elements)))))

(define (relations-among ring elements x y)
  "A basis of the lists of constants, as expressions, that combine the elements to 0."
  (map (lambda (vector)
         (let ((scale (common-denominator vector)))
           (map (lambda (c) (from-ring-compact ring (* c scale))) vector)))
       (null-space ring (relation-rows ring elements x y) (length elements))))

(define (ring-combination ring elements target x y)
  "Constants that combine the elements to the target, as expressions; or #f."
  (let* ((rows (relation-rows ring (cons target elements) x y))
         (found (if (null? rows)
                    (map (lambda (_) 0) elements)
                    (solve-linear ring (map cdr rows) (map car rows)))))
    (and found (map (lambda (c) (from-ring-compact ring c)) found))))

(define (combination expressions target x y)
  (let-values (((ring elements) (in-one-ring (cons target expressions) x y)))
    (ring-combination ring (cdr elements) (car elements) x y)))

(define (monomials lowest degree)
  "The native x^i*y^j with i and j from lowest up and i + j at most the degree, the low ones first."
  (append-map (lambda (total)
                (map (lambda (j)
                       (* (expt (poly-variable 0) (- total j)) (expt (poly-variable 1) j)))
                     (iota (+ 1 (- total lowest lowest)) lowest)))
              (iota (+ 1 (- degree lowest lowest)) (* 2 lowest))))

(define (combined ring weights elements)
  (tidy (sum (map (lambda (weight element) (* weight (from-ring ring element))) weights elements))))
