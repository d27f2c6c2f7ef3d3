;;; Entries: where one ends, and whether it is Lisp, a command or infix.

(define (skip-blanks text start)
  (or (string-index text (lambda (c) (not (or (char-whitespace? c) (char=? c #\xFEFF)))) start)
      (string-length text)))

(define (char-at text index) (and (< -1 index (string-length text)) (string-ref text index)))
(define (one-of? c characters) (and c (string-index characters c) #t))

(define (lines-of text) (string-split text #\newline))

(define (last-visible text)
  (let back ((i (- (string-length text) 1)))
    (if (and (>= i 0) (char-whitespace? (string-ref text i))) (back (- i 1)) (char-at text i))))

;; How far a Lisp text is from complete.
(define-record-type nesting
  (make-nesting brackets comments closer)
  nesting?
  (brackets nesting-brackets)
  (comments nesting-comments)
  (closer nesting-closer)) ; The character that ends the open string or symbol, or #f.

(define no-nesting (make-nesting 0 0 #f))

(define (nesting-after line nesting)
  (let scan ((i 0) (brackets (nesting-brackets nesting)) (comments (nesting-comments nesting))
             (closer (nesting-closer nesting)))
    (let ((c (char-at line i)) (next (char-at line (+ i 1))))
      (cond ((not c) (make-nesting brackets comments closer))
            (closer (scan (+ i (if (eqv? c #\\) 2 1)) brackets 0
                          (and (not (eqv? c closer)) closer)))
            ((and (eqv? c #\#) (eqv? next #\|)) (scan (+ i 2) brackets (+ comments 1) #f))
            ((> comments 0)
             (if (and (eqv? c #\|) (eqv? next #\#))
                 (scan (+ i 2) brackets (- comments 1) #f)
                 (scan (+ i 1) brackets comments #f)))
            ((and (eqv? c #\#) (eqv? next #\\)) (scan (+ i 3) brackets 0 #f))
            ((and (eqv? c #\#) (eqv? next #\;)) (scan (+ i 2) brackets 0 #f))
            (else (case c
                    ((#\;) (make-nesting brackets 0 #f))
                    ((#\" #\|) (scan (+ i 1) brackets 0 c))
                    ((#\() (scan (+ i 1) (+ brackets 1) 0 #f))
                    ((#\)) (scan (+ i 1) (- brackets 1) 0 #f))
                    (else (scan (+ i 1) brackets 0 #f))))))))

(define (open? nesting)
  (or (> (nesting-brackets nesting) 0) (> (nesting-comments nesting) 0) (nesting-closer nesting)))

(define (after-group text start)
  "The index after the bracket that closes the one at start; #f if a string or a quote comes first."
  (let scan ((i (+ start 1)) (depth 1))
    (match (char-at text i)
      ((or #f #\" #\# #\;) #f)
      (#\( (scan (+ i 1) (+ depth 1)))
      (#\) (if (= depth 1) (+ i 1) (scan (+ i 1) (- depth 1))))
      (_ (scan (+ i 1) depth)))))

(define (first-word text)
  "Two values: the text up to a blank or a bracket, and what follows, without leading blanks."
  (let* ((start (skip-blanks text 0))
         (end (or (string-index text (lambda (c) (or (char-whitespace? c) (one-of? c "();"))) start)
                  (string-length text))))
    (values (substring text start end) (string-copy text (skip-blanks text end)))))

(define (misspelt-name? word)
  "Whether an unbound word is more like a Lisp name than like a formula, as x-1 and a-b are."
  (and (not (string-index word (lambda (c) (not (or (char-alphabetic? c) (one-of? c "-?!>"))))))
       (any (lambda (part) (and (> (string-length part) 2) (not (string=? part "inf"))))
            (string-split word #\-))))

(define naming-commands '("help" "apropos" "source" "trace" "untrace" "reload"))
(define wrapping-commands '("time" "profile" "explain"))

(define (command? word rest)
  (and (or (member word naming-commands) (member word wrapping-commands))
       (eq? (kind-of (string->symbol word)) 'syntax)
       (not (string-prefix? ":=" rest))))

(define (entry-kind line)
  "One of lisp, command and infix, for the entry that starts with this line."
  (let-values (((start) (skip-blanks line 0))
               ((word rest) (first-word line)))
    (cond ((eqv? (char-at line start) #\()
           (let ((end (after-group line start)))
             (if (and end (one-of? (char-at line (skip-blanks line end)) "+-*/^=<>!²³−·×"))
                 'infix
                 'lisp)))
          ((or (string=? word "") (one-of? (char-at word 0) "'`\"#|,")) 'lisp)
          ((command? word rest) 'command)
          ((and (member word '("exit" "quit")) (string=? rest "")) 'command)
          ((eqv? (char-at line (+ start (string-length word))) #\() 'infix)
          ((or (string=? rest "") (string-prefix? ";" rest))
           (if (or (string->number word) (kind-of (string->symbol word)) (misspelt-name? word))
               'lisp
               'infix))
          ((and (one-of? (char-at rest 0) "('\"#0123456789")
                (or (string->number word) (eq? (kind-of (string->symbol word)) 'variable)))
           'lisp)
          (else 'infix))))

(define (without-comment line) (substring line 0 (or (string-index line #\;) (string-length line))))

(define (gather-entry line next-line)
  "Two values: the lines of the entry that starts with this one, and whether it is complete.
(next-line) gives each further line, or #f. Infix goes on after an operator, a comma or a bracket
that opens, so that a forgotten closing bracket is reported at once."
  (define lisp?
    (let-values (((word rest) (first-word line)))
      (eq? (entry-kind (if (and (command? word rest) (not (infix-call? line word))) rest line))
           'lisp)))
  (let more ((lines (list line)) (nesting (if lisp? (nesting-after line no-nesting) no-nesting)))
    (let* ((goes-on? (if lisp?
                         (open? nesting)
                         (one-of? (last-visible (without-comment (car lines))) "+-*/^=,([")))
           (next (and goes-on? (next-line))))
      (if next
          (more (cons next lines) (if lisp? (nesting-after next nesting) nesting))
          (values (reverse lines) (not goes-on?))))))

(define (infix-call? text word)
  (eqv? (char-at text (+ (skip-blanks text 0) (string-length word))) #\())

(define (entry->forms text line-number)
  "The list of the forms that the entry stands for."
  (define (as-infix)
    (list (infix->form (string-join (map without-comment (lines-of text)) "\n"))))
  (let-values (((word rest) (first-word text)))
    (case (entry-kind text)
      ((lisp) (read-forms text "prompt" line-number))
      ((infix) (as-infix))
      (else (let ((command (string->symbol word)))
              (cond ((memq command '(exit quit)) '((exit)))
                    ((member word naming-commands)
                     (let ((operands (read-forms rest "prompt" line-number)))
                       (list (cons command
                                   (if (and (infix-call? text word) (not (eq? command 'reload)))
                                       (car operands)
                                       operands)))))
                    ((infix-call? text word) (as-infix))
                    (else (list (cons command (entry->forms rest line-number))))))))))
