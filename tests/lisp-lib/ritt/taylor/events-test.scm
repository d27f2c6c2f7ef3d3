;;; Events, corners, batches, and runs that fail.
(import (scheme base) (ritt) (tests harness))

(define pi (numeric "pi"))
(define oscillator '("y(0) = 0" "y'(0) = 1"))
(define (wave end . options) (apply taylor-solve "y'' = -y" 'x oscillator end options))
(define (multiples-of-pi xs) (map (lambda (x) (/ (round (* 1e12 (/ x pi))) 1e12)) xs))

(test '(1. 2. 3.) (multiples-of-pi (solution-events (wave 10 'events "y"))))
(test '(-1. -2. -3.) (multiples-of-pi (solution-events (wave -10 'events "y"))))
(test '(1. 3.) (multiples-of-pi (solution-events (wave 10 'events "y < 0"))))
(test '(.5 1.5) (multiples-of-pi (solution-events (wave 5 'events '("y" "y'")) "y'")))
(test '(0. 2.) (multiples-of-pi (solution-range (wave 'inf 'stop "y > 0"))))
(test 1000 (length (solution-events (wave (* 1000.5 pi) 'events "y" 'dense #f))))
(test-close (numeric "pi" 50) (car (solution-events (wave 4 'stop "y" 'digits 50))) 1e-49)
(test "0.78539816339744830962"
      (number->string (car (solution-events (wave 1 'stop "y = y'" 'digits 20)))))
(test-error "not given to 'events" (solution-events (wave 1 'events "y") "y'"))

;; Two zeros within one step, and two formulas with one zero.
(let ((found (solution-events (wave 3 'events "y = 0.99999999"))))
  (test 2 (length found))
  (test-close (numeric "asin(0.99999999)") (car found) 1e-11))
(test '(1. 1.) (solution-events (taylor-solve "y' = 1" 'x "y(0) = 0" 2 'events '("y = 1" "x = 1"))))

;; Without dense output the events are kept.
(let ((s (wave 7 'events "y" 'dense #f)))
  (test '(-1. 1.) (map round (solution-at s "y'" (solution-events s)))))

;; abs, sign and floor.
(define (final equation conditions end formula . options)
  (solution-at (apply taylor-solve equation 'x conditions end options) formula end))

(test-close (numeric "12*pi - 17") (final "y' = abs(sin(x)) + floor(x)" "y(0) = 0" "2*pi" 'y))
(test-close 3 (final "y' = floor(x)" "y(0) = 0" -2 'y))
(test-close 5/2 (final "y' = abs(abs(x) - 1)" "y(-1) = 1" 2 'y))
(test-close (numeric "-tanh(5 - pi/4)" 30)
            (final "y'' = -1 - y'*abs(y')" oscillator 5 "y'" 'digits 30) 1e-29)
;; With a switch for floor, the sign is rebuilt as minus another.
(test-close -1 (final "y' = sign(floor((1 - x)/2) - sin(3*x))" "y(-1/2) = 0" 3/2 'y))
;; Arguments that stay at a jump.
(test-close 2 (final "y' = sign(x + abs(x))" "y(-1) = 0" 2 'y))
(test-close -2 (final "y' = sign(x + abs(x))" "y(2) = 0" -1 'y 'digits 20))
(test-close 1 (final "y' = sign(floor(x))" "y(-1) = 0" 3 'y))
(test-close 2 (final "y' = floor(floor(x)/49)" "y(47) = 0" 51 'y))
(test-close (numeric "pi/2") (final "y' = acot(floor(x))" "y(-1) = 0" 2 'y))
(test 0. (final "y' = sign(y)" "y(0) = 0" 2 'y))
(test-error "sticks at the jump of sign(y') at x = 15.70796"
            (taylor-solve "y'' = -y - sign(y')/10" 'x '("y(0) = 1" "y'(0) = 0") 100))

;; Prepared systems and batches. Lanes are refilled as trajectories of unequal length end.
(define spring (taylor-prepare "y'' = -k^2*y" 'x '("y(0) = a" "y'(0) = a*k") '(a k)))
(define random (make-random 5))
(define rows (list-tabulate 41 (lambda (_) (list (+ 1 (random 9)) (/ (+ 1 (random 80)) 8.)))))
(define (ends solutions) (map (lambda (s) (solution-at s 'y 5)) solutions))

(for-each (lambda (row value)
            (match-let (((a k) row))
              (test-close 0 (- value (* a (+ (cos (* 5 k)) (sin (* 5 k))))) 1e-12)))
          rows (ends (taylor-batch spring rows 5 'threads 1)))
(test (ends (taylor-batch spring rows 5 'threads 1)) (ends (taylor-batch spring rows 5 'threads 3)))
(test-close (* 2 (+ (cos 3.) (sin 3.))) (solution-at (taylor-run spring '(2 3) 5) 'y 1))
(test '() (taylor-batch spring '() 5))
(test-error "a value for each of [a, k]" (taylor-run spring '(1) 5))
(test-error "no finite real value" (taylor-run spring '(1 +i) 5))
(test-error "already in use" (taylor-prepare "y' = y" 'x "y(0) = 1" '(y)))

(let ((throws (taylor-prepare "y'' = -2" 'x '("y(0) = 0" "y'(0) = v") '(v) 'stop "y")))
  (test '(1. 2. 3. 4. 5. 6.)
        (map (lambda (s) (/ (round (* 1e12 (last (solution-range s)))) 1e12))
             (taylor-batch throws (map list (iota 6 1)) 'inf))))

(let ((solutions (taylor-batch (taylor-prepare "y' = y^2" 'x "y(0) = a" '(a)) '((1/4) (1) (-1)) 2)))
  (test '(#f #t #f) (map solution-failed? solutions))
  (test-close -1/3 (solution-at (last solutions) 'y 2))
  (test-error "taylor-batch: the solution blows up near x = 1.0"
              (solution-at (cadr solutions) 'y 2)))

;; Each way to fail has its message.
(define-syntax test-fails
  (syntax-rules ()
    ((_ message equation conditions option ...)
     (test-error message (taylor-solve equation 'x conditions 1000 option ...)))))

(test-fails "blows up near x = 1.57079632679: y grows" "y' = 1 + y^2" "y(0) = 0")
(test-fails "blows up near x = 1.0" "y' = y^2" "y(0) = 1" 'digits 16)
(test-fails "blows up near x = 0.0" "y' = 1/x" "y(-1) = 0")
(test-fails "blows up near x = 0.0" "y' = 1/x" "y(-1) = 0" 'digits 5)
(test-fails "beyond the range of doubles" "y' = y" "y(0) = 1")
(test-fails "singularity near x = 0.5" "y' = -1/y" "y(0) = 1")
(test-fails "x = 1.57079632679" "y' = sqrt(1 - y^2)" "y(0) = 0")
(test-fails "x = 2.0" "y' = -sqrt(y)" "y(0) = 1")
;; These have corners, past which the series of the solution runs on as if there were none.
(test-fails "x = 0.0" "y' = x/sqrt(x^2)" "y(-1) = 0")
(test-fails "x = 0.0" "y' = x/sqrt(x^2)" "y(-1) = 0" 'digits 10)
(test-fails "branch point at x = 0.0" "y' = 1/sqrt(1 + 1/x^2)" "y(-1) = 0")
(test-fails "branch point at x = 0.0" "y' = gamma(1/2, x^2)" "y(-1) = 0")
(test-fails "x = 1.570796" "y' = elliptice(x, 1)" "y(0) = 0")
(test-fails "x = 5.0" '("u' = -u/sqrt(u^2 + v^2)" "v' = -v/sqrt(u^2 + v^2)")
            '("u(0) = 3" "v(0) = 4"))
(test-close (numeric "asin(999/1000)") (final "y' = 1/sqrt(1 - x^2)" "y(0) = 0" 999/1000 'y))
(test-fails "singular at x = 0.0, where x is zero" "y' = 3*y/x" "y(-1) = 1")
(test-fails "singular at x = 1.57079632679" "y' = -y*tan(x)" "y(0) = 1")
(test-fails "stiff" "y' = -10^9*(y - cos(x))" "y(0) = 1")
(test-fails "limit of 5 steps" "y' = cos(x)" "y(0) = 1" 'max-steps 5)
(test-fails "singular, or not real, at the start" "y' = log(y)" "y(0) = -1")
(test-fails "singular, or not real, at the start" "y' = 1/y" "y(0) = 0" 'digits 20)
(test-fails "condition is missing" "y'' = y" "y(0) = 1")
(test-fails "takes no condition" "y' = y" '("y(0) = 1" "y'(0) = 2"))
(test-fails "parameter a has no value" "y' = a*y" "y(0) = 1")
(test-fails "parameter b has no value" "y' = y" "y(0) = b")
(test-fails "must be linear in [y']" "y'^2 = y" "y(0) = 1")
(test-fails "no finite system" "y' = gamma(x)" "y(1) = 1")
(test-fails "within the precision" "y' = y" "y(0) = 1" 'tolerance 1e-30)
(test-fails "'step must be a positive" "y' = y" "y(0) = 1" 'step 0)
(test-error "needs the option 'stop" (wave 'inf))
(test-error "no event stops" (taylor-solve "y' = 1" 'x "y(0) = 1" 'inf 'stop "y"))

(test-report)
