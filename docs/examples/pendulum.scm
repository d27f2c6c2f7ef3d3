;;; The phase portrait of a damped pendulum, from one prepared system.
;;; With the name of an SVG or PNG file as its argument, it draws there.

(define pendulum
  (taylor-prepare "y'' = -sin(y) - y'/5" 't '("y(0) = -pi" "y'(0) = v") '(v)))

(define swings (map (lambda (v) (taylor-run pendulum (list v) 24)) '(0.1 0.6 1.2 1.8 2.4)))

(apply plot swings "y'" 'against "y" 'title "A damped pendulum"
       (match (command-line)
         ((_ file) (list 'file file))
         (_ '())))
