;;; Inverting one function. All the procedures here and in equation.scm return candidates: a list
;;; that holds each solution of one period, and may hold values that are no solutions.

;; The period of the whole equation in its unknown, or #f.
(define equation-period (make-parameter #f))

;; Called when the candidates stand for an infinite family, of which not a whole period is listed.
(define on-partial (make-parameter (lambda () #f)))

;; How many periods the members of such a family are moved from the principal ones.
(define family-turn (make-parameter 0))

;; Whether a formal answer will do, as it does for isolate.
(define lenient? (make-parameter #f))

(define greatest-turns 200)

(define (solve-for u value x) (candidates (- u value) x))

(define (solve-periodic u principal period x)
  "The candidates from u = c + k*period, for each c of the principal values."
  (let* ((line (and (equation-period) (linear-coefficients u x)))
         (count (and line (simplify (/ (* (equation-period) (second line)) period))))
         (turns (cond ((and (number? count) (<= (abs (numerator count)) greatest-turns))
                       (iota (abs (numerator count))))
                      (else ((on-partial)) (list (family-turn))))))
    (append-map (lambda (k) (append-map (lambda (c) (solve-for u (+ c (* k period)) x)) principal))
                turns)))

(define (inverse-at name inverse c)
  "A list of one w with name(w) = c, or none if the function omits that value."
  (cond ((eq? (head-of c) name) (list (argument-of c)))
        ((and (memq name '(tan tanh))
              (decide-zero (+ (square c) (if (eq? name 'tan) 1 -1))))
         '())
        (else (list (call inverse (tidy c))))))

(define (invert-trigonometric name u c x)
  "The candidates from name(u) = c, for a circular or a hyperbolic function."
  (define (by inverse other period)
    (solve-periodic u (append-map (lambda (w) (if other (list w (- other w)) (list w)))
                                  (inverse-at name inverse c))
                    period x))
  (define (reciprocal name at-zero)
    (cond ((not (decide-zero c)) (invert-trigonometric name u (/ c) x))
          (at-zero (invert-trigonometric at-zero u 0 x))
          (else '())))
  (case name
    ((sin) (by 'asin 'pi (* 2 'pi)))
    ((cos) (by 'acos 0 (* 2 'pi)))
    ((tan) (by 'atan #f 'pi))
    ((sinh) (by 'asinh (* 'i 'pi) (* 2 'i 'pi)))
    ((cosh) (by 'acosh 0 (* 2 'i 'pi)))
    ((tanh) (by 'atanh #f (* 'i 'pi)))
    ((cot) (reciprocal 'tan 'cos))
    ((coth) (reciprocal 'tanh 'cosh))
    ((sec) (reciprocal 'cos #f))
    ((csc) (reciprocal 'sin #f))
    ((sech) (reciprocal 'cosh #f))
    (else (reciprocal 'sinh #f))))

(define (logarithm-of c)
  "Some logarithm of c."
  (let-values (((exponentials others) (partition exponential? (factors-of c))))
    (+ (sum (map exponent-of exponentials)) (call 'log (product others)))))

(define (invert-exponential u c x)
  "The candidates from exp(u) = c."
  (if (decide-zero c) '() (solve-periodic u (list (logarithm-of (tidy c))) (* 2 'i 'pi) x)))

(define (invert-power base exponent c x)
  "The candidates from base^exponent = c."
  (cond ((eq? base 0) (everywhere))
        ((and (depends-on? base x) (decide-zero c)) (candidates base x))
        ((depends-on? exponent x) (invert-exponential (* exponent (call 'log base)) c x))
        ((number? exponent) (solve-for (power base (numerator exponent))
                                       (power c (denominator exponent)) x))
        (else ((on-partial))
              (solve-for base (* (power c (/ exponent))
                                 (exponential (/ (* 2 'i 'pi (family-turn)) exponent)))
                         x))))

(define forward-functions
  '((log . exp) (asin . sin) (acos . cos) (atan . tan) (acot . cot) (asec . sec) (acsc . csc)
    (asinh . sinh) (acosh . cosh) (atanh . tanh) (acoth . coth) (asech . sech) (acsch . csch)))

(define (invert kernel c x)
  "The candidates from kernel = c, where c is free of x."
  (define (through value)
    (match (attempt value) (#f '()) (value (solve-for (argument-of kernel) value x))))
  (cond ((eq? kernel x) (list c))
        ((power? kernel) (invert-power (base-of kernel) (exponent-of kernel) c x))
        ((trigonometric? kernel) (invert-trigonometric (head-of kernel) (argument-of kernel) c x))
        ((assq (head-of kernel) forward-functions)
         => (lambda (entry) (through (lambda () (call (cdr entry) c)))))
        ((eq? (head-of kernel) 'lambertw) (through (lambda () (* c (exponential c)))))
        ((and (null? (cdr (operands-of kernel))) (function-property kernel 'inverse))
         => (lambda (inverse) ((on-partial)) (through (lambda () (call inverse c)))))
        (else (give-up "this function has no known inverse" kernel))))
