;;; Formulas on lines of a given width. One that is too wide falls into pieces, between which a line
;;; may end. What cannot be drawn across lines, such as a root, is written as infix writes it.

(define (pieces datum width)
  "A list of boxes, none wider than width, that show the layout when read in order."
  (let ((box (draw datum)))
    (if (<= (box-width box) width) (list box) (broken datum width))))

(define (wrapped before least datum after width)
  "The pieces of a layout in a place that needs this strength, between two strings."
  (let ((box (beside before (draw-as least datum) after)))
    (cond ((<= (box-width box) width) (list box))
          ((as-strong? datum least) (attach before datum after width))
          (else (attach (string-append before "(") datum (string-append ")" after) width)))))

(define least-width 16)

(define (attach before datum after width)
  (let ((room (- width (string-length before) (string-length after))))
    (if (< room least-width)
        (append (text-pieces before width) (pieces datum width) (text-pieces after width))
        (match (pieces datum room)
          ((only) (list (beside before only after)))
          ((first middle ... final) `(,(beside before first) ,@middle ,(beside final after)))))))

(define (text-pieces text width)
  "A backslash ends each line that a long number or name runs over."
  (let cut ((start 0))
    (if (<= (- (string-length text) start) width)
        (list (as-box (string-copy text start)))
        (cons (beside (substring text start (+ start width -1)) "\\") (cut (+ start width -1))))))

(define (item-pieces open items close width)
  (append-map (lambda (item index)
                (wrapped (if (= index 0) open "") 'relation item
                         (if (= index (- (length items) 1)) close ", ") width))
              items (iota (length items))))

(define (broken datum width)
  (match datum
    ((? symbol?) (text-pieces (symbol->string datum) width))
    ((? number?) (text-pieces (number->string datum) width))
    (('+ first . terms)
     (append (pieces first width)
             (append-map (lambda (e) (wrapped (term-sign e) 'operator (unsigned e) "" width))
                         terms)))
    (('- negated) (wrapped "- " 'operator negated "" width))
    (('* first . factors)
     (append (wrapped "" 'product first "" width)
             (append-map (lambda (factor) (wrapped " * " 'product factor "" width)) factors)))
    (('/ above below)
     (list (fraction-box (fill-lines (pieces above width) width)
                         (fill-lines (pieces below width) width))))
    (('^ base exponent)
     (append (wrapped "" 'atom base "" width) (wrapped "^" 'atom exponent "" width)))
    (('list . items) (item-pieces "[" items "]" width))
    (((? relation? head) left right)
     (append (pieces left width)
             (wrapped (string-append " " (sign head) " ") 'sum right "" width)))
    ((head . arguments)
     (item-pieces (string-append (symbol->string head) "(") arguments ")" width))))

(define (show formula . options)
  "Print the formula in two dimensions, broken into lines where it is too wide.
  'width    the number of columns, at least 16; by default that of the terminal
  'unicode  whether signs beyond ASCII may be used; by default as the locale says"
  (let* ((options (parse-options 'show options '(width unicode)))
         (width (natural-argument 'show "width"
                                  (option-value options 'width (max least-width (output-width))))))
    (when (< width least-width) (raise-error 'range "show: the width must be at least 16" width))
    (parameterize ((unicode? (option-value options 'unicode (unicode-output?))))
      (print-box (fill-lines (pieces (written-form formula) width) width)))))
