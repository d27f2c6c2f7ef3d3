;;; Searching, joining and splitting strings.

(define (string-index string wanted . start)
  "The first index, from start on, of a character that is or satisfies `wanted`, or #f."
  (let ((accept? (if (char? wanted) (lambda (char) (char=? char wanted)) wanted))
        (end (string-length string)))
    (let loop ((i (if (null? start) 0 (car start))))
      (cond ((= i end) #f)
            ((accept? (string-ref string i)) i)
            (else (loop (+ i 1)))))))

(define (string-prefix? prefix string)
  "Whether the string starts with the prefix."
  (let ((end (string-length prefix)))
    (and (<= end (string-length string)) (string-contains string prefix 0 end) #t)))

(define (string-suffix? suffix string)
  "Whether the string ends with the suffix."
  (let ((start (- (string-length string) (string-length suffix))))
    (and (>= start 0) (string-contains string suffix start) #t)))

(define (string-join strings . separator)
  "The strings in one, with the separator, a space by default, between them."
  (let ((separator (if (null? separator) " " (car separator)))
        (port (open-output-string)))
    (unless (list? strings)
      (raise-error 'type "string-join: argument 1 must be a list of strings" strings))
    (do ((rest strings (cdr rest))) ((null? rest) (get-output-string port))
      (unless (eq? rest strings)
        (write-string separator port))
      (write-string (car rest) port))))

(define (string-split text separator)
  "The parts of the text, empty ones too, between occurrences of a character or string."
  (let ((separator (if (char? separator) (string separator) separator)))
    (when (equal? separator "")
      (raise-error 'range "string-split: the separator is empty"))
    (let loop ((start 0) (parts '()))
      (let ((end (string-contains text separator start)))
        (if end
            (loop (+ end (string-length separator)) (cons (substring text start end) parts))
            (reverse (cons (string-copy text start) parts)))))))
