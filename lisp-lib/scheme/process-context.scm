;;; Leaving the process (R7RS 6.14).

(define (emergency-exit . status)
  "End the process at once, with status 0 for #t or nothing, 0 to 255 as given, and otherwise 1."
  (let ((status (or (null? status) (car status))))
    (exit-process (cond ((eq? status #t) 0)
                        ((and (exact-integer? status) (<= 0 status 255)) status)
                        (else 1)))))

(define (exit . status)
  "Run the outstanding after thunks of dynamic-wind, and then end as emergency-exit does."
  (unwind-all)
  (apply emergency-exit status))
