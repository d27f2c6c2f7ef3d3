;;; Denesting square roots (Borodin, Fagin, Hopcroft and Tompa, 1985). The square root of a + b*r,
;;; where r^2 is in the field below, denests if a^2 - b^2*r^2 has a square root d there: it is then
;;; s + b*r/(2*s) with s^2 = (a + d)/2.

(define (square-roots-only? ring element)
  (every (lambda (v)
           (let ((relation (relation-of ring v)))
             (and (= (poly-degree relation v) 2)
                  (number? (- relation (square (poly-variable v)))))))
         (generators-under ring element)))

(define (flat-square-root ring element)
  "Some square root of the element, in square roots of rationals that the ring may gain; or #f."
  (if (number? element)
      (ring-reduce ring (to-ring ring (square-root element)))
      (let* ((v (last (poly-variables element)))
             (a (poly-coefficient element v 0))
             (rest (- element a))
             (d (flat-square-root ring (ring-reduce ring (- (square a) (square rest))))))
        (and d
             (every (lambda (u) (< u v)) (poly-variables d))
             (let ((s (flat-square-root ring (/ (+ a d) 2))))
               (and s (ring-normalize ring (+ s (/ rest (* 2 s))))))))))

(define (some-square-root u)
  (let* ((ring (make-ring '() (list u)))
         (element (ring-normalize ring (to-ring ring u))))
    (and (square-roots-only? ring element)
         (let ((root (flat-square-root ring element)))
           (and root (from-ring ring root))))))

(define (denest-square-root u)
  "The principal square root of u without nested radicals, where u is a sum of rational multiples
of square roots of rationals; #f if none is found. It may hold one fourth root of a rational."
  (define (through radical)
    (let ((root (some-square-root (/ u radical))))
      (and root (multiply-out (* root (square-root radical))))))
  (and (algebraic-number? u)
       (let ((root (any through
                        (cons 1 (filter (lambda (e) (and (radical? e) (number? (base-of e))))
                                        (map without-numeric-factor (flat-terms u)))))))
         (match (and root (not (eq? root 0)) (approximate (/ root (square-root u)) '() 16))
           (#f #f)
           (ratio (if (positive? (real-part ratio)) root (- root)))))))
