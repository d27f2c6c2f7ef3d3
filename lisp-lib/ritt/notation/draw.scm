;;; The box that shows a formula in two dimensions.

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
