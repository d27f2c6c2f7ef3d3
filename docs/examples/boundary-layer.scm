;;; The boundary layer at a stagnation point, set moving at once in a magnetic field of strength N.
;;; This is section 3 of Yokoo, Koeda and Katagiri, "Symbolic Manipulation of the Error Function and
;;; Related Functions" (1984). The terms f0, f1, ... of the stream function solve
;;;
;;;     f''' + 2*eta*f'' - 4*i*f' = R_i,    f(0) = f'(0) = 0,    f'(inf) = 1 for i = 0, else 0,
;;;
;;; and the friction at the wall needs each f''(0).
;;;
;;;     ritt docs/examples/boundary-layer.scm [LAST]     through i = LAST, which is 2 unless given

(define (slope f) (diff f 'eta))

(define (right-side earlier)
  "R_i, from the list of f_(i-1) down to f_0."
  (let ((convection (apply + (map (lambda (f g) (- (* f (diff g 'eta 2)) (* (slope f) (slope g))))
                                  earlier
                                  (reverse earlier)))))
    (match earlier
      (() 0)
      ((f0) (* -4 (+ 1 convection (* 'N (- 1 (slope f0))))))
      ((previous . _) (* -4 (- convection (* 'N (slope previous))))))))

(define (next-term earlier)
  (let* ((i (length earlier))
         (equation `(= (- "f''' + 2*eta*f''" (* 4 ,i "f'")) ,(right-side earlier)))
         (conditions (list "f(0) = 0" "f'(0) = 0" (if (= i 0) "f'(inf) = 1" "f'(inf) = 0"))))
    (subst 'f (dsolve equation 'f 'eta conditions))))

(define (print . items)
  (for-each display items)
  (newline))

(define (report i f)
  (let ((friction (expand (subst (diff f 'eta 2) 'eta 0))))
    (when (= i 1) (print "f1' = " (infix (erf-normal-form (slope f) 'eta))))
    (print "f" i "''(0) = " (infix (apart friction 'N)))
    (print "  at N = 0, 1, 2: " (map (lambda (n) (numeric (subst friction 'N n) 9)) '(0 1 2)))))

(define last-index
  (match (cdr (command-line))
    (() 2)
    (((= string->number (? exact-integer? (not (? negative?)) n))) n)
    (other (error "usage: boundary-layer.scm [LAST], where LAST is 0 or more" other))))

(define terms
  (fold (lambda (i earlier)
          (let ((f (next-term earlier)))
            (report i f)
            (cons f earlier)))
        '()
        (iota (+ last-index 1))))
