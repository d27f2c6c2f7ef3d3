;;; Calling a procedure with an open file (R7RS 6.13).

(define (call-with-input-file path procedure)
  "Call the procedure on a port that reads the file, and close the port when it returns."
  (call-with-port (open-input-file path) procedure))

(define (call-with-output-file path procedure)
  "Call the procedure on a port that replaces the file, and close the port when it returns."
  (call-with-port (open-output-file path) procedure))

(define (with-input-from-file path thunk)
  "Call the thunk with the file as the current input port."
  (call-with-input-file path (lambda (port) (parameterize ((current-input-port port)) (thunk)))))

(define (with-output-to-file path thunk)
  "Call the thunk with the file as the current output port."
  (call-with-output-file path (lambda (port) (parameterize ((current-output-port port)) (thunk)))))
