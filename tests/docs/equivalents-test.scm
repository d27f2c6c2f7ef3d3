;;; Each call in the column for ritt, in the tables of equivalents, runs.
(import (scheme base) (scheme eval) (scheme read) (scheme repl) (ritt) (tests harness))

(define calls
  (append-map (lambda (line)
                (match (string-split line " | ")
                  ((_task ritt _maxima _sympy)
                   (filter (lambda (text) (string-prefix? "(" text)) (string-split ritt #\`)))
                  (_ '())))
              (string-split (read-text "docs/equivalents.md") #\newline)))

(define (run text)
  (parameterize ((current-output-port (open-output-string)))
    (eval (read (open-input-string text)) (interaction-environment))
    text))

(test-assert (> (length calls) 40))
(run "(import (ritt extend))")
(for-each (lambda (text) (test text (run text))) calls)

(test-report)
