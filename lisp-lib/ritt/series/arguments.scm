;;; The arguments that the procedures on series have in common.

(define (point-argument who formula x)
  "The expression for a point, which may be infinite and must be free of x. Errors name who."
  (let ((point (scalar-argument who formula)))
    (when (depends-on? point x)
      (argument-error who "the point must not depend on the variable" point))
    point))

(define greatest-degree 100000)

(define (degree-argument who n)
  "The object, which must be a degree that a series can be taken to. Errors name who."
  (when (> (natural-argument who "degree" n) greatest-degree)
    (raise-error 'range (string-append (symbol->string who) ": the degree is too large") n))
  n)
