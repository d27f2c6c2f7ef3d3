;;; Identifiers that the target language accepts, and that stay distinct there.

(define common-words
  '(exp log sqrt sin cos tan asin acos atan sinh cosh tanh asinh acosh atanh erf erfc floor gamma
    abs if else do while case return))

(define c-words
  '(alignas alignof asm auto bool break char complex const constexpr continue default double enum
    errno extern false float for goto inline int linux long main math_errhandling nullptr register
    restrict short signed sizeof static static_assert struct switch thread_local true typedef typeof
    union unix unsigned void volatile double_t float_t fabs pow tgamma jn yn i386))

;; Fortran reserves no words, but a variable hides the intrinsic function of its name.
(define fortran-words '(sign merge aint bessel_jn bessel_yn))

(define (reserved? language text)
  (if (eq? language 'fortran)
      (memq (string->symbol (string-downcase text)) (append common-words fortran-words))
      (or (memq (string->symbol text) (append common-words c-words))
          ;; These may be macros of the C library.
          (and (not (string-suffix? "_" text))
               (or (string-prefix? "M_" text)
                   (and (> (string-length text) 2)
                        (every char-upper-case? (string->list text 0 3))))))))

(define (ascii-letter? c) (or (char<=? #\a c #\z) (char<=? #\A c #\Z)))

(define (plain-spelling symbol)
  "y' becomes y_p, and a sign beyond ASCII becomes u with its code."
  (let* ((text (apply string-append
                      (map (lambda (c)
                             (cond ((or (ascii-letter? c) (char<=? #\0 c #\9) (char=? c #\_))
                                    (string c))
                                   ((char=? c #\') "_p")
                                   (else (string-append "u"
                                                        (number->string (char->integer c) 16)))))
                           (string->list (symbol->string symbol)))))
         (text (string-copy text 0 (min 28 (string-length text)))))
    (if (and (positive? (string-length text)) (ascii-letter? (string-ref text 0)))
        text
        (string-append "v" text))))

(define (make-namer language)
  "A procedure that gives a new identifier, as like a symbol as it can be."
  (let ((taken (make-hash-table)))
    (lambda (symbol)
      (let try ((text (plain-spelling symbol)) (count 1))
        (let ((key (if (eq? language 'fortran) (string-downcase text) text)))
          (cond ((or (reserved? language text) (hash-table-exists? taken key))
                 (try (string-append (plain-spelling symbol)
                                     (if (= count 1) "" (number->string count)) "_")
                      (+ count 1)))
                (else (hash-table-set! taken key #t) text)))))))
