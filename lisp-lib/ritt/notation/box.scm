;;; Rectangles of text, and the ways to put them together.

(define-record-type box
  (make-box lines baseline width)
  box?
  (lines box-lines)
  ;; The index of the line on which neighbours are aligned.
  (baseline box-baseline)
  (width box-width))

(define (box-height box) (length (box-lines box)))
(define (box-depth box) (- (box-height box) (box-baseline box) 1))
(define (spaces count) (make-string count #\space))
(define (greatest measure boxes) (fold (lambda (box most) (max most (measure box))) 0 boxes))

(define (as-box item)
  (if (string? item) (make-box (list item) 0 (string-length item)) item))

(define (beside . items)
  "The boxes or strings from left to right, on one baseline."
  (let* ((boxes (map as-box items))
         (above (greatest box-baseline boxes))
         (below (greatest box-depth boxes)))
    (define (padded box)
      (let ((blank (spaces (box-width box))))
        (append (make-list (- above (box-baseline box)) blank)
                (box-lines box)
                (make-list (- below (box-depth box)) blank))))
    (make-box (apply map string-append (map padded boxes)) above (apply + (map box-width boxes)))))

(define (stack items baseline centred?)
  "The boxes or strings from top to bottom, centred or flush left."
  (let* ((boxes (map as-box items))
         (width (greatest box-width boxes)))
    (define (padded box)
      (let* ((room (- width (box-width box)))
             (left (if centred? (quotient room 2) 0)))
        (map (lambda (line) (string-append (spaces left) line (spaces (- room left))))
             (box-lines box))))
    (make-box (append-map padded boxes) baseline width)))

(define (upright glyphs height baseline)
  "A tall sign from a string of four characters: alone, at the top, between, and at the bottom."
  (define (glyph index) (string (string-ref glyphs index)))
  (make-box (if (= height 1)
                (list (glyph 0))
                `(,(glyph 1) ,@(make-list (- height 2) (glyph 2)) ,(glyph 3)))
            baseline 1))

(define (fill-lines pieces width)
  "One box with the pieces in order, as many on a line as fit. Blank lines part tall ones."
  (define (finish lines)
    (let ((tall? (> (greatest box-height lines) 1)))
      (stack (if tall? (cdr (append-map (lambda (line) (list "" line)) lines)) lines) 0 #f)))
  (let fill ((rest (cdr pieces)) (line (list (car pieces))) (used (box-width (car pieces)))
             (lines '()))
    (define (with-line) (cons (apply beside (reverse line)) lines))
    (cond ((null? rest) (finish (reverse (with-line))))
          ((<= (+ used (box-width (car rest))) width)
           (fill (cdr rest) (cons (car rest) line) (+ used (box-width (car rest))) lines))
          (else (fill (cdr rest) (list (car rest)) (box-width (car rest)) (with-line))))))

(define (print-box box)
  (for-each (lambda (line)
              (let trim ((end (string-length line)))
                (if (and (> end 0) (char=? (string-ref line (- end 1)) #\space))
                    (trim (- end 1))
                    (write-string line (current-output-port) 0 end)))
              (newline))
            (box-lines box)))
