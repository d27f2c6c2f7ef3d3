;;; A rational function times a wave whose growth and phase are linear.

(define (reduce-exponential ring f rate)
  "Two values s and h with f = s' + rate*s + h, where h is proper and has simple poles only. This
is Hermite's reduction for f*exp(rate*x), with x the variable 0."
  (define (twisted s) (+ (poly-derivative s 0) (* rate s)))
  (let lower ((f f) (s 0))
    (let*-values (((a d) (lowest-terms ring f 0))
                  ((factors) (field-squarefree ring d 0)))
      (match (find (lambda (entry) (> (cdr entry) 1)) (reverse factors))
        ((w . k)
         (let* ((cofactor (field-quotient ring d (expt w k) 0))
                (inverse (inverse-modulo ring (* (- 1 k) cofactor (poly-derivative w 0)) w 0))
                (step (/ (field-remainder ring (* a inverse) w 0) (expt w (- k 1)))))
           (lower (- f (twisted step)) (+ s step))))
        (#f (let-values (((polynomial remainder) (field-divide ring a d 0)))
              (let descend ((p (/ polynomial rate)) (parts (list s)))
                (if (eq? p 0)
                    (values (poly-sum parts) (/ remainder d))
                    (descend (/ (poly-derivative p 0) (- rate)) (cons p parts))))))))))

(define (linear-wave-integral wave amplitude x)
  "The integral of the wave times a rational amplitude: a wave, and Ei, Si or Ci for each pole."
  (let*-values (((growth) (tidy (derivative (wave-growth wave) x)))
                ((frequency) (derivative (wave-phase wave) x))
                ((rate) (fresh-variable 'r amplitude growth frequency x))
                ((ring) (make-field (list x) (list amplitude growth)))
                ((s h) (reduce-exponential ring (to-ring ring amplitude)
                                           (to-ring ring (if (wave-function wave) rate growth)))))
    (define (coefficients e) (wave-coefficients wave e rate growth frequency))
    (when (and (decide-zero growth) (decide-zero frequency)) (give-up "the wave is constant"))
    (+ (let-values (((a b) (coefficients (from-ring ring s)))) (wave-value wave a b))
       (sum-over-poles ring h x
                       (lambda (root residue)
                         (let-values (((a b) (coefficients residue)))
                           (simple-pole-integral wave a b growth frequency (- x root)
                                                 (lambda (e) (replace e x root)))))))))
