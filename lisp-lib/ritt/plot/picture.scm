;;; A picture: the strokes of some curves within two ranges, ready for either kind of output.

;; The curves of one label, as a list of strokes.
(define-record-type layer
  (make-layer label strokes)
  layer?
  (label layer-label)
  (strokes layer-strokes))

;; The title may be #f. Across and up are the ranges of the axes.
(define-record-type picture
  (make-picture title axis-label across up layers)
  picture?
  (title picture-title)
  (axis-label picture-axis-label)
  (across picture-across)
  (up picture-up)
  (layers picture-layers))

(define (strokes curve across up)
  "The curve as lists of spots to be joined, in fractions of the two ranges. Neighbours that stay
far apart however close their parameters come are not joined: so poles and jumps leave gaps."
  (define done '())
  (define stroke '())
  (define budget 0)
  (define (scaled spot)
    (and spot (cons (clamp -1. (fraction-of across (car spot)) 2.)
                    (clamp -1. (fraction-of up (cdr spot)) 2.))))
  (define (lift!)
    (unless (null? stroke) (set! done (cons (reverse stroke) done)))
    (set! stroke '()))
  (define (add! spot) (if spot (set! stroke (cons spot stroke)) (lift!)))
  (define (close? a b)
    (define (gap part) (abs (- (clamp -0.05 (part a) 1.05) (clamp -0.05 (part b) 1.05))))
    (< (+ (gap car) (gap cdr)) 0.025))
  (define (join! s a t b depth)
    (cond ((if (and a b) (or (close? a b) (<= budget 0)) (or (eq? a b) (> depth 10))) (add! b))
          ((> depth 24) (lift!) (add! b))
          (else (let* ((middle (/ (+ s t) 2)) (spot (scaled ((curve-locate curve) middle))))
                  (set! budget (- budget 1))
                  (join! s a middle spot (+ depth 1))
                  (join! middle spot t b (+ depth 1))))))
  (let ((samples (curve-samples curve)))
    (add! (scaled (cdar samples)))
    (for-each (lambda (left right)
                (set! budget 200)
                (join! (car left) (scaled (cdr left)) (car right) (scaled (cdr right)) 0))
              samples (cdr samples)))
  (lift!)
  (reverse done))

(define (plain-text text)
  (unless (string? text) (argument-error 'plot "the title must be a string" text))
  (string-map (lambda (c) (if (or (char<? c #\space) (char<=? #\delete c #\x9f)) #\space c)) text))

(define (curves->picture curves against across options)
  "The horizontal axis shows the formula against, over the range across or else one that fits."
  (define labels (delete-duplicates (map curve-label curves)))
  (define (labelled label) (filter (lambda (curve) (string=? (curve-label curve) label)) curves))
  (when (null? curves) (raise-error 'range "plot: there is nothing to draw"))
  (for-each (lambda (label)
              (unless (any cdr (append-map curve-samples (labelled label)))
                (raise-error 'range
                             (string-append "plot: " label " has no real value in the range"))))
            labels)
  (let ((across (or across (fitting-range curves car)))
        (up (match (assq 'range options)
              ((_ . ends) (range-argument ends))
              (#f (fitting-range curves cdr)))))
    (make-picture (and (assq 'title options) (plain-text (option-value options 'title #f)))
                  (plain-text (infix against)) across up
                  (map (lambda (label)
                         (make-layer (plain-text label)
                                     (append-map (lambda (curve) (strokes curve across up))
                                                 (labelled label))))
                       labels))))
