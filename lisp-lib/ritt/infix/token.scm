;;; The tokens of a formula.

;; The kind is number, superscript, name, end, or the operator or bracket as a string.
(define-record-type token
  (make-token kind value start end)
  token?
  (kind token-kind)
  (value token-value)
  (start token-start)
  (end token-end))

(define (reading-error text position . pieces)
  "Raise an error that shows the text near the position, with a caret under it."
  (let* ((from (max 0 (- position 50)))
         (to (min (string-length text) (+ position 30)))
         (excerpt (string-map (lambda (c) (if (char-whitespace? c) #\space c))
                              (substring text from to))))
    (raise-error 'read
                 (string-append "column " (number->string (+ position 1)) " of the formula: "
                                (apply string-append pieces) "\n    " excerpt "\n    "
                                (make-string (- position from) #\space) "^"))))

;; Longer spellings come before their prefixes.
(define operator-spellings
  '(("+" . "+") ("-" . "-") ("**" . "^") ("*" . "*") ("/" . "/") ("^" . "^") ("(" . "(")
    (")" . ")") ("," . ",") ("[" . "[") ("]" . "]") ("==" . "=") ("=" . "=") ("<=" . "<=")
    (">=" . ">=") ("<" . "<") (">" . ">") ("!=" . "!=") ("!" . "!") ("−" . "-") ("–" . "-")
    ("×" . "*") ("·" . "*") ("⋅" . "*") ("÷" . "/") ("√" . "√") ("≤" . "<=") ("≥" . ">=")
    ("≠" . "!=")))

(define superscripts '(#\⁰ #\¹ #\² #\³ #\⁴ #\⁵ #\⁶ #\⁷ #\⁸ #\⁹))
(define primes '((#\' . "'") (#\′ . "'") (#\’ . "'") (#\″ . "''") (#\‴ . "'''")))
(define constant-signs '((#\π . pi) (#\∞ . inf)))
(define infinity-spellings '(oo infinity Infinity))
(define greatest-decimal-exponent 1000000)

(define (digit? c) (char<=? #\0 c #\9))
(define (blank? c) (or (char-whitespace? c) (memv c '(#\x200B #\xFEFF))))
(define (name-start? c)
  (and (or (char-alphabetic? c) (char=? c #\_))
       (not (assv c constant-signs))
       ;; Modifier letters such as a raised n look like exponents.
       (not (or (char<=? #\x2B0 c #\x2FF) (char<=? #\x2070 c #\x207F)))))

(define (char-at text position)
  (if (< position (string-length text)) (string-ref text position) #\null))

(define (skip accept? text position)
  (if (and (< position (string-length text)) (accept? (string-ref text position)))
      (skip accept? text (+ position 1))
      position))

(define (scan-number text start)
  (let* ((point (skip digit? text start))
         (fraction-end (if (char=? (char-at text point) #\.) (skip digit? text (+ point 1)) point))
         (digits-start (+ fraction-end
                          (if (memv (char-at text (+ fraction-end 1)) '(#\+ #\-)) 2 1)))
         (scaled? (and (memv (char-at text fraction-end) '(#\e #\E))
                       (digit? (char-at text digits-start))))
         (end (if scaled? (skip digit? text digits-start) fraction-end)))
    (when (and scaled?
               (> (string->number (substring text digits-start end)) greatest-decimal-exponent))
      (reading-error text fraction-end "the exponent of this number is too large"))
    (when (char=? (char-at text end) #\_)
      (reading-error text end "the digits of a number cannot be grouped"))
    (make-token 'number (string->number (string-append "#e" (substring text start end))) start
                end)))

(define (scan-superscript text start)
  (let* ((negative? (char=? (char-at text start) #\⁻))
         (from (if negative? (+ start 1) start))
         (end (skip (lambda (c) (memv c superscripts)) text from))
         (value (fold (lambda (c value)
                        (+ (* value 10) (list-index (lambda (d) (char=? c d)) superscripts)))
                      0
                      (string->list text from end))))
    (when (= from end) (reading-error text start "a raised minus needs raised digits"))
    (make-token 'superscript (if negative? (- value) value) start end)))

(define (scan-name text start)
  (let* ((stem-end (skip (lambda (c) (or (name-start? c) (digit? c))) text start))
         (end (skip (lambda (c) (assv c primes)) text stem-end))
         (marks (map (lambda (c) (cdr (assv c primes))) (string->list text stem-end end)))
         (name (string->symbol (apply string-append (substring text start stem-end) marks))))
    (make-token 'name (if (memq name infinity-spellings) 'inf name) start end)))

(define (scan-operator text start)
  (define (spelled-here? entry)
    (let ((spelling (car entry)))
      (and (char=? (string-ref spelling 0) (string-ref text start))
           (or (= (string-length spelling) 1)
               (char=? (string-ref spelling 1) (char-at text (+ start 1)))))))
  (match (find spelled-here? operator-spellings)
    ((spelling . operator) (make-token operator #f start (+ start (string-length spelling))))
    (#f (reading-error text start "unexpected character " (string (string-ref text start))
                       (case (string-ref text start)
                         ((#\|) "; write abs(x)")
                         ((#\{ #\}) "; group with ( and )")
                         ((#\%) "; the constants are pi, e, i and inf")
                         ((#\') "; only a name can have a prime")
                         ((#\:) "; at the prompt, := names a formula")
                         ((#\°) "; angles are in radians, so write *pi/180")
                         (else ""))))))

(define (scan-token text position)
  "The first token at or after the position."
  (let* ((start (skip blank? text position))
         (c (char-at text start)))
    (cond ((= start (string-length text)) (make-token 'end #f start start))
          ((or (digit? c) (and (char=? c #\.) (digit? (char-at text (+ start 1)))))
           (scan-number text start))
          ((name-start? c) (scan-name text start))
          ((assv c constant-signs) =>
           (lambda (sign) (make-token 'name (cdr sign) start (+ start 1))))
          ((or (memv c superscripts) (char=? c #\⁻)) (scan-superscript text start))
          (else (scan-operator text start)))))

(define (spelled-name symbol)
  "The name that the text of the symbol is read as, or #f if that text is not just one name."
  (let* ((text (symbol->string symbol))
         (c (char-at text 0))
         (token (and (or (name-start? c) (assv c constant-signs)) (scan-token text 0))))
    (and token (= (token-end token) (string-length text)) (token-value token))))
