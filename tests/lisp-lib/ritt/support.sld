;;; What the tests of the mathematics share.
(define-library (tests lisp-lib ritt support)
  (export check-limit
          test-infix test-same test-antiderivative same-values? random-formula random-polynomial
          pick)
  (import (scheme base) (scheme complex) (srfi 1) (tests harness) (ritt expression)
          (only (ritt language) match-let) (only (ritt calculus) limit))
  (begin
    ;; The result prints as this text.
    (define-syntax test-infix
      (syntax-rules ()
        ((_ text expression) (test text (infix expression)))))

    (define (same-values? f g . count)
      "Whether two formulas agree to 15 digits at sample points that meet the assumptions, and at
one at least have values. This goes through no algebra."
      (let* ((f (expr f))
             (g (expr g))
             (outcomes
              (filter-map (lambda (point)
                            (let ((a (approximate f point 64)) (b (approximate g point 64)))
                              (and a b
                                   ;; A tiny value may be lost in the other's rounding errors.
                                   (not (and (eq? b 0) (< 0 (magnitude a) 1e-30)))
                                   (list (<= (magnitude (- a b)) (* 1e-15 (magnitude a)))))))
                          (sample-points (variables-of (build 'list (list f g)))
                                         (if (null? count) 6 (car count))))))
        (and (pair? outcomes) (every car outcomes))))

    (define (unless-same expected actual)
      (if (same-values? expected actual) expected (infix actual)))

    ;; The result has the values of this formula, in whatever form.
    (define-syntax test-same
      (syntax-rules ()
        ((_ expected expression) (test expected (unless-same expected expression)))))

    (define (unless-antiderivative integrand answer)
      (let* ((f (expr integrand))
             (parameters (delete 'x (variables-of f))))
        (if (and (not (find-part (lambda (part) (eq? (head-of part) 'integral)) answer))
                 (with-real '(x)
                   (lambda ()
                     (with-positive-parameters parameters
                       (lambda () (same-values? f (derivative answer 'x)))))))
            integrand
            (infix answer))))

    ;; The result holds no integral, and has this derivative for real x and positive parameters.
    (define-syntax test-antiderivative
      (syntax-rules ()
        ((_ integrand expression) (test integrand (unless-antiderivative integrand expression)))))

    (define (check-limit row)
      "For a row (f a value), test that f tends to the value as x tends to a."
      (match-let (((f a value) row))
        (test (list f (expr value)) (list f (limit f 'x a)))))

    (define (pick random items)
      "A random item of the list."
      (list-ref items (random (length items))))

    (define (random-polynomial random variables terms degree)
      "A sum of up to that many terms with small integer coefficients."
      (sum (list-tabulate terms
                          (lambda (_)
                            (product (cons (- (random 19) 9)
                                           (map (lambda (x) (power x (random (+ degree 1))))
                                                variables)))))))

    (define (random-formula random depth leaves functions)
      "A random expression in the leaves, by arithmetic, powers and the functions of one argument."
      (define (smaller) (random-formula random (- depth 1) leaves functions))
      (or (attempt
           (lambda ()
             (case (if (zero? depth) 0 (random 9))
               ((0) (pick random leaves))
               ((1 2) (+ (smaller) (smaller)))
               ((3) (- (smaller) (smaller)))
               ((4) (* (smaller) (smaller)))
               ((5) (/ (smaller) (smaller)))
               ((6) (power (smaller) (pick random '(2 3 -1 -2 1/2 -1/2 3/2 1/3))))
               (else (call (pick random functions) (smaller))))))
          (pick random leaves)))))
