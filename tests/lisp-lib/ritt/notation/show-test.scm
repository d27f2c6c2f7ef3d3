(import (scheme base) (ritt) (tests harness) (tests lisp-lib ritt support))

(define (shown formula . options)
  (let ((port (open-output-string)))
    (parameterize ((current-output-port port)) (apply show formula options))
    (drop-right (string-split (get-output-string port) #\newline) 1)))

(define (plain formula) (shown formula 'unicode #f 'width 80))

(test '("0") (plain 0))
(test '("1.5") (plain 1.5))
(test '("x + 1"
        "-----"
        "  2"
        " y") (plain "(x + 1)/y^2"))
(test '("  1"
        "- -"
        "  x") (plain "-1/x"))
(test '("   x"
        "2*3") (plain "2*3^x"))
(test '("       2/3"
        "(x + 1)") (plain "(x + 1)^(2/3)"))
(test '("   _______"
        "  /  2"
        "\\/  x  + 1") (plain "sqrt(x^2 + 1)"))
(test '("1"
        "⌠    ⎛1⎞"
        "⎮ sin⎜─⎟ dx ≤ π"
        "⌡    ⎝x⎠"
        "0") (shown "integral(sin(1/x), x, 0, 1) <= pi" 'unicode #t 'width 80))
(test '("a + b + c + d + f"
        " + g + h") (shown "a + b + c + d + f + g + h" 'width 17))
(test '("126765060022822\\"
        "9401496703205376") (shown (expt 2 100) 'width 16))
(test-error "at least 16" (show 'x 'width 3))
(test-error "unknown option" (show 'x 'wide 30))

;; Breaking keeps within the width, and loses no variable.
(define random (make-random 7))
(define (occurrences lines) (count (lambda (c) (char=? c #\z)) (append-map string->list lines)))

(do ((trial 0 (+ trial 1))) ((= trial 60))
  (let* ((e (random-formula random 6 '(z y 2 1/3) '(sin abs exp floor)))
         (width (+ 16 (random 40)))
         (lines (shown e 'width width 'unicode (odd? trial))))
    (test (list e #t (occurrences (list (infix e))))
          (list e (every (lambda (line) (<= (string-length line) width)) lines)
                (occurrences lines)))))

(test "\\frac{\\sqrt{b^{2} - 4 a c} - b}{2 a}" (tex "(-b + sqrt(b^2 - 4*a*c))/(2*a)"))
(test "\\int_{0}^{\\infty} e^{-x^{2}} \\, dx" (tex "integral(exp(-x^2), x, 0, inf)"))
(test "\\left(x + 1\\right)^{2} \\le \\pi" (tex "(x + 1)^2 <= pi"))
(test "\\left[{y'}^{2}, C_{1}, \\alpha_{\\mathrm{max}}, \\mathit{mass}, \\omega\\right]"
      (tex "[y'^2, C1, alpha_max, mass, ω]"))
(test "2 \\cdot 3^{x}" (tex "2*3^x"))
(test "\\sqrt[3]{x}" (tex "x^(1/3)"))
(test "J_{n}\\left(x\\right)" (tex "besselj(n, x)"))
(test "\\left|\\sin\\left(x\\right)\\right|" (tex "abs(sin(x))"))
(test "\\operatorname{erf}\\left(x\\right)" (tex "erf(x)"))
(test "{}_{0}F_{1}\\left(; a; x\\right)" (tex "hyper([], [a], x)"))
(test "-1.5 \\cdot 10^{-20}" (tex -1.5e-20))
(test "\\mathit{\\%b}" (tex '%b))
(define-function 'struve '(n z) 'tex "\\mathbf{H}_{#1}")
(test "\\mathbf{H}_{0}\\left(x\\right)" (tex "struve(0, x)"))

(test-report)
