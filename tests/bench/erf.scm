;;; Prints the milliseconds that integrate takes for a formula in x, once the libraries are loaded,
;;; and the number of characters in the answer. The time is the least of several batches.
(import (scheme base) (scheme process-context) (scheme time) (scheme write) (ritt))

(define (batch-milliseconds f count)
  (let ((start (current-jiffy)))
    (do ((n 0 (+ n 1))) ((= n count)) (integrate f 'x))
    (/ (* 1000. (- (current-jiffy) start)) (jiffies-per-second) count)))

(let* ((f (expr (cadr (command-line))))
       (answer (infix (integrate f 'x)))
       (count (exact (ceiling (/ 5 (batch-milliseconds f 1))))))
  (when (string-contains answer "integral(") (error "there is no closed form for" f))
  (display (apply min (list-tabulate 9 (lambda (_) (batch-milliseconds f count)))))
  (display " ")
  (display (string-length answer))
  (newline))
