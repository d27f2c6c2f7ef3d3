;;; Integrates a formula in x once, prints the number of characters in the answer, and then
;;; integrates it so many times more.
(import (scheme base) (scheme process-context) (scheme write) (ritt))

(match-let (((_ text (= string->number count)) (command-line))
            (f (expr text))
            (answer (infix (integrate f 'x))))
  (when (string-contains answer "integral(") (error "there is no closed form for" f))
  (display (string-length answer))
  (newline)
  (do ((n 0 (+ n 1))) ((= n count)) (integrate f 'x)))
