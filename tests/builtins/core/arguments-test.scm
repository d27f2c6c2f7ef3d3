;;; Whatever its arguments, a primitive returns or raises an error object with a message.
(import (scheme base) (scheme eval) (scheme write) (srfi 1) (ritt language)
        (only (builtins vm) library-exports) (only (builtins core) make-record-type make-table)
        (tests harness))

(define-record-type box (make-box content) box? (content unbox))

;; These raise what they are given, change files or the process, or may rightly run for ever.
(define left-out
  '(abort-with-error collect-garbage delete-file error exit-process list-ref list-set! list-tail
    open-binary-output-file open-output-file raise raise-error run-program set-control-hooks!
    set-work-limit! write-simple))

(define (closed port) (close-port port) port)

(define (make-samples)
  (vector -1 0 1 3 256 (expt 2 32) (- (expt 2 62) 1) (- (expt 2 62)) (expt 2 64) 1/2 -0. 1e300
          +inf.0 +nan.0 1+i #f '() #\a #\x10FFFF 'eq? (string) (string #\a #\null #\λ) (list 1 2)
          (cons #\a #\b) (list (list 1)) (circular-list 1) (vector) (vector #\a 1)
          (bytevector 1 255) list (lambda () 0) (make-box 1) (make-record-type 'type 'field)
          (make-table 'equal?) (make-parameter 1) (open-input-string "a(")
          (open-input-bytevector #u8(1)) (open-output-string)
          (open-output-bytevector) (closed (open-output-string))
          (environment) (eof-object) (if #f #f) (values) (guard (error (else error)) (car 0))))

(define random (make-random 11))

(define (survives? procedure arguments)
  (guard (error (else (and (error-object? error) (error-object-message error) #t)))
    (let ((result (apply procedure arguments)))
      (write result (open-output-string))
      #t)))

;; All lists of up to one argument, and a sample of the longer ones.
(define (argument-lists)
  (let ((samples (make-samples)))
    (define (draw _) (vector-ref samples (random (vector-length samples))))
    (append '(()) (map list (vector->list samples))
            (list-tabulate 150 (lambda (i) (list-tabulate (+ 2 (quotient (* i i) 6000)) draw))))))

(for-each
 (lambda (library)
   (for-each
    (lambda (name)
      (let ((procedure (guard (_keyword (else #f)) (eval name (environment library)))))
        (when (and procedure (not (memq name left-out)))
          (test (list name)
                (cons name
                      (parameterize ((current-output-port (open-output-string))
                                     (current-input-port (open-input-string "")))
                        (remove (lambda (arguments) (survives? procedure arguments))
                                (argument-lists))))))))
    (sort (library-exports library)
          (lambda (a b) (string<? (symbol->string a) (symbol->string b))))))
 '((builtins core) (builtins vm)))

(test '(1 #t) (list (unbox (make-box 1)) (box? (make-box 1))))
(test-report)
