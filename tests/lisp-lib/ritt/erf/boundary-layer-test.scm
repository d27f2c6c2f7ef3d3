;;; Runs docs/examples/boundary-layer.scm, and then goes one term further with its procedures.
(import (scheme base) (scheme eval) (scheme load) (scheme process-context) (scheme repl)
        (scheme write) (ritt) (tests harness) (tests lisp-lib ritt support))

(define lines
  (let ((port (open-output-string)))
    (parameterize ((current-output-port port))
      (load "docs/examples/boundary-layer.scm" (interaction-environment)))
    (string-split (get-output-string port) #\newline)))

(define (printed name)
  (let ((start (string-append name " = ")))
    (expr (string-copy (find (lambda (line) (string-prefix? start line)) lines)
                       (string-length start)))))

(test-same "2/sqrt(pi)*(N + 4/(3*pi) + 1)" (printed "f1''(0)"))
(test-same "(-N^2 + (11/2 - 376/(15*pi))*N - 324/(5*sqrt(3)*pi) - 256/(45*pi^2) + 89/(5*pi) + 11/2)
            /(3*sqrt(pi))"
           (printed "f2''(0)"))
(test-same "-(1 + 2/(3*pi))*(2*eta^2 + 1)
            + (1/2 + 2/(3*pi))*((2*eta^2 + 1)*erf(eta) + 2*eta*exp(-eta^2)/sqrt(pi))
            + (eta^2 - 1/2)*erf(eta)^2 + 3*eta*exp(-eta^2)*erf(eta)/sqrt(pi) + 2*exp(-2*eta^2)/pi
            - 4*exp(-eta^2)/(3*pi) + 1 + 2*N*eta*(exp(-eta^2)/sqrt(pi) + eta*erf(eta) - eta)"
           (printed "f1'"))
(test-close 0.5347180226673 (numeric (subst (printed "f1'") '("N = 1" "eta = 0.7"))))

;; The numbers are from finite differences with Richardson's extrapolation.
(let* ((f3 (eval '(next-term terms) (interaction-environment)))
       (friction (subst (diff f3 'eta 2) 'eta 0)))
  (for-each (lambda (n expected) (test-close expected (numeric (subst friction 'N n)) 1e-7))
            '(0 1 2)
            '(-0.014290076 0.209557172 0.883371223)))

(test-report)
