;;; Jacobi's equation y' = (b - y*c)/(a - x*c), with a, b and c linear in x and y. It is a linear
;;; system in the projective plane.

(define (projective-matrix f x y)
  "The coefficients of x, y and 1 in the a, b and c of Jacobi's equation, as three rows; or #f."
  (let-values (((top bottom) (fraction-parts f)))
    (match (list (combination (list x y 1 (* -1 x x) (* -1 x y)) bottom (list x y))
                 (combination (list x y 1 (* -1 x y) (* -1 y y)) top (list x y)))
      (((a1 a2 a0 c1 c2) (b1 b2 b0 . again))
       (and (equal? again (list c1 c2)) `((,a1 ,a2 ,a0) (,b1 ,b2 ,b0) (,c1 ,c2 0))))
      (_ #f))))

(define (jacobi-integral f x y)
  "Each root t of the characteristic polynomial p has an invariant line, and the sum of their
logarithms over p'(t) is constant. #f unless p is irreducible: other classes find the lines then."
  (match (and (rational-in? f x) (rational-in? f y) (projective-matrix f x y))
    (#f #f)
    (matrix
     (let* ((t (fresh-variable 't f x y))
            (rows (map (lambda (row k) (map (lambda (a j) (- (if (= j k) t 0) a)) row '(0 1 2)))
                       matrix '(0 1 2)))
            (p (factor (rational-determinant rows)))
            (line (rational-determinant (map cons (list x y 1) (map cdr rows)))))
       (and (sum? (varying-factor p t))
            (call 'rootsum (varying-factor p t) t
                  (/ (call 'log (tidy line)) (tidy (derivative p t)))))))))
