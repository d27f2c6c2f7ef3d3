(import (scheme base) (ritt) (tests harness))

(define-syntax test-singularity
  (syntax-rules ()
    ((_ position order equations conditions direction option ...)
     (let-values (((found found-order)
                   (nearest-singularity equations 'x conditions direction option ...)))
       (test-close (numeric position) found 3e-16)
       (test-close order found-order 1e-10)))))

;; The paper's equation (8).
(test-singularity "1.20673676466018724173" 2 "y'' = 6*y^2 + x" '("y(0) = 1" "y'(0) = 0") 1)
(test-singularity "-1.22226356963242480693" 2 "y'' = 6*y^2 + x" '("y(0) = 1" "y'(0) = 0") -1)

(test-singularity "-pi/2" 1 "y' = 1 + y^2" "y(0) = 0" -1)
(test-singularity "-1/2" -1/2 "y' = y - 2*x/y" "y(0) = 1" -1)
(test-singularity 1 0 "y' = exp(y)" "y(0) = 0" 1)
(test-singularity "10^9" 1 "y' = a*y^2" "y(0) = 1" 1 'parameters "a = 10^-9")
(test-singularity 0 1 '("u' = 1" "v' = v^2") '("u(-1) = 0" "v(-1) = 1") 1)

;; Conjugate pairs.
(test-singularity "i" 1 "y' = -2*x*y^2" "y(0) = 1" 1)
(test-singularity "3 + i" 0 "y' = 1/(x^2 - 6*x + 10)" "y(0) = 1" 1)
(test-singularity "i*pi/2 - log(tan(1/2))" 0 "y' = sin(y)" "y(0) = 1" 1)

(test-error "no pole or branch point" (nearest-singularity "y' = y" 'x "y(0) = 1" 1 'max-steps 30))
(test-error "no pole" (nearest-singularity "y' = y^2" 'x "y(0) = 1" -1 'max-steps 30))
(test-error "1 or -1" (nearest-singularity "y' = y^2" 'x "y(0) = 1" 0))
(test-error "has no value" (nearest-singularity "y' = y^2" 'x "y(0) = a" 1))
(test-error "singular at the start" (nearest-singularity "y' = 1/x" 'x "y(0) = 1" 1))
(test-error "not analytic" (nearest-singularity "y' = abs(y)" 'x "y(0) = 1" 1))

(test-report)
