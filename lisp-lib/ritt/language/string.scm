;;; Searching, joining and splitting strings.

(define string-index
  (case-lambda
    ((string wanted)
     "The first index, from start on, of a character that is the wanted one or satisfies that
predicate; or #f."
     (string-index string wanted 0))
    ((string wanted start)
     (let ((accept? (if (char? wanted) (lambda (char) (char=? char wanted)) wanted))
           (end (string-length string)))
       (unless (and (exact-integer? start) (<= 0 start end))
         (raise-error 'range "string-index: the start is out of range" start))
       (let loop ((i start))
         (cond ((= i end) #f)
               ((accept? (string-ref string i)) i)
               (else (loop (+ i 1)))))))))

(define (string-prefix? prefix string)
  "Whether the string starts with the prefix."
  (let ((end (string-length prefix)))
    (and (<= end (string-length string)) (string-contains string prefix 0 end) #t)))

(define (string-suffix? suffix string)
  "Whether the string ends with the suffix."
  (let ((start (- (string-length string) (string-length suffix))))
    (and (>= start 0) (string-contains string suffix start) #t)))

(define string-join
  (case-lambda
    ((strings)
     "The list of strings in one, with the separator, a space by default, between them."
     (string-join strings " "))
    ((strings separator)
     (unless (list? strings)
       (raise-error 'type "string-join: argument 1 must be a list of strings" strings))
     (let ((port (open-output-string)))
       (do ((rest strings (cdr rest))) ((null? rest) (get-output-string port))
         (unless (eq? rest strings)
           (write-string separator port))
         (write-string (car rest) port))))))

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
