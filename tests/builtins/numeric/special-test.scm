(import (scheme base) (tests harness) (builtins numeric)
        (only (builtins number) bigfloat bigfloat-pi float-precision))

(test-close #e0.842700792949714869341220635082609 (real-erf 1 110) 1e-32)
(test-close #e0.157299207050285130658779364917391 (real-erfc 1. 110) 1e-32)
(test-close #e0.577215664901532860606512090082402 (bigfloat-euler 110) 1e-32)
(test-close (bigfloat-pi 110) (square (real-gamma 1/2 110)) 1e-32)
(test-close (/ (square (bigfloat-pi 110)) 6) (real-zeta (bigfloat 2 10) 110) 1e-32)
(test 70 (float-precision (real-gamma 3 70)))
(test-error 'type (real-erf +i 70))

(test '(1 2 2 -1 0 4 1001) (map binary-exponent (list 1 2 -3 1/3 .5 1-8i (expt 2 1000))))
(test-assert (< (binary-exponent 0) (- (expt 2 61)) (expt 2 61) (binary-exponent +nan.0)))

(test-report)
