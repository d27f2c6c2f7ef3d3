;;; Whether an integral is elementary.

(define (elementary? e x)
  "Whether e is written with algebraic operations, exponentials, logarithms and their relatives."
  (define (elementary-call? part)
    (or (memq (head-of part) '(log abs sign rootsum rootof))
        (let ((definition (unfold-definition part)))
          (and definition (elementary? definition x)))))
  (every elementary-call? (parts-depending-on x call? e)))

(define (proved-integrability f x)
  "elementary or nonelementary, if there is a proof that needs no search; else #f."
  (let-values (((fixed varying) (split-factors (rebuild f) x)))
    (cond ((or (rational-in? varying x) (known-zero? fixed)) 'elementary)
          (else (and (elementary? varying x)
                     (with-positive-parameters (variables-of fixed)
                       (lambda () (known-nonzero? (rebuild fixed))))
                     (any (lambda (prover)
                            (and (method-applies? prover varying x) (run-method prover varying x)))
                          provers))))))

(define (finds-elementary? f x)
  (let ((result (and (not (equal? (whole-problem f x) last-failure)) (antiderivative f x))))
    (and result (elementary? result x))))

(define (decide-integrability f x)
  "elementary, nonelementary or undecided: by a decision procedure, or else by finding an answer."
  (or (with-real (cons x (variables-of f)) (lambda () (proved-integrability f x)))
      (if (finds-elementary? f x) 'elementary 'undecided)))
