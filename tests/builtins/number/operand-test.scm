;; Operands that are no numbers.
(import (scheme base) (builtins number) (tests harness))

(define-record-type box (make-box) box?)

(define (complaint thunk)
  (guard (error (#t (cons (error-object-message error) (error-object-irritants error))))
    (thunk)))

(test '("+: an operand must be a number" x) (complaint (lambda () (+ 1 'x))))
(test '("*: an operand must be a number" "x") (complaint (lambda () (* "x" 2))))
(for-each (lambda (operator) (test-error 'type (operator 'x))) (list + - * / square zero?))
(test-error 'type (= 'x 'x))
(test-error 'type (/ 'x 0))

;; The fallback counts only in a program that imports some of the mathematics.
(import (only (ritt infix)))
(set-arithmetic-fallback!
 (lambda (operator a b)
   (and (not (eq? b 'refused)) (string->symbol (describe operator a b)))))

(define (describe . items)
  (define (text item)
    (cond ((symbol? item) (symbol->string item)) ((box? item) "box") (else (number->string item))))
  (apply string-append (map text items)))

(test '(|+x1| |-0x| |/1x| |*xx| |*box2| |++3x4| |/x0|)
      (list (+ 'x 1) (- 'x) (/ 'x) (square 'x) (* (make-box) 2) (+ 1 2 'x 4) (/ 'x 0)))
(test '(#t #f #f #f) (list (= 'x 'x) (= 'x 'y) (= 0 'x) (zero? (make-box))))
(test '("-: does not apply to these operands" 1 refused) (complaint (lambda () (- 1 'refused))))
(test-error 'type (+ 1 "x"))
(test-error 'type (= 1 "x"))
(test-error 'type (expt 'x 2))
(test-error 'type (< 'x 2))

(test-report)
