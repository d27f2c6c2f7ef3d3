(define (guess-riccati-solution f0 f1 f2 x)
  "A solution of y' = f0 + f1*y + f2*y^2 at which the right side vanishes, or at which two terms of
the equation balance; or #f."
  (define (solution? y) (vanishes-everywhere? (- (derivative y x) (formula "f0 + f1*y + f2*y^2"))))
  (define (both-roots e) (let ((root (formal-root (tidy e) 2))) (list root (- root))))
  (define (pieces f) (lset-adjoin equal? (terms-of (multiply-out (factor f))) f))
  (define (balances term)
    (append (both-roots (formula "-term/f2")) (if (eq? f1 0) '() (list (formula "-term/f1")))))
  (define (candidates)
    (append (map (lambda (root) (formula "(root - f1)/(2*f2)"))
                 (both-roots (formula "f1^2 - 4*f0*f2")))
            (append-map balances (pieces f0))
            (map (lambda (term) (formula "-term/f2")) (pieces f1))))
  (attempt-within 100000 (lambda () (find solution? (delete-duplicates (map tidy (candidates)))))))
