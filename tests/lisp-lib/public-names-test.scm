;;; Holds what is promised to users: public-names.txt lists it. Nothing may leave that list, and
;;; what enters it must be kept for ever.
(import (scheme base) (scheme eval) (scheme write) (ritt)
        (only (ritt definitions) usages) (only (ritt expression) function-signatures)
        (only (builtins vm) binding-kind binding-place library-exports) (tests harness))

(define (text-of object)
  (let ((port (open-output-string))) (display object port) (get-output-string port)))

(define (argument-counts usage)
  "2 for (f a b), 1-2 for (f a [b]), and 1+ for (f a b ...)."
  (let* ((words (cdr (string-split (substring usage 1 (- (string-length usage) 1)) #\space)))
         (required (count (lambda (word) (not (string-prefix? "[" word))) words)))
    (cond ((member "..." words) (string-append (text-of (- required 2)) "+"))
          ((= required (length words)) (text-of required))
          (else (string-append (text-of required) "-" (text-of (length words)))))))

(define (library-words library names)
  (let ((scope (environment library)))
    (map (lambda (name)
           (match (cons (binding-kind name scope) (usages name (binding-place name scope)))
             (('procedure . (? pair? calls))
              (string-append (text-of name) ":"
                             (string-join (sort (map argument-counts calls) string<?) ",")))
             ((kind . _) (string-append (text-of name) ":" (text-of kind)))))
         names)))

(define standard-libraries
  (map (lambda (name) (list 'scheme name))
       '(base case-lambda char complex cxr eval file inexact lazy load process-context r5rs read
         repl time write)))

(define parts-of-ritt '((srfi 1) (srfi 69) (ritt language)))

(define (option-words who . arguments)
  "The options of a procedure, from its complaint about an unknown one."
  (guard (condition ((error-object? condition)
                     (match (string-split (error-object-message condition) "the options are ")
                       ((_ names) (map (lambda (name) (string-append (text-of who) ":" name))
                                       (string-split names ", ")))
                       (_ (raise condition)))))
    (apply (eval who (environment '(ritt))) (append arguments '(nonesuch 1)))))

(define (calls-with-options)
  (let ((problem '("y' = y" x "y(0) = 1")))
    `((factor x) (real-root-intervals x x) (series x x 0 1) (limit x x 0) (pade x x 1 1)
      (frobenius-recurrence "y' = y" y x 0 k) (show x) (c-code x) (fortran x) (plot x x 0 1)
      (taylor-solve ,@problem 1) (taylor-prepare ,@problem ()) (taylor-program ,@problem 1)
      (nearest-singularity ,@problem 1)
      (taylor-batch ,(apply taylor-prepare (append problem '(()))) (()) 1)
      (write-csv ,(apply taylor-solve (append problem '(1))) ,(open-output-string))
      (define-function f (x)) (define-integration-method mine ,list)
      (define-ode-method mine ,list))))

;; A list of (title word ...).
(define actual
  `(,@(map (lambda (library)
             (cons (text-of library) (library-words library (library-exports library))))
           (append standard-libraries parts-of-ritt '((ritt extend))))
    ("(ritt)" ,@(library-words '(ritt) (apply lset-difference eq? (library-exports '(ritt))
                                              (map library-exports parts-of-ritt))))
    ("options" ,@(append-map (lambda (call) (apply option-words call)) (calls-with-options)))
    ("functions in formulas"
     ,@(map (lambda (signature)
              (string-append (text-of (car signature)) ":" (text-of (length (cdr signature)))))
            (function-signatures)))))

;; Each paragraph of the file is a title, and then lines of words. The first is a comment.
(define promised
  (map (lambda (paragraph)
         (match (string-split paragraph #\newline)
           ((title . lines) (cons title (delete "" (string-split (string-join lines) #\space))))))
       (cdr (string-split (read-text "tests/lisp-lib/public-names.txt") "\n\n"))))

(test (map car promised) (map car actual))
(for-each (lambda (promised actual)
            (test (list (car promised) 'lost '() 'unlisted '())
                  (list (car actual) 'lost (lset-difference string=? promised actual)
                        'unlisted (lset-difference string=? actual promised))))
          promised actual)

(for-each (lambda (library)
            (test '() (lset-difference eq? (library-exports library) (library-exports '(ritt)))))
          parts-of-ritt)

;; Importing (ritt extend) hides nothing.
(test '() (lset-intersection eq? (library-exports '(ritt extend))
                             (append-map library-exports (cons '(ritt) standard-libraries))))

;; Each procedure that takes options has them listed.
(let ((scope (environment '(ritt))))
  (test '() (lset-xor eq? (delete 'plot (map car (calls-with-options)))
                      (filter (lambda (name)
                                (any (lambda (usage) (string-suffix? " options ...)" usage))
                                     (usages name (binding-place name scope))))
                              (lset-difference eq? (library-exports '(ritt))
                                               (library-exports '(srfi 69)) '(plot))))))

(test-report)
