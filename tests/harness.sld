;;; The forms that every test file uses. An error inside a test fails that test only.
(define-library (tests harness)
  (export test test-assert test-close test-error test-report make-random)
  (import (scheme base) (scheme complex) (scheme process-context) (scheme write)
          (only (builtins vm) error-object-kind)
          (only (builtins core) string-contains))
  (begin
    (define passed 0)
    (define failed 0)

    (define-record-type raised
      (make-raised condition)
      raised?
      (condition raised-condition))

    (define (outcome thunk)
      (guard (condition (else (make-raised condition)))
        (thunk)))

    (define (show label value)
      (display label)
      (cond ((not (raised? value)) (write value))
            ((error-object? (raised-condition value))
             (let ((condition (raised-condition value)))
               (for-each display (list "an error of kind " (error-object-kind condition) ": "
                                       (error-object-message condition)))
               (for-each (lambda (irritant) (display " ") (write irritant))
                         (error-object-irritants condition))))
            (else (display "a raise of ") (write (raised-condition value))))
      (newline))

    (define (check form expectation expected-thunk actual-thunk agree?)
      (let* ((expected (outcome expected-thunk))
             (actual (outcome actual-thunk)))
        (cond ((and (not (raised? expected))
                    (eq? #t (outcome (lambda () (agree? expected actual)))))
               (set! passed (+ passed 1)))
              (else
               (set! failed (+ failed 1))
               (show "FAIL: " form)
               (show (string-append "  expected " expectation) expected)
               (show "  but got " actual)))))

    (define-syntax test
      (syntax-rules ()
        ((_ expected expression)
         (check 'expression "" (lambda () expected) (lambda () expression) equal?))))

    (define-syntax test-assert
      (syntax-rules ()
        ((_ expression) (check 'expression "" (lambda () #t) (lambda () (and expression #t)) eq?))))

    ;; The tolerance is relative, and absolute where zero is expected.
    (define (within tolerance)
      (lambda (expected actual)
        (and (number? actual)
             (or (= expected actual)
                 (<= (/ (magnitude (- actual expected))
                        (if (zero? expected) 1 (magnitude expected)))
                     tolerance)))))

    (define-syntax test-close
      (syntax-rules ()
        ((_ expected expression) (test-close expected expression 1e-12))
        ((_ expected expression tolerance)
         (check 'expression "about " (lambda () expected) (lambda () expression)
                (within tolerance)))))

    (define (error-matches? expected actual)
      (and (raised? actual)
           (let ((condition (raised-condition actual)))
             (and (error-object? condition)
                  (if (symbol? expected)
                      (eq? (error-object-kind condition) expected)
                      (number? (string-contains (error-object-message condition) expected)))))))

    (define-syntax test-error
      (syntax-rules ()
        ((_ kind-or-text expression)
         (check 'expression "an error that matches " (lambda () kind-or-text)
                (lambda () expression) error-matches?))))

    (define (test-report)
      "Print the counts and exit, with status 1 if a test failed."
      (for-each display (list passed " passed, " failed " failed\n"))
      (exit (= failed 0)))

    (define (make-random seed)
      "A procedure that takes a positive integer n, of any size, and draws an integer in [0, n)."
      ;; The minimal standard generator of Park and Miller gives digits in this base.
      (define base 2147483646)
      (define state (+ 1 (modulo (* (+ seed 1) 1103515245) base)))
      (define (draw digits)
        (if (= digits 1)
            (begin (set! state (modulo (* state 48271) (+ base 1)))
                   (- state 1))
            (let* ((half (quotient digits 2))
                   (high (draw half)))
              (+ (* high (expt base half)) (draw half)))))
      (lambda (n)
        (do ((digits 1 (* digits 2)) (range base (square range)))
            ((>= range (* n 1000)) (modulo (draw digits) n)))))))
