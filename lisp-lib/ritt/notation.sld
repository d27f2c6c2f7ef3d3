;;; Formulas for people to read: in two dimensions, and in TeX.
(define-library (ritt notation)
  (export show tex)
  (import (scheme base) (scheme char) (scheme complex) (scheme inexact) (srfi 1) (ritt language)
          (ritt expression) (ritt host))
  (include "notation/written.scm" "notation/box.scm" "notation/draw.scm" "notation/show.scm"
           "notation/tex.scm"))
