(import (scheme base) (srfi 1) (ritt) (tests harness) (tests lisp-lib ritt support)
        (tests lisp-lib ritt integrate algebraic areas))

(test-elementary-areas
 '(("1/(x^(1/3) + sqrt(x))" 1 2 0.426858797947554)
   ("sqrt(x + sqrt(x^2 + a^2))/x" -2 -1 -0.556982393565746)
   ("sqrt(1 + sqrt(1 + sqrt(x)))" 1 2 1.57762966587797)
   ("sqrt(1/x + sqrt(1 + 1/x))" 1 2 1.4102028929475)
   ("1/(2*sqrt(x) + sqrt(x + 1))^2" 1 2 0.063284281209011)
   ("1/(x + sqrt(x^2 + x + 1))" 0 2 0.868598104920341)
   ("(x + sqrt(x^2 + a))^p" -1 1 2.20350853364537)
   ("sqrt(1 + sqrt(1 - x^2))" -3/4 -1/4 0.679769544689672)
   ("x/sqrt(1 + x^2 + (1 + x^2)^(3/2))" -1 2 0.49026693183566)
   ("1/(x*sqrt(a + b*x^n))" 1 2 0.418226546064494)
   ("sqrt(1/cos(x) - 1)" -1 -1/2 0.309640446363971)
   ("sqrt(x^2 + sqrt(1 + x^4))/sqrt(1 + x^4)" -1 2 3.04948297643615)
   ("sqrt(x^2 + sqrt(1 + x^4))/((1 + x)*sqrt(1 + x^4))" 2 3 0.164620864160156)))

(test-report)
