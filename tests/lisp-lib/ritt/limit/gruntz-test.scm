;;; The examples of Gruntz's thesis, and some of their kind.
(import (scheme base) (ritt) (tests harness) (only (tests lisp-lib ritt support) check-limit))

(for-each
 check-limit
 '(("exp(x)*(exp(1/x-exp(-x))-exp(1/x))" inf "-1")
   ("exp(x)*(exp(1/x+exp(-x)+exp(-x^2))-exp(1/x-exp(-exp(x))))" inf "1")
   ("exp(exp(x-exp(-x))/(1-1/x))-exp(exp(x))" inf "inf")
   ("exp(exp(exp(x)/(1-1/x)))-exp(exp(exp(x)/(1-1/x-log(x)^(-log(x)))))" inf "-inf")
   ("exp(exp(exp(x+exp(-x))))/exp(exp(exp(x)))" inf "inf")
   ("exp(exp(exp(x)))/exp(exp(exp(x-exp(-exp(x)))))" inf "inf")
   ("exp(exp(exp(x)))/exp(exp(exp(x-exp(-exp(exp(x))))))" inf "1")
   ("exp(exp(x))/exp(exp(x-exp(-exp(exp(x)))))" inf "1")
   ("log(x)^2*exp(sqrt(log(x))*log(log(x))^2*exp(sqrt(log(log(x)))*log(log(log(x)))^3))/sqrt(x)"
    inf "0")
   ("x*log(x)*log(x*exp(x)-x^2)^2/log(log(x^2+2*exp(exp(3*x^3*log(x)))))" inf "1/3")
   ("(exp(x*exp(-x)/(exp(-x)+exp(-2*x^2/(x+1))))-exp(x))/x" inf "-exp(2)")
   ("(3^x+5^x)^(1/x)" inf "5")
   ("x/log(x^(log(x^(log(2)/log(x)))))" inf "inf")
   ("exp(exp(2*log(x^5+x)*log(log(x))))/exp(exp(10*log(x)*log(log(x))))" inf "inf")
   ("4/9*exp(exp(5/2*x^(-5/7)+21/8*x^(6/11)+2*x^(-8)+54/17*x^(49/45)))^8/log(log(-log(4/3
     *x^(-5/14))))^(7/6)"
    inf "inf")
   ("(exp(4*x*exp(-x)/(1/exp(x)+1/exp(2*x^2/(x+1))))-exp(x))/exp(x)^4" inf "1")
   ("exp(x*exp(-x)/(exp(-x)+exp(-2*x^2/(x+1))))/exp(x)" inf "1")
   ("exp(exp(-x/(1+exp(-x))))*exp(-x/(1+exp(-x/(1+exp(-x)))))*exp(exp(-x+exp(-x/(1+exp(-x)))))
     /exp(-x/(1+exp(-x)))^2-exp(x)+x"
    inf "2")
   ("log(x)*(log(log(x)+log(log(x)))-log(log(x)))/log(log(x)+log(log(log(x))))" inf "1")
   ("exp(log(log(x+exp(log(x)*log(log(x)))))/log(log(log(exp(x)+x+log(x)))))" inf "e")
   ("exp(x)*(sin(1/x+exp(-x))-sin(1/x+exp(-x^2)))" inf "1")
   ("exp(exp(x))*(exp(sin(1/x+exp(-exp(x))))-exp(sin(1/x)))" inf "1")
   ("(erf(x-exp(-exp(x)))-erf(x))*exp(exp(x))*exp(x^2)" inf "-2/sqrt(pi)")
   ("(Ei(x-exp(-exp(x)))-Ei(x))*exp(-x)*exp(exp(x))*x" inf "-1")
   ("(gamma(x+exp(-x))-gamma(x))*exp(x)/gamma(x)/log(x)" inf "1")
   ("exp(gamma(x-exp(-x))*exp(1/x))-exp(gamma(x))" inf "inf")
   ("x*(gamma(x-1/gamma(x))-gamma(x)+log(x))" inf "1/2")
   ("((gamma(x+1/gamma(x))-gamma(x))/log(x)-cos(1/x))*x*log(x)" inf "-1/2")
   ("gamma(x+1)/sqrt(2*pi)-exp(-x)*(x^(x+1/2)+x^(x-1/2)/12)" inf "inf")
   ("log(gamma(gamma(x)))/exp(x)" inf "inf")
   ("exp(exp(polygamma(0,polygamma(0,x))))/x" inf "exp(-1/2)")
   ("exp(exp(polygamma(0,log(x))))/x" inf "exp(-1/2)")
   ("exp(exp(exp(polygamma(0,polygamma(0,polygamma(0,x))))))/x" inf "0")))

(test-report)
