;;; A picture in text: Braille patterns with eight dots to a character, or else one mark to each.

;; The style of a layer is its place in the picture, from 0.
(define marks "*+ox#@")
(define colours '(34 31 32 35 36 33))

(define (tick-text range fraction)
  "The value at that fraction of the range, with no more digits than tell it from its neighbours."
  (let* ((unit (decimal-place (/ (range-span range) 200)))
         (value (value-at range fraction))
         (text (number->string (double (* unit (round (/ (exact value) unit)))))))
    (if (string-suffix? ".0" text) (string-copy text 0 (- (string-length text) 2)) text)))

(define (trace-strokes strokes width height dot!)
  "Call (dot! column row) along the strokes, on a grid whose row 0 is at the top."
  (define (line! a b)
    (let* ((wide (* (- (car b) (car a)) (- width 1)))
           (tall (* (- (cdr b) (cdr a)) (- height 1)))
           (count (+ 1 (exact (floor (max (abs wide) (abs tall)))))))
      (do ((k 0 (+ k 1))) ((> k count))
        (let ((column (exact (round (+ (* (car a) (- width 1)) (/ (* k wide) count)))))
              (row (exact (round (- (* (- 1 (cdr a)) (- height 1)) (/ (* k tall) count))))))
          (when (and (< -1 column width) (< -1 row height)) (dot! column row))))))
  (for-each (lambda (stroke) (for-each line! stroke (cons (car stroke) stroke))) strokes))

(define (braille-bit column row)
  (vector-ref #(1 8 2 16 4 32 64 128) (+ (* 2 (remainder row 4)) (remainder column 2))))

(define (painted text style colour?)
  (if colour?
      (string-append "\x1b;[" (number->string (list-ref colours (remainder style (length colours))))
                     "m" text "\x1b;[0m")
      text))

(define (mark style) (string (string-ref marks (remainder style (string-length marks)))))

(define (canvas-lines layers width height braille? colour?)
  (let ((dots (make-vector (* width height) 0))
        (owners (make-vector (* width height) #f))
        (wide (if braille? 2 1))
        (tall (if braille? 4 1)))
    (define (cell-text index)
      (match (vector-ref owners index)
        (#f " ")
        (style (painted (if braille?
                            (string (integer->char (+ #x2800 (vector-ref dots index))))
                            (mark style))
                        style colour?))))
    (define (dot! style column row)
      (let ((index (+ (* width (quotient row tall)) (quotient column wide))))
        (vector-set! owners index style)
        (vector-set! dots index (bitwise-ior (vector-ref dots index) (braille-bit column row)))))
    (for-each (lambda (strokes style)
                (trace-strokes strokes (* wide width) (* tall height)
                               (lambda (column row) (dot! style column row))))
              (map layer-strokes layers) (iota (length layers)))
    (list-tabulate height
                   (lambda (row)
                     (let ((cells (drop-while (lambda (index) (not (vector-ref owners index)))
                                              (iota width (- (* (+ row 1) width) 1) -1))))
                       (apply string-append (map cell-text (reverse cells))))))))

(define (print-picture picture width height unicode?)
  "The width counts all columns, and the height the rows within the frame."
  (let* ((layers (picture-layers picture))
         (several? (pair? (cdr layers)))
         (colour? (and several? (terminal? (current-output-port))))
         ;; Without colours, only marks tell curves apart.
         (braille? (and unicode? (or colour? (not several?))))
         (middle (quotient (- height 1) 2))
         (ticks (map (lambda (row)
                       (cons row (tick-text (picture-up picture) (- 1 (/ row (- height 1))))))
                     (list 0 middle (- height 1))))
         (margin (apply max (map (lambda (tick) (string-length (cdr tick))) ticks)))
         (inner (max 8 (- width margin 2))))
    (define (blank count) (make-string (max count 0) #\space))
    (define (glyph index) (string-ref (if unicode? "│┤└─" "|++-") index))
    (define (print . texts) (for-each write-string texts) (newline))
    (when (picture-title picture) (print (blank (+ margin 2)) (picture-title picture)))
    (for-each (lambda (line row)
                (let ((tick (match (assv row ticks) ((_ . text) text) (#f ""))))
                  (print (blank (- margin (string-length tick))) tick " "
                         (string (glyph (if (assv row ticks) 1 0))) line)))
              (canvas-lines layers inner height braille? colour?) (iota height))
    (print (blank (+ margin 1)) (string (glyph 2)) (make-string inner (glyph 3)))
    (let* ((left (tick-text (picture-across picture) 0))
           (right (tick-text (picture-across picture) 1))
           (name (picture-axis-label picture))
           (room (max 2 (- inner (string-length (string-append left name right))))))
      (print (blank (+ margin 2)) left (blank (quotient room 2)) name
             (blank (- room (quotient room 2))) right))
    (for-each (lambda (label style)
                (print (blank (+ margin 2)) (painted (if braille? "⠒⠒" (mark style)) style colour?)
                       " " label))
              (map layer-label layers) (iota (length layers)))))
