;;; Expansions of the functions that bind a variable: integral, rootof and rootsum.

(define (expand-integral scale e)
  ;; The integral up to t itself has t as its bound variable too.
  (match-let (((integrand bound . ends) (operands-of e))
              (z (if (varies? scale bound) (fresh-variable 't e) bound))
              (f (replace integrand bound z)))
    (define (end-at u)
      (let ((place (place-of scale u)))
        (if (and (varies? scale u) (eq? place 'inf)) (* (or (sign-near scale u) (no-series)) 'inf)
            place)))
    (define (from-end u)
      (if (varies? scale u)
          (integrated-series scale f z u (place-of scale u)
                             (lambda (converges?) (and converges? 0)))
          (expansion-of scale 0)))
    (if (varies? scale f)
        (expand-under-integral scale e)
        (add-expansions
         (cons* (expansion-of scale (apply call 'integral f z (map end-at ends)))
                (from-end (last ends))
                (if (pair? (cdr ends))
                    (list (multiply-expansions (expansion-of scale -1) (from-end (car ends))))
                    '()))))))

(define (bounded-between? e z ends)
  "Whether e, in the one symbol z, is proved to be bounded between two real constants."
  (define (enclosure end) (if (eq? end 0) '(0. . 0.) (interval-of end '())))
  (match (map enclosure ends)
    (((a . b) (c . d))
     (match (interval-of e `((,z ,(min a c) . ,(max b d))))
       ((low . high) (< -1e100 low high 1e100))
       (#f #f)))
    (_ #f)))

(define (expand-under-integral scale e)
  "Leibniz's rule is safe over a finite range when no singular point moves, and no function that
varies has an unbounded argument, as sin(t/z) has."
  (match-let (((f z . ends) (operands-of e)))
    (define (unbounded? part)
      (and (not (entire? part)) (depends-on? part z) (not (bounded-between? part z ends))))
    (define (unsafe? part)
      (if (entire? part)
          (and (or (call? part) (and (power? part) (not (natural-power? part))))
               (varies? scale part)
               (find-part unbounded? part))
          (or (varies? scale part)
              (and (depends-on? part z) (any (lambda (u) (varies? scale u)) ends)))))
    (when (or (any (lambda (u) (infinity? (place-of scale u))) ends) (find-part unsafe? f))
      (no-known-series e))
    (expand-by-derivatives scale e)))

(define (expand-by-derivatives scale e)
  "Taylor's formula, for an e that is known to be analytic in t."
  (let ((t (or (scale-variable scale) (no-known-series e))))
    (define (next k)
      (unless (= k 0) (set! e (/ (derivative e t) k)))
      (to-coefficient scale (or (attempt (lambda () (replace e t 0))) (no-series))))
    (plain (power-series (scale-domain scale) next))))

(define (root-branch scale p z k)
  "The expansion of the root of p that tends to root number k, which must be a simple one."
  (let ((root (call 'rootof p z k)))
    (if (and (every known-real? (polynomial-coefficients p z))
             (scale-variable scale)
             (polynomial-in? p (scale-variable scale))
             (condition-at scale (resultant p (derivative p z) z)))
        (expand-by-derivatives scale root)
        (no-known-series root))))

(define (root-indices p z) (iota (- (length (polynomial-coefficients p z)) 1)))

(define (keeps-index? p z k)
  "Whether root number k of a real polynomial has a real part that only its conjugate shares. Else
a small change of the polynomial may give its number to another root."
  (define (at-point? point)
    (let ((roots (map (lambda (j) (approximate (call 'rootof p z j) point 100))
                      (root-indices p z))))
      (define (level-with? root)
        (<= (abs (real-part (- root (list-ref roots k)))) (* 1e-25 (magnitude root))))
      (and (every values roots)
           (= (count level-with? roots) (if (real? (list-ref roots k)) 1 2)))))
  (every at-point? (sample-points (delete z (variables-of p)) 6)))

(define (expand-rootof scale e)
  (match-let (((p z k) (operands-of e))
              (branch (root-branch scale p z k)))
    (if (keeps-index? (replace p (scale-variable scale) 0) z k) branch (no-known-series e))))

(define (expand-rootsum scale e)
  (match-let (((p z f) (operands-of e)))
    (define (root k)
      (if (varies? scale p)
          (match (root-branch scale p z k) (((0 . s)) (name-series scale s)))
          (call 'rootof p z k)))
    (expansion-of scale (sum (map (lambda (k) (replace f z (root k))) (root-indices p z))))))
