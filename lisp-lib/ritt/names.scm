;;; The names in sight, and suggestions for a misspelt one.

(define (kind-of name)
  "What the name is bound to at the prompt or in the program: syntax, procedure, variable or #f."
  (binding-kind name (interaction-environment)))

(define (sorted-set strings)
  (fold-right (lambda (text rest)
                (if (and (pair? rest) (string=? text (car rest))) rest (cons text rest)))
              '()
              (sort strings string<?)))

(define (visible-names)
  "The names that are bound at the prompt or in the program, as sorted strings."
  (sorted-set (map symbol->string (environment-names (interaction-environment)))))

(define (with-function-names strings)
  (sorted-set (append (map (lambda (signature) (symbol->string (car signature)))
                           (function-signatures))
                      strings)))

(define (all-names)
  "The visible names and those of the functions in formulas, as sorted strings."
  (with-function-names (visible-names)))

(define (replace-character text old new)
  "The text with each character old replaced by new."
  (string-map (lambda (c) (if (char=? c old) new c)) text))

(define (formula-names)
  "The names that infix at the prompt can use, as sorted strings: _ stands for - in them."
  (with-function-names
   (filter-map (lambda (name)
                 (and (not (string-index name (lambda (c) (string-index "?!>*/=<+" c))))
                      (replace-character name #\- #\_)))
               (visible-names))))

(define (edit-distance a b)
  "The fewest insertions, deletions, replacements and swaps of neighbours that turn a into b:
the table of Wagner and Fischer, a row at a time, with Damerau's swaps."
  (let ((width (+ (string-length b) 1)))
    (let next-row ((i 1) (above (list->vector (iota width))) (two-above #f))
      (if (> i (string-length a))
          (vector-ref above (- width 1))
          (let ((row (make-vector width i)))
            (define (same? i j) (char-ci=? (string-ref a (- i 1)) (string-ref b (- j 1))))
            (do ((j 1 (+ j 1))) ((= j width))
              (vector-set! row j
                           (min (+ (vector-ref above j) 1)
                                (+ (vector-ref row (- j 1)) 1)
                                (+ (vector-ref above (- j 1)) (if (same? i j) 0 1))
                                (if (and (> i 1) (> j 1) (same? i (- j 1)) (same? (- i 1) j))
                                    (+ (vector-ref two-above (- j 2)) 1)
                                    (+ i j)))))
            (next-row (+ i 1) row above))))))

(define (nearest-names word names)
  "Up to three of the names, all strings, that are closest to the word, if any is close."
  (let* ((reach (min 3 (quotient (+ (string-length word) 1) 4)))
         (scored (filter-map
                  (lambda (name)
                    (and (<= (abs (- (string-length name) (string-length word))) reach)
                         (not (string=? name word))
                         (cons (edit-distance word name) name)))
                  names))
         (least (fold min reach (map car scored)))
         (nearest (filter-map (lambda (entry) (and (= (car entry) least) (cdr entry))) scored)))
    (take nearest (min 3 (length nearest)))))

(define (did-you-mean names)
  "A question that offers the names, which are strings."
  (string-append "Did you mean " (string-join names " or ") "?"))

(define (advice-on-unbound name)
  "What to add to the report of an unbound name: a line, or the empty string."
  (let* ((word (symbol->string name))
         (names (nearest-names word (visible-names))))
    (cond ((or (memq name '(pi inf))
               (and (= (string-length word) 1) (char-alphabetic? (string-ref word 0))))
           (string-append "In Lisp the symbol is written '" word ".\n"))
          ((pair? names) (string-append (did-you-mean names) "\n"))
          (else ""))))
