;;; The terminal: history, colour, and what the special keys do.

(define (history-path)
  (cond ((get-environment-variable "RITT_HISTORY"))
        ((setting "HOME") => (lambda (home) (string-append home "/.ritt_history")))
        (else "")))

(define (takes-escapes?)
  (and (terminal? (current-output-port)) (not (member (setting "TERM") '(#f "dumb")))))

(define (coloured text hider)
  "The hider stands on both sides of each escape sequence."
  (if (and (takes-escapes?) (not (setting "NO_COLOR")))
      (string-append hider "\x1b;[36m" hider text hider "\x1b;[0m" hider)
      text))

(define (complete-text? text)
  (define lines (lines-of text))
  (define (next-line) (and (pair? lines) (let ((line (car lines))) (set! lines (cdr lines)) line)))
  (let next-entry ()
    (let ((line (next-line)))
      (or (not line)
          (let-values (((_lines complete?) (gather-entry line next-line)))
            (and complete? (next-entry)))))))

(define (new-line before)
  "A line end, and the indentation unless the text is being pasted or a string is open."
  (let ((nesting (fold nesting-after no-nesting (lines-of before))))
    (if (or (char-ready?) (nesting-closer nesting))
        "\n"
        (string-append "\n" (make-string (* 2 (+ 1 (max 1 (nesting-brackets nesting)))) #\space)))))

(define (word-before text delimiters)
  (let back ((i (string-length text)))
    (let ((c (char-at text (- i 1))))
      (if (or (not c) (char-whitespace? c) (one-of? c delimiters))
          (string-copy text i)
          (back (- i 1))))))

(define (common-prefix a b)
  (let next ((i 0))
    (if (and (char-at a i) (eqv? (char-at a i) (char-at b i))) (next (+ i 1)) (substring a 0 i))))

(define (print-in-columns strings)
  "Print the strings in rows that fit the terminal."
  (let* ((width (+ 2 (fold max 0 (map string-length strings))))
         (columns (max 1 (quotient (output-width) width)))
         (total (length strings)))
    (for-each (lambda (text position)
                (display text)
                (display (if (or (zero? (modulo position columns)) (= position total))
                             "\n"
                             (make-string (- width (string-length text)) #\space))))
              strings
              (iota total 1))))

(define (complete before)
  "Insert what all the names that fit have in common; if that is nothing, list them."
  (define (fitting word names) (filter (lambda (name) (string-prefix? word name)) names))
  (let* ((lisp-word (word-before before "()'`\","))
         (lisp-fits (if (and (eq? (entry-kind before) 'infix) (one-of? #\( before))
                        '()
                        (fitting lisp-word (visible-names))))
         (word (if (null? lisp-fits) (word-before lisp-word "+-*/^=[<>") lisp-word))
         (fits (if (null? lisp-fits) (fitting word (formula-names)) lisp-fits))
         (common (reduce common-prefix word fits)))
    (cond ((string=? word "") "  ")
          ((or (null? fits) (null? (cdr fits)) (> (string-length common) (string-length word)))
           (string-copy common (string-length word)))
          (else (newline) (print-in-columns fits) 'redraw))))

(define (pasted-text)
  "What comes before the terminal's mark for the end of a paste."
  (define end-mark (reverse (string->list "\x1b;[201~")))
  (let more ((taken '()))
    (let ((c (read-char)))
      (cond ((eof-object? c) "")
            ((and (eqv? c #\~) (>= (length taken) 5) (every eqv? end-mark (cons c taken)))
             (string-join (string-split (list->string (reverse (drop taken 5))) #\tab) "    "))
            (else (more (cons (if (eqv? c #\return) #\newline c) taken)))))))

(define (assist key before after)
  (case key
    ((enter) (if (complete-text? (string-append before after)) 'accept (new-line before)))
    ((tab) (complete before))
    ((up) (if (one-of? #\newline before) 'line-up 'older))
    ((down) (if (one-of? #\newline after) 'line-down 'newer))
    (else (pasted-text))))

(define (with-marked-pastes thunk)
  (define (send text) (when (takes-escapes?) (write-string text) (flush-output-port)))
  (dynamic-wind (lambda () (send "\x1b;[?2004h")) thunk (lambda () (send "\x1b;[?2004l"))))

(define (edited-lines)
  "The lines of the next text that the user enters; none after Ctrl-C, and #f at the end."
  (match (with-marked-pastes
          (lambda () (edit-line (string-append (coloured ">" "\x1;") " ") assist)))
    (#f (write-string "^C\n") '())
    ((? eof-object?) #f)
    (entered (let ((text (substring entered 0 (- (string-length entered)
                                                 (if (string-suffix? "\n" entered) 1 0)))))
               (when (last-visible text) (add-history! text (history-path)))
               (lines-of text)))))
