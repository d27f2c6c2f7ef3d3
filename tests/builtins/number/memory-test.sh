# A result that the heap has no room for is freed with the error, not left in GMP's memory.
. tests/vm/support.sh

cat >script.scm <<'END'
(import (scheme base) (scheme file) (scheme read) (scheme write) (builtins number))
(define ballast (make-bytevector 9000000))
(define (resident-pages)
  (call-with-input-file "/proc/self/statm" (lambda (port) (read port) (read port))))
(define (refused? thunk) (guard (error ((error-object? error) #t)) (thunk) #f))
(define (shift) (arithmetic-shift 1 100000000))
(write (refused? shift))
(define before (resident-pages))
(do ((i 0 (+ i 1))) ((= i 30)) (refused? shift))
(write (< (resident-pages) (+ before 20000)))
(write (bytevector-length ballast))
END
expect 0 '#t#t9000000' env ASAN_OPTIONS="$ASAN_OPTIONS:quarantine_size_mb=1" \
    ritt --memory-limit 20 script.scm

report
