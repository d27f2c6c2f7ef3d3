;;; The tape: recurrences on rows of coefficients. builtins/numeric/tape.h gives their meaning.

;; The operands are the numbers of rows; those that the operation does not use are 0.
(define-record-type recurrence
  (make-recurrence operation w a b p q)
  recurrence?
  (operation recurrence-operation)
  (w recurrence-w)
  (a recurrence-a)
  (b recurrence-b set-recurrence-b!)
  (p recurrence-p set-recurrence-p!)
  (q recurrence-q))

;; The inputs are the symbols of the first rows; the literals are a list of (row . constant). Guards
;; and limiters are lists of rows, and the others lists of recurrences.
(define-record-type tape
  (new-tape inputs row-count literals constants series slopes guards limiters)
  tape?
  (inputs tape-inputs)
  (row-count tape-row-count)
  (literals tape-literals)
  (constants tape-constants)
  (series tape-series)
  (slopes tape-slopes)
  (guards tape-guards)
  (limiters tape-limiters))

(define (tape-input-row tape name)
  "The number of the row of this input, which is also its index in a point; or #f."
  (list-index (lambda (input) (eq? input name)) (tape-inputs tape)))
