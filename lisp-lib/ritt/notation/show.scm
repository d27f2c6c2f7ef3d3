;;; Formulas in two dimensions.

(define unicode? (make-parameter #f))

;; Each sign in ASCII and in Unicode. The tall ones are as upright takes them.
(define signs
  '((open "(/|\\" "(⎛⎜⎝") (close ")\\|/" ")⎞⎟⎠")
    (open-list "[[[[" "[⎡⎢⎣") (close-list "]]]]" "]⎤⎥⎦")
    (open-floor #f "⌊⎢⎢⎣") (close-floor #f "⌋⎥⎥⎦") (bar "||||" "││││") (integral "//|/" "∫⌠⎮⌡")
    (rule "-" "─") (slope "/" "╱") (hook "\\" "╲") (pi "pi" "π") (inf "inf" "∞")
    (<= "<=" "≤") (>= ">=" "≥") (!= "!=" "≠")))

(define (sign name)
  (match (assq name signs)
    ((_ plain fancy) (if (unicode?) fancy plain))
    (#f (symbol->string name))))

(define (fenced open box close)
  (define (fence name) (upright (sign name) (box-height box) (box-baseline box)))
  (beside (fence open) box (fence close)))

(define (draw-as least datum)
  (if (as-strong? datum least) (draw datum) (fenced 'open (draw datum) 'close)))

(define (draw-items data)
  (if (null? data)
      (as-box "")
      (apply beside (cdr (append-map (lambda (datum) (list ", " (draw datum))) data)))))

(define (fraction-box above below)
  (let ((width (max (box-width above) (box-width below))))
    (stack (list above (make-string width (string-ref (sign 'rule) 0)) below)
           (box-height above) #t)))

(define (draw-exponent datum)
  "A quotient of numbers or names stays on one line."
  (match datum
    (('/ (and p (not (_ . _))) (and q (not (_ . _)))) (beside (draw p) "/" (draw q)))
    (('- (? (lambda (negated) (as-strong? negated 'product)) negated))
     (let ((box (draw-exponent negated)))
       (beside (minus-before box) box)))
    (_ (draw datum))))

(define (minus-before box)
  "A minus sign, which must not run into the bar of a fraction."
  (let ((line (list-ref (box-lines box) (box-baseline box))))
    (if (string-prefix? (sign 'rule) line) "- " "-")))

(define (power-box base exponent)
  (stack (list (beside (spaces (box-width base)) exponent) base)
         (+ (box-height exponent) (box-baseline base)) #f))

(define (root-box box)
  (let* ((height (box-height box))
         (stroke (map (lambda (row)
                        (string-append (if (= row 0) (sign 'hook) " ") (spaces row) (sign 'slope)
                                       (spaces (- height row 1))))
                      (iota height (- height 1) -1))))
    (stack (list (beside (spaces (+ height 1)) (make-string (box-width box) #\_))
                 (beside (stack stroke (box-baseline box) #f) box))
           (+ (box-baseline box) 1) #f)))

(define (integral-box integrand x lower upper)
  "The limits are lists of no box or one."
  (let* ((body (beside " " (draw-as 'operator integrand) " d" (draw x)))
         (above (max 1 (box-baseline body)))
         (stroke (upright (sign 'integral) (+ above 1 (max 1 (box-depth body))) above)))
    (beside (stack `(,@upper ,stroke ,@lower) (+ above (greatest box-height upper)) #t) body)))

(define (rootsum-box polynomial t summand)
  (beside (stack (list "___" (beside (sign 'hook) "  ") (beside (sign 'slope) "__")
                       (beside (draw t) ": " (draw `(= ,polynomial 0))))
                 1 #t)
          " " (draw-as 'operator summand)))

(define (term-sign term) (match term (('- _) " - ") (_ " + ")))
(define (unsigned term) (match term (('- negated) negated) (_ term)))

(define (draw datum)
  "The box of a layout, however wide."
  (match datum
    ((? symbol?) (as-box (if (variable? datum) (symbol->string datum) (sign datum))))
    ((? number?) (as-box (number->string datum)))
    (('+ first . terms)
     (apply beside (draw-as 'sum first)
            (append-map (lambda (term) (list (term-sign term) (draw-as 'operator (unsigned term))))
                        terms)))
    (('- negated) (let ((box (draw-as 'operator negated))) (beside (minus-before box) box)))
    (('* . factors)
     (apply beside (cdr (append-map (lambda (least factor)
                                      (list (match factor (('^ (? number?) _) "*") (_ " "))
                                            (draw-as least factor)))
                                    (factor-strengths factors) factors))))
    (('/ above below) (fraction-box (draw above) (draw below)))
    (('^ base exponent) (power-box (draw-as 'atom base) (draw-exponent exponent)))
    (('exp exponent) (power-box (as-box "e") (draw-exponent exponent)))
    (('sqrt radicand) (root-box (beside " " (draw radicand))))
    (('abs argument) (fenced 'bar (draw argument) 'bar))
    ((and ('floor argument) (? (lambda (_) (unicode?))))
     (fenced 'open-floor (draw argument) 'close-floor))
    (('list . items) (fenced 'open-list (draw-items items) 'close-list))
    (('integral f x . ends)
     (let-values (((lower upper) (split-at (map draw-exponent ends) (quotient (length ends) 2))))
       (integral-box f x lower upper)))
    (('rootsum polynomial t summand) (rootsum-box polynomial t summand))
    (((? relation? head) left right) (beside (draw left) " " (sign head) " " (draw right)))
    ((head . arguments)
     (beside (symbol->string head) (fenced 'open (draw-items arguments) 'close)))))

;;; A formula that is too wide falls into pieces, between which a line may end. What cannot be
;;; drawn across lines, such as a root, is written as infix writes it.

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
  "Print the formula in two dimensions. The option 'width gives the columns, by default those of the
terminal; 'unicode says whether signs beyond ASCII may be used, by default as the locale does."
  (let* ((options (parse-options 'show options '(width unicode)))
         (width (natural-argument 'show "width"
                                  (option-value options 'width (max least-width (output-width))))))
    (when (< width least-width) (raise-error 'range "show: the width must be at least 16" width))
    (parameterize ((unicode? (option-value options 'unicode (unicode-output?))))
      (print-box (fill-lines (pieces (written-form formula) width) width)))))
