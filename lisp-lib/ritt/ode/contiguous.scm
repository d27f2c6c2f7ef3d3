;;; Differentiation climbs a ladder of parameters, and a recurrence (DLMF 10.6, 10.29, 13.3, 13.15,
;;; 14.10, 15.5) gives each rung from the two below it.

(define (ladder-step name)
  "What one rung adds to the parameters."
  (case name
    ((besselj bessely besseli besselk) '(1))
    ((kummerm kummeru) '(1 1))
    ((whittakerm whittakerw legendrep legendreq) '(1 0))
    ((hyp2f1) '(1 1 1))
    (else #f)))

(define (third-rung name parameters z f g)
  "The function two rungs above f, which has these parameters. g is the rung between."
  (match (cons name parameters)
    (((or 'besselj 'bessely) n) (formula "2*(n + 1)*g/z - f"))
    (('besseli n) (formula "f - 2*(n + 1)*g/z"))
    (('besselk n) (formula "f + 2*(n + 1)*g/z"))
    (('kummerm a b) (formula "(b + 1)*(b*f - (b - z)*g)/((a + 1)*z)"))
    (('kummeru a b) (formula "(f + (b - z)*g)/((a + 1)*z)"))
    (('whittakerm k m) (formula "((2*k + 2 - z)*g + (m - k - 1/2)*f)/(k + m + 3/2)"))
    (('whittakerw k m) (formula "(z - 2*k - 2)*g - (k - m + 1/2)*(k + m + 1/2)*f"))
    (((or 'legendrep 'legendreq) n m) (formula "((2*n + 3)*z*g - (n + m + 1)*f)/(n - m + 2)"))
    (('hyp2f1 a b c)
     (formula "(c + 1)*(c*f - (c - (a + b + 1)*z)*g)/((a + 1)*(b + 1)*z*(1 - z))"))))

(define (classical? e)
  "Whether e is a call of a special function that solves an equation of second order."
  (or (ladder-step (head-of e)) (memq (head-of e) '(airyai airybi airyaiprime airybiprime))))

(define (parameter-lists e)
  "The ways to read the parameters of a call: besselk is even in its order."
  (let ((parameters (drop-right (operands-of e) 1)))
    (if (and (eq? (head-of e) 'besselk) (not (exact-integer? (* 2 (car parameters)))))
        (list parameters (map - parameters))
        (list parameters))))

(define (rungs-between high low step)
  "How many steps lead from one list of parameters to the other, or #f."
  (let ((count (multiply-out (- (car high) (car low)))))
    (and (exact-integer? count)
         (every (lambda (a b s) (eq? (multiply-out (- a b (* count s))) 0)) high low step)
         count)))

(define (gaps-below top calls)
  "A list (count top parameters) for each of the calls that is two or more rungs below the top."
  (define (same-ladder? other)
    (and (not (eq? other top))
         (eq? (head-of other) (head-of top))
         (equal? (last (operands-of other)) (last (operands-of top)))))
  (append-map (lambda (high)
                (filter-map (lambda (low)
                              (let ((count (rungs-between high low (ladder-step (head-of top)))))
                                (and count (>= count 2) (list count top high))))
                            (append-map parameter-lists (filter same-ladder? calls))))
              (parameter-lists top)))

(define (lowered top parameters calls)
  "The call, read with these parameters, in terms of the two rungs below it. These are written as
they are among the calls, if they are there."
  (let* ((name (head-of top)) (z (last (operands-of top))) (step (ladder-step name)))
    (define (below count) (map (lambda (a s) (- a (* count s))) parameters step))
    (define (rung count)
      (or (find (lambda (other)
                  (and (eq? (head-of other) name)
                       (equal? (last (operands-of other)) z)
                       (any (lambda (low) (eqv? (rungs-between parameters low step) count))
                            (parameter-lists other))))
                calls)
          (apply call name (append (below count) (list z)))))
    (third-rung name (below 2) z (rung 2) (rung 1))))

(define (without-contiguous e)
  "e with just the lowest two rungs of each ladder."
  (let ((calls (collect-parts (lambda (part) (ladder-step (head-of part))) e)))
    (match (sort (append-map (lambda (top) (gaps-below top calls)) calls)
                 (lambda (a b) (> (car a) (car b))))
      (() e)
      (((_ top parameters) . _)
       (without-contiguous (replace e top (lowered top parameters calls)))))))

(define (with-wronskians e)
  "e without contiguous functions, and with the derivative of Airy's or Bessel's function of the
second kind removed by the Wronskian (DLMF 9.2, 10.5, 10.28)."
  (let ((plain (without-contiguous e)))
    ;; The order -1 is written as 1, which must not make 0 the upper rung.
    (define (upper-rung? name n z)
      (and (not (eq? n 0))
           (let ((lower (call name (- n 1) z))) (find-part (lambda (e) (equal? e lower)) plain))))
    (rewrite (lambda (part)
               (match part
                 (($ compound 'airybiprime (z))
                  (formula "(1/pi + airyaiprime(z)*airybi(z))/airyai(z)"))
                 (($ compound 'bessely (n z))
                  (and (upper-rung? 'bessely n z)
                       (formula "(besselj(n, z)*bessely(n - 1, z) - 2/(pi*z))/besselj(n - 1, z)")))
                 (($ compound 'besselk (n z))
                  (and (upper-rung? 'besselk n z)
                       (formula "(1/z - besseli(n, z)*besselk(n - 1, z))/besseli(n - 1, z)")))
                 (_ #f)))
             plain)))
