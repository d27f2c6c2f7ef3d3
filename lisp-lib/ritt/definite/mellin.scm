;;; An integral over the half line is the value at s = 1 of the Mellin transform of its integrand.
;;;
;;; The transform of each term is continued analytically in s, and that of a pure power is 0. So the
;;; terms may diverge, as those of (1 - cos(x))/x^2 do, if their sum converges: the poles cancel in
;;; the limit. A factor log(x) is a derivative by s.

;; What is added to s, and tends to 0.
(define shift '%shift)

;; Whether the transforms by residues and by hypergeometric series may be used.
(define thorough? (make-parameter #t))

(define (gamma-method f x a b)
  "The plain transforms of the table, where the range is a half line or the whole line."
  (parameterize ((thorough? #f))
    (and (or (eq? a 0) (eq? b 0) (and (infinity? a) (infinity? b)))
         (by-substitutions f x (take (substitutions f x a b '%u) 1)))))

(define (mellin-method f x a b)
  "Any transform, after one of the substitutions that take the half line to the range."
  (or (by-substitutions f x (substitutions f x a b '%u))
      (and (eq? a 0) (infinity? b) (known-zero? (- f (replace f x (- x))))
           (by-substitutions (/ f 2) x (logarithmic-substitutions f x '%u)))))

(define (logarithmic-substitutions f x w)
  "x = log(w)/k, for k = 1 and for each rate k of an exponential in a denominator."
  (define (rate part)
    (match (and (or (exponential? part) (hyperbolic? part))
                (linear-coefficients (argument-of part) x))
      ((_ (? known-real? slope))
       (match (constant-sign slope) ((or #f 0) #f) (sign (* sign slope))))
      (_ #f)))
  (let-values (((_top bottom) (fraction-parts f)))
    (map (lambda (k) (list (cons (/ (call 'log w) k) 1)))
         (delete-duplicates (cons 1 (filter-map rate (collect-parts compound? bottom)))))))

(define (substitutions f x a b u)
  "Lists of (value . orientation), each of which covers the range as u runs over the half line."
  (define (positive-powers)
    (let ((in-sums (append-map (lambda (e) (exponents-of e x)) (collect-parts sum? f))))
      (filter (lambda (r) (eqv? (constant-sign r) 1)) (delete-duplicates (cons 1 in-sums)))))
  (define (rising value) (list (cons value 1)))
  (define (falling value) (list (cons value -1)))
  (cond ((and (infinity? a) (infinity? b))
         (cons (append (rising u) (falling (- u))) (logarithmic-substitutions f x u)))
        ((infinity? a) (list (falling (- b u))))
        ((eq? a 0)
         (if (infinity? b)
             (cons (rising u) (logarithmic-substitutions f x (+ 1 u)))
             `(,@(map (lambda (r) (rising (* b (power (/ u (+ 1 u)) (/ r))))) (positive-powers))
               ,(falling (* b (exponential (- u))))
               ,@(quadrants a b u))))
        ((infinity? b)
         (cons (rising (+ a u))
               (if (eqv? (constant-sign a) 1)
                   (cons (rising (* a (exponential u)))
                         (map (lambda (r) (rising (* a (power (+ 1 u) (/ r))))) (positive-powers)))
                   '())))
        (else `(,(rising (/ (+ a (* b u)) (+ 1 u)))
                ,@(if (eq? (+ a b) 0)
                      (let ((root (* b (square-root (/ u (+ 1 u))))))
                        (list (append (rising root) (falling (- root)))))
                      '())
                ,@(quadrants a b u)))))

(define (quadrants a b u)
  "A list of the one substitution by tan(x)^2 or its reciprocal, if the range is whole quadrants."
  (let ((first (/ (* 2 a) 'pi)) (last (/ (* 2 b) 'pi)) (angle (call 'atan (square-root u))))
    (if (and (exact-integer? first) (exact-integer? last) (<= (- last first) 8))
        (list (map (lambda (k)
                     (if (even? k)
                         (cons (+ (* k 1/2 'pi) angle) 1)
                         (cons (- (* (+ k 1) 1/2 'pi) angle) -1)))
                   (iota (- last first) first)))
        '())))

(define (by-substitutions f x choices)
  "The integral by the first of the substitutions after which its transform is known; or #f."
  (define (integrand entry)
    (spread (* (cdr entry) (derivative (car entry) '%u) (replace f x (car entry))) '%u))
  (define (value-by choice)
    (let* ((parts (map integrand choice))
           (value (or (attempt (lambda () (half-line-integral (sum parts) '%u)))
                      (and (thorough?) (by-inversion (sum parts) '%u)))))
      ;; The parts must converge one by one, and not just in the mean.
      (and value
           (or (null? (cdr parts)) (every (lambda (g) (half-line-integral g '%u)) (cdr parts)))
           (without-conjugate-digammas (polished value)))))
  (with-positive-parameters (delete x (variables-of (build 'list (cons f (map caar choices)))))
    (lambda ()
      (with-signs '(%u) '(1)
        (lambda ()
          (with-real (list shift)
            (lambda ()
              (any (lambda (choice) (attempt (lambda () (value-by choice)))) choices))))))))

(define (by-inversion f x)
  "The mean of f and its image under x -> 1/x has the same integral, and may be much simpler."
  (let ((mean (tidy (/ (+ f (spread (/ (replace f x (/ x)) (square x)) x)) 2))))
    (and (< (expression-size mean) (expression-size f))
         (absolutely-convergent? f x 0 'inf)
         (half-line-integral (spread mean x) x))))

(define (spread e x)
  "e with its powers and logarithms of products taken apart, as far as the factors are positive."
  (define (over-factors transform u)
    (let-values (((positive rest) (positive-factors u)))
      (map (lambda (entry) (transform (car entry) (cdr entry))) (alist-cons rest 1 positive))))
  (define (spread-part part)
    (match part
      (($ compound (or '^ 'log) ((? (lambda (u) (or (free-of? u x) (binomial-of u x)))) . _)) #f)
      (($ compound '^ (u p))
       (and (not (exact-integer? p)) (product (over-factors (lambda (b n) (power b (* n p))) u))))
      (($ compound 'log (u)) (sum (over-factors (lambda (b n) (* n (call 'log b))) u)))
      (_ (and (sum? part) (rational-in? part x) (not (polynomial-in? part x)) (factor part)))))
  (rewrite spread-part e))

(define (with-complex-powers term x)
  "The term (u . g) for g*exp(u), with each c*log(w) in u moved to g as a factor w^c."
  (define (as-power u)
    (let-values (((c varying) (split-factors u x)))
      (and (logarithm? varying) (power (argument-of varying) c))))
  (let ((parts (flat-terms (car term))))
    (cons (sum (remove as-power parts)) (product (cons (cdr term) (filter-map as-power parts))))))

(define (half-line-integral f x)
  "The integral from 0 to inf by the transforms of the terms, if it is proved to converge; or #f."
  (define (multiplied-out term)
    (map (lambda (g) (with-complex-powers (cons (car term) g) x))
         (terms-of (multiply-out (cdr term)))))
  (let* ((terms (append-map multiplied-out (exponential-terms f x)))
         (transforms (map (lambda (term)
                            (or (term-transform (car term) (cdr term) x) (no-transform)))
                          terms))
         (steady (sum (filter-map (lambda (term transform)
                                    (and (not (transform-oscillating? transform))
                                         (* (exponential (car term)) (cdr term))))
                                  terms transforms))))
    (and (converges-at? f x 0 1)
         (converges-at? steady x 'inf -1)
         (every (lambda (p) (converges-at? f x p 1)) (append-map transform-poles transforms))
         (let ((value (limit-at (sum (map transform-value transforms)) shift 0 1)))
           (and (not (infinity? value))
                (rewrite elementary-bessel (rewrite elementary-hyper value)))))))

(define (without-conjugate-digammas e)
  (let ((reflected (rewrite reflected-digamma e)))
    (if (equal? reflected e) e (smallest (list e (polished (multiply-out reflected)))))))

(define (reflected-digamma e)
  "A digamma function by its conjugate, so that the two may cancel (DLMF 5.4.16 to 5.4.18); or #f."
  (match (and (eq? (head-of e) 'polygamma) (eq? (car (operands-of e)) 0)
              (complex-parts (multiply-out (argument-of e)) constant-sign))
    (((and r (or 0 1/2 1)) . (? known-nonzero? y))
     (if (looks-negative? y)
         (+ (call 'polygamma 0 (- r (* 'i y)))
            (* 'i (+ (/ (- 1 r r) y) (* 'pi (call (if (eqv? r 1/2) 'tanh 'coth) (* 'pi y))))))
         (call 'polygamma 0 (+ r (* 'i y)))))
    (_ #f)))

(define (term-transform exponent g x)
  "The transform of exp(exponent)*g at 1 + shift, or #f."
  (let*-values (((fixed varying) (split-factors g x))
                ((powers others)
                 (partition (lambda (f) (and (eq? (base-of f) x) (free-of? (exponent-of f) x)))
                            (factors-of varying)))
                ((logarithms others)
                 (partition (lambda (f) (equal? (base-of f) (call 'log x))) others))
                ((count) (sum (map exponent-of logarithms)))
                ((s) (sum (cons* 1 shift (map exponent-of powers))))
                ((transform) (and (exact-integer? count) (>= count 0)
                                  (kernel-transform exponent others x s))))
    (and transform
         (scale-transform (lambda (value) (* fixed (differentiated value shift count)))
                          transform))))

(define (differentiated e x count)
  (if (= count 0) e (differentiated (derivative e x) x (- count 1))))
