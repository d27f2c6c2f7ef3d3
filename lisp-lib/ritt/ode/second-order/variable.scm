;;; Changes of variable. With t = value(x) and u = U(t)/sqrt(t'), the normal form for r becomes that
;;; for (r + s/2)/t'^2, where s is the Schwarzian derivative of t.

(define (transformed r x value t inverse)
  "The r of the equation in t, given x as the expression inverse in t; #f unless it is rational."
  (let* ((slope (derivative value x))
         (ratio (tidy (/ (derivative slope x) slope)))
         (schwarzian (- (derivative ratio x) (/ (square ratio) 2)))
         (in-t (replace (tidy (/ (+ r (/ schwarzian 2)) (square slope))) x inverse)))
    (define (plain)
      (let ((e (without-inverse-pairs (rebuild in-t))))
        (one-fraction (if (trigonometric-in? e t) (trig-expand e) e))))
    (let ((new (with-signs (list t) '(1) plain)))
      (and (rational-in? new t) (factor new)))))

(define (one-fraction e)
  "e with its numerator and denominator multiplied out, so that roots which can cancel do."
  (let ((ring (make-ring '() (list e))))
    (from-ring ring (to-ring-reduced ring e))))

(define (with-angles-resolved e)
  "e with such parts as 1 - cos(u)^2 and asin(cos(u)) made plain, as they are for a small u > 0."
  (define (plain part)
    (match part
      (($ compound 'asin (($ compound 'cos (u)))) (formula "pi/2 - u"))
      ((? sum?)
       (and (= (length (terms-of part)) 2)
            (any number? (terms-of part))
            (find-part trigonometric? part)
            (let ((simple (trig-simplify part))) (and (not (sum? simple)) simple))))
      ((? classical?) (map-operands tidy part))
      (_ (inverse-pair part))))
  (rewrite plain e))

(define (bases-in-new-variable r x value inverse-at solve)
  "The bases for r from (solve new t), where t = value and x = (inverse-at t); or #f."
  (let* ((t (fresh-variable 't r x))
         (new (attempt (lambda () (transformed r x value t (inverse-at t)))))
         (bases (and new
                     (with-step (lambda (_) (list "in " t " = " value ", r is " new))
                       (lambda ()
                         (attempt-within (quotient (budget-left) 2) (lambda () (solve new t))))))))
    (and bases
         (map (lambda (basis)
                (pulled-back (map (lambda (u) (with-angles-resolved (replace u t value))) basis)
                             value x))
              bases))))

(define (moebius-pairs singular)
  "Pairs (zero . pole) of points worth sending to 0 and infinity; zero is #f for infinity. Among
many points only apparent ones will do, since a power that is ramified there may remove them."
  (let* ((few? (<= (point-count singular) 4))
         (points (finite-points (if few? singular (filter apparent? singular))))
         (poles (if (and few? (any irregular? singular))
                    (finite-points (filter irregular? singular))
                    points)))
    (append-map (lambda (pole)
                  (map (lambda (zero) (cons zero pole))
                       (if (null? (cdr points)) '(#f) (delete pole points))))
                poles)))

(define (rational-pullback-bases r singular x depth)
  "A power of x less a centre of symmetry; or first a Moebius map that takes singular points to 0
and infinity."
  (define (solve new t) (special-bases new (singularities new t) t (+ depth 1)))
  (define (by-power centre)
    (let*-values (((ring) (make-ring (list x) (list r centre)))
                  ((shifted) (ring-reduce ring (to-ring ring (* x x (replace r x (+ x centre))))))
                  ((_g k) (deflate shifted 0)))
      (any (lambda (k)
             (bases-in-new-variable r x (power (- x centre) k)
                                    (lambda (t) (+ (power t (/ k)) centre))
                                    solve))
           (filter (lambda (j) (zero? (remainder k j))) (reverse (iota (- k 1) 2))))))
  (define (by-moebius pair)
    (match pair
      ((#f . pole) (bases-in-new-variable r x (/ (- x pole)) (lambda (t) (+ (/ t) pole)) solve))
      ((zero . pole) (bases-in-new-variable r x (formula "(x - zero)/(x - pole)")
                                            (lambda (t) (formula "(pole*t - zero)/(t - 1)"))
                                            solve))))
  (let* ((points (finite-points singular))
         (mean (if (null? points) 0 (tidy (/ (sum points) (length points))))))
    (or (any by-power (delete-duplicates (cons* 0 mean points)))
        (and (or (zero? depth) (pair? (finite-points (filter irregular? singular))))
             (any by-moebius (moebius-pairs singular))))))

(define (new-variables r x)
  "Pairs of a function of x and a procedure that gives x from its value, which may make r rational."
  (define (entry value inner inverse)
    "The pair for a value of which inner, of the form a*x^n + b, is the named inverse function."
    (let*-values (((b varying) (split-terms inner x))
                  ((a monomial) (split-factors varying x)))
      (and (eq? (base-of monomial) x)
           (cons value
                 (lambda (t) (power (/ (- (call inverse t) b) a) (/ (exponent-of monomial))))))))
  (define (measure-of accept? part-of)
    (match (parts-depending-on x accept? r)
      (() #f)
      (parts (common-measure (map part-of parts)))))
  (define (angle-of accept?) (measure-of accept? argument-of))
  (define (rate-of e)
    (let-values (((_fixed varying) (split-terms (exponent-of e) x)))
      (* varying (call 'log (base-of e)))))
  (define (functions-of angle names inverses)
    (if angle
        (map (lambda (name inverse) (entry (call name angle) angle inverse)) names inverses)
        '()))
  (let* ((turn (angle-of circular?))
         (stretch (angle-of hyperbolic?))
         (growth (or (measure-of (lambda (e) (exponential-in? e x)) rate-of) stretch)))
    (filter values
            (append (functions-of turn '(cos sin tan) '(acos asin atan))
                    (functions-of (and turn (/ turn 2)) '(tan) '(atan))
                    (functions-of stretch '(cosh sinh tanh) '(acosh asinh atanh))
                    (list (and growth (entry (exponential growth) growth 'log))
                          (power-variable r x)
                          (and (has-function? r x '(log)) (cons (call 'log x) exponential)))))))

(define (power-variable r x)
  (let ((k (common-exponent (multiply-out (* x x r)) x)))
    (and k (cons (power x k) (lambda (t) (power t (/ k)))))))

(define (transcendental-pullback-bases r x)
  "For an r that is rational in a power, an exponential, a logarithm or a circular function of x."
  (any (lambda (entry)
         (bases-in-new-variable r x (car entry) (cdr entry)
                                (lambda (new t) (rational-bases new t #t))))
       (new-variables r x)))
