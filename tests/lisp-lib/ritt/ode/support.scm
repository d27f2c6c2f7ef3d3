(define (solutions f . conditions) (dsolve f 'y 'x conditions))
(define (texts f . conditions) (map infix (apply solutions f conditions)))

(define (steps-of f)
  (let ((port (open-output-string)))
    (parameterize ((current-output-port port)) (explain (solutions f)))
    (get-output-string port)))

(define (along solution f)
  "The left side of f = 0 on the solution, which is explicit, implicit or a curve."
  (define (with x y slope-of)
    (let next ((e (expr f)) (k 0) (value y) (known `((x . ,x))))
      (let ((known (alist-cons (primed 'y k) value known)))
        (if (any (lambda (j) (depends-on? e (primed 'y j))) (iota 4 (+ k 1)))
            (next e (+ k 1) (slope-of value) known)
            (substitute e known)))))
  (cond ((not (equation? solution))
         (match-let (((x y) (map right-side (operands-of solution))))
           (with x y (lambda (e) (/ (diff e 't) (diff x 't))))))
        ((eq? (left-side solution) 'x)
         (with (right-side solution)
               'y (lambda (e) (/ (diff e 'y) (diff (right-side solution) 'y)))))
        ((eq? (left-side solution) 'y) (with 'x (right-side solution) (lambda (e) (diff e 'x))))
        (else (let ((slope (- (/ (diff (residual solution) 'x) (diff (residual solution) 'y)))))
                (with 'x 'y (lambda (e) (+ (diff e 'x) (* slope (diff e 'y)))))))))

(define (holds? solution f)
  (let* ((e (rewrite (lambda (part) (and (eq? (head-of part) 'integral) 3/7)) (along solution f)))
         (symbols (variables-of e)))
    (any (lambda (scale)
           (let ((value (approximate e (map (lambda (s k) (cons s (* scale (/ (+ k 3) 7))))
                                            symbols (iota (length symbols)))
                                     20)))
             (and value (< (magnitude value) 1e-10))))
         '(1 3))))

(define (test-class word f)
  "The steps name the class, and every solution satisfies the equation."
  (test (list f word) (list f (if (string-contains (steps-of f) word) word (steps-of f))))
  (test (list f '()) (list f (remove (lambda (solution) (holds? solution f)) (solutions f)))))

(define (test-classes rows)
  "Each row has words that the steps must hold, and an equation."
  (for-each (lambda (row) (apply test-class row)) rows))
