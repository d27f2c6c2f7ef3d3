;;; Convergent integrals of a Gaussian times error functions, over a half line and the whole line.
;;; With up to two factors they are solid angles, found by differentiating under the integral sign.

;; One factor name(slope*t + shift).
(define-record-type erf-factor
  (make-factor name slope shift)
  erf-factor?
  (name factor-name)
  (slope factor-slope)
  (shift factor-shift))

(define (read-factors e t)
  "The error functions that e is the product of, each as often as it occurs; or #f."
  (define (repeated part)
    (let ((base (base-of part)))
      (match (and (error-function? base) (linear-coefficients (argument-of base) t))
        ((shift slope) (make-list (exponent-of part) (make-factor (head-of base) slope shift)))
        (#f '(#f)))))
  (let ((factors (append-map repeated (factors-of e))))
    (and (every values factors)
         (sort factors (lambda (a b) (expression<? (factor-name a) (factor-name b)))))))

(define (split-gaussian g t)
  "The list (c b a factors) if g is exp(a*t^2 + b*t + c) times error functions; else #f."
  (let* ((gaussian (find exponential? (factors-of g)))
         (coefficients (and gaussian (polynomial-coefficients (exponent-of gaussian) t)))
         (factors (and gaussian (read-factors (/ g gaussian) t))))
    (and coefficients factors (= (length coefficients) 3) (append coefficients (list factors)))))

(define (root-of e) (square-root (tidy e)))

(define (arc-over-root l z)
  "atan(sqrt(l)*z)/sqrt(l), in real terms."
  (if (presumed-negative? l)
      (/ (call 'atanh (tidy (* (root-of (- l)) z))) (root-of (- l)))
      (/ (call 'atan (tidy (* (root-of l) z))) (root-of l))))

(define (centred-moment l factors)
  "sqrt(pi) times the integral from 0 to inf of exp(-l*t^2) times the unshifted factors, or #f."
  (define (signed-square factor)
    (* (if (eq? (factor-name factor) 'erfi) -1 1) (square (factor-slope factor))))
  (define (diagonal) (root-of (sum (cons l (map signed-square factors)))))
  (match (append (map factor-name factors) (map factor-slope factors))
    (('erf a) (arc-over-root l (/ a l)))
    (('erfi a) (arc-over-root (- l) (/ a l)))
    (('erfc a) (arc-over-root l (/ a)))
    ((or ('erf 'erf a b) ('erfi 'erfi a b)) (arc-over-root l (/ (* a b) (* l (diagonal)))))
    (('erf 'erfi a b) (arc-over-root (- l) (/ (* a b) (* l (diagonal)))))
    (('erfc 'erfc a b) (* 2 (arc-over-root l (/ (+ a b (diagonal))))))
    (('erfc 'erfi a b) (arc-over-root (- l) (/ b (+ l (* a (+ a (diagonal)))))))
    (_ #f)))

(define (centred? b factors)
  (and (eq? b 0) (every (lambda (factor) (known-zero? (factor-shift factor))) factors)))

(define (moment-over-pole g t)
  "The integral from 0 to inf, if g is a centred Gaussian times erf over t; else #f."
  (match (split-gaussian (* g t) t)
    ((c 0 a (($ erf-factor 'erf slope 0)))
     (* (exponential c) (call 'asinh (tidy (/ slope (root-of (- a)))))))
    (_ #f)))

(define (half-line-moment g t)
  "The integral of g from 0 to inf, which must converge. It is unevaluated if need be."
  (let-values (((fixed varying) (split-factors g t)))
    (* fixed
       (or (match (split-gaussian varying t)
             ((c b a factors)
              (let ((value (and (centred? b factors) (centred-moment (- a) factors))))
                (and value (/ (* (exponential c) value) (square-root 'pi)))))
             (#f (moment-over-pole varying t)))
           (call 'integral varying t 0 'inf)))))

(define (mirrored-moment g t) (half-line-moment (replace g t (- t)) t))

(define (whole-line-moment g t)
  "The integral over the real line of g, a decaying Gaussian times erf functions; or #f."
  (match (split-gaussian g t)
    ((_ b a _)
     (let ((centred (tidy-calls (replace g t (- t (/ b (* 2 a)))))))
       (match (split-gaussian centred t)
         ((c 0 _ (($ erf-factor 'erf slope shift)))
          (* (/ (square-root 'pi) (root-of (- a)))
             (exponential c)
             (call 'erf (tidy (/ (* shift (root-of (- a))) (root-of (- (square slope) a)))))))
         ((_ b _ factors)
          (and (centred? b factors)
               (+ (half-line-moment centred t) (mirrored-moment centred t)))))))
    (#f #f)))
