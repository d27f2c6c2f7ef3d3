(import (scheme base) (scheme file) (ritt host) (tests harness))

(define (first-line . words)
  (with-temporary-folder
   (lambda (folder) (call-with-input-file (run-tool 'test folder words) read-line))))

(test "$HOME; `a` *" (first-line "echo" "$HOME; `a` *"))
(test-error "cannot run ritt-has-no-such-tool" (first-line "ritt-has-no-such-tool"))
(test-error "failed with status 3:\nwhy" (first-line "sh" "-c" "echo why >&2; exit 3"))
(test-error "ended by signal 9" (first-line "sh" "-c" "kill -9 $$"))
(test-error 'type (first-line "echo" 1))
(test "drwx------"
      (with-temporary-folder (lambda (folder) (substring (first-line "ls" "-ld" folder) 0 10))))

;; The folder goes with its content, also after an error.
(define (fill folder)
  (run-tool 'test folder (list "mkdir" (string-append folder "/inner")))
  (write-text-file (string-append folder "/inner/file") "text")
  folder)

(test #f (file-exists? (with-temporary-folder fill)))
(test #f (file-exists? (guard (folder ((string? folder) folder))
                         (with-temporary-folder (lambda (folder) (raise (fill folder)))))))
(test #f (terminal? (open-output-string)))

(test-report)
