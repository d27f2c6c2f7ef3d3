;;; A series is an ordinary expression, with no order term. So that pade does not take the terms
;;; that were cut off for zeros, it bears a note of where it ends.

(define-record-type truncation
  (make-truncation variable point degree)
  truncation?
  (variable truncation-variable)
  (point truncation-point)
  (degree truncation-degree))

(define (truncated e x point degree)
  "The expression, noted as a series in x at the point that holds through this degree only."
  (with-note e (make-truncation x point degree)))

(define (truncation-of e x)
  "The truncation of e, if it is noted as a series in x; else #f."
  (let ((note (note-of e)))
    (and (truncation? note) (eq? (truncation-variable note) x) note)))
