;;; Reading a definition back from its source.
;;;
;;; A place is what binding-place gives: (file line column), (file signature) in C, or #f.

(define typed-lines '())

(define (note-typed-line! line)
  "Keep a line of the source whose name is prompt."
  (set! typed-lines (cons line typed-lines)))

(define (source-lines name)
  "The lines of a source file, or of all that has been typed; #f if they cannot be had."
  (if (string=? name "prompt")
      (reverse typed-lines)
      (guard (condition ((file-error? condition) #f))
        (string-split (read-text name) #\newline))))

(define-record-type definition
  (make-definition comment form text)
  definition?
  (comment definition-comment) ; The lines just above it.
  (form definition-form)
  (text definition-text))

(define (definition-at place)
  "The definition as its Lisp source has it now, or #f."
  (match place
    ((file line column)
     (let ((lines (source-lines file)))
       (and lines (<= line (length lines))
            (let-values (((above rest) (split-at lines (- line 1))))
              (read-definition (string-join rest "\n") (- column 1) (reverse above))))))
    (_ #f)))

(define (read-definition text start lines-above)
  (guard (condition ((error-object? condition) #f)) ; The file has changed.
    (let* ((port (open-input-string (string-copy text start)))
           (form (read port))
           (unread (read-string (string-length text) port)))
      (make-definition (reverse (take-while (lambda (line) (string-prefix? ";; " line))
                                            (map unindented lines-above)))
                       form
                       (substring text start (- (string-length text)
                                                (if (string? unread) (string-length unread) 0)))))))

(define (unindented line)
  (string-copy line (or (string-index line (lambda (c) (not (char=? c #\space)))) 0)))

(define (comment-at place)
  "The text of the comment just above the definition, or #f."
  (match (definition-at place)
    (($ definition (? pair? lines))
     (string-join (map (lambda (line) (string-copy line (string-length ";; "))) lines) "\n"))
    (_ #f)))

(define (usage name formals)
  (define (words formals)
    (match formals
      (() '())
      (((? symbol? first) . rest) (cons (symbol->string first) (words rest)))
      (rest (list (symbol->string rest) "..."))))
  (string-append "(" (string-join (cons (symbol->string name) (words formals))) ")"))

(define (usages name place)
  "A text such as (diff f x) for each way to call the procedure that is defined at the place."
  (match (cond ((definition-at place) => definition-form) (else place))
    ((or ('define (_ . formals) . _) ('define _ ('lambda formals . _))) (list (usage name formals)))
    ;; A clause that ignores its parameters is there only to complain.
    (('define _ ('case-lambda (formals . _) ...))
     (remove (lambda (line) (string-contains line " _")) (map (lambda (f) (usage name f)) formals)))
    (((? string?) (? string? signature)) (list signature))
    (_ '())))

(define (unbreakable-parts text)
  "The words of the text, where an operator stays with its operands."
  (let next ((words (string-split text #\space)))
    (match words
      (() '())
      ((left (and (or "+" "-" "=") operator) right . rest)
       (next (cons (string-join (list left operator right)) rest)))
      ((word . rest) (cons word (next rest))))))

(define (filled text width)
  (reverse (fold (lambda (word lines)
                   (if (and (pair? lines)
                            (< (+ (string-length (car lines)) (string-length word)) width))
                       (cons (string-append (car lines) " " word) (cdr lines))
                       (cons word lines)))
                 '()
                 (unbreakable-parts text))))

(define (fitted-lines text width)
  "The lines of a docstring, filled to the width. Those that are indented keep their layout."
  (let next ((lines (string-split text #\newline)))
    (let-values (((prose rest) (break (lambda (line) (string-prefix? " " line)) lines)))
      (append (if (null? prose) '() (filled (string-join prose) width))
              (if (null? rest) '() (cons (car rest) (next (cdr rest))))))))
