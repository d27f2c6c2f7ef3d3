;;; abs, sign and floor, in a region where they have no corner and no jump.

(define (step? e) "Whether e is a call of abs, sign or floor." (memq (head-of e) '(abs sign floor)))

(define (step-formula e sign floor-of)
  "The formula that such a call has in a region, or #f. (sign u) is as for complex-parts, and
(floor-of u) is the floor of a real u there."
  (match (cons (head-of e) (complex-parts (argument-of e) sign))
    ((_ . #f) #f)
    (('floor u . 0) (floor-of u))
    (('floor real . imaginary) (+ (floor-of real) (* 'i (floor-of imaginary))))
    (('sign u . 0) (sign u))
    (('abs u . 0) (let ((side (sign u))) (and side (* side u))))
    (('sign . parts) (/ (argument-of e) (square-root (tidy (parts-norm parts)))))
    (('abs . parts) (square-root (tidy (parts-norm parts))))))

(define (floor-beside u c sign)
  "The floor of a real u that tends to c."
  (let ((whole (call 'floor c)))
    (if (and (decide-zero (- c whole))
             (negative? (or (sign (- u c)) (give-up "cannot tell the side of a jump of floor" u))))
        (- whole 1)
        whole)))
