;;; The terms of an expansion, as expressions.

;; It stands for exp(key)*wave times the sum of its terms. The wave is 1, a sine or a cosine, and
;; the terms are a rising list of (exponent . coefficient) that are not zero.
(define-record-type block
  (make-block key wave terms)
  block?
  (key block-key)
  (wave block-wave)
  (terms block-terms))

(define (oscillating-parts scale part)
  "The part as a list of ((real key . wave) . series), where the wave is 1, a sine or a cosine."
  (match-let (((key . s) part))
    (match (and (depends-on? key 'i) (parts-near scale key))
      ((real . angle)
       (let* ((sign (if (looks-negative? (multiply-out angle)) -1 1))
              (angle (multiply-out (* sign angle))))
         (list (cons (cons real (call 'cos angle)) s)
               (cons (cons real (call 'sin angle))
                     (series-scale s (to-coefficient scale (* sign 'i)) 0)))))
      (#f (list (cons (cons key 1) s))))))

(define (expansion-blocks scale e degree)
  "e through the degree, as a list of blocks whose sum it is."
  (define (entry term)
    (let ((c (from-coefficient scale (term-coefficient term))))
      (and (not (known-zero? c))
           (cons (from-coefficient scale (term-exponent term))
                 (if (number? c)
                     c
                     (from-ring-compact (scale-ring scale)
                                        (normalized scale (term-coefficient term))))))))
  (define (block-of part)
    (match-let ((((key . wave) . s) part))
      (make-block key wave (filter-map entry (series-through s degree)))))
  (map block-of
       (add-expansions (map (lambda (part) (oscillating-parts scale part))
                            (if (dropping-small-parts)
                                (list (single-part scale e))
                                (expansion-of scale e))))))
