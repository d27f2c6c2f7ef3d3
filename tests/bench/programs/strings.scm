;;; Building, scanning, splitting and reading text.
(import (scheme base) (scheme char) (scheme read) (scheme write))

(define (make-text count)
  (let ((port (open-output-string)))
    (do ((i 0 (+ i 1))) ((= i count) (get-output-string port))
      (write-string (string-append "word" (number->string (modulo (* i i) 997)) " ") port))))

(define (words text)
  (let loop ((start 0) (i 0) (found '()))
    (cond ((= i (string-length text)) (reverse found))
          ((char-whitespace? (string-ref text i))
           (loop (+ i 1) (+ i 1) (cons (substring text start i) found)))
          (else (loop start (+ i 1) found)))))

(define (count-digits port)
  (do ((char (read-char port) (read-char port))
       (count 0 (if (and (char<=? #\0 char) (char<=? char #\9)) (+ count 1) count)))
      ((eof-object? char) count)))

(define (mirror word)
  (list->string (reverse (map char-upcase (string->list word)))))

(define (doubled text limit)
  (if (> (string-length text) limit)
      (string-length text)
      (doubled (string-append (substring text 2 (string-length text)) "-" text) limit)))

(define (trial count)
  (let ((text (make-text count)))
    (+ (count-digits (open-input-string text))
       (apply + (map (lambda (word) (if (string<? (mirror word) "5") 1 0)) (words text)))
       (length (read (open-input-string (string-append "(" text ")"))))
       (doubled "abcdef" 200000))))

(write (do ((i 0 (+ i 1)) (sum 0 (+ sum (trial (+ 2000 i))))) ((= i 100) sum)))
