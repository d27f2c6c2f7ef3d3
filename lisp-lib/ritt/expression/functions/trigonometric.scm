;;; The circular and hyperbolic functions.

;; The sines of multiples of pi in the first quadrant. Those of the tangent likewise.
(define sine-values
  '((0 . 0) (1/12 . "sqrt(6)/4 - sqrt(2)/4") (1/10 . "sqrt(5)/4 - 1/4") (1/6 . 1/2)
    (1/4 . "sqrt(2)/2") (3/10 . "sqrt(5)/4 + 1/4") (1/3 . "sqrt(3)/2")
    (5/12 . "sqrt(6)/4 + sqrt(2)/4") (1/2 . 1)))

(define tangent-values
  '((0 . 0) (1/12 . "2 - sqrt(3)") (1/8 . "sqrt(2) - 1") (1/6 . "sqrt(3)/3") (1/4 . 1)
    (1/3 . "sqrt(3)") (3/8 . "sqrt(2) + 1") (5/12 . "2 + sqrt(3)")))

;; f(z + pi/2) is the sign times the cofunction of z.
(define quarter-turns
  '((sin cos 1) (cos sin -1) (tan cot -1) (cot tan -1) (sec csc -1) (csc sec 1)))

;; f(i*z) is the partner of z times this power of i.
(define imaginary-partners
  '((sin sinh 1) (cos cosh 0) (tan tanh 1) (cot coth -1) (sec sech 0) (csc csch -1)
    (sinh sin 1) (cosh cos 0) (tanh tan 1) (coth cot -1) (sech sec 0) (csch csc -1)
    (asin asinh 1) (asinh asin 1) (atan atanh 1) (atanh atan 1)
    (erf erfi 1) (erfi erf 1) (Si Shi 1) (Shi Si 1)))

(define (rotate-argument name z)
  "f(i*u) as a power of i times a function of u; #f if z is no multiple of i."
  (match (and (multiple-of-i z) (assq name imaginary-partners))
    ((_ partner turns) (* (power 'i turns) (call partner (multiple-of-i z))))
    (#f #f)))

(define (pi-coefficient z)
  (match (find (lambda (term) (equal? (symbolic-factors term) '(pi))) (flat-terms z))
    (#f 0)
    (term (numeric-factor term))))

(define (first-quadrant-value name turn)
  (define (look-up table turn) (match (assv turn table) (#f #f) ((_ . value) (expr value))))
  (define (reciprocal value) (and value (not (sum? value)) (/ value)))
  (case name
    ((sin) (look-up sine-values turn))
    ((cos) (look-up sine-values (- 1/2 turn)))
    ((tan) (look-up tangent-values turn))
    ((cot) (look-up tangent-values (- 1/2 turn)))
    ((sec) (reciprocal (first-quadrant-value 'cos turn)))
    (else (reciprocal (first-quadrant-value 'sin turn)))))

(define (shift-by-quarter-turns name z)
  "Take whole quarter turns out of the argument, and look up what is left if it is a constant."
  (let* ((turn (pi-coefficient z))
         (alone? (and (not (eq? turn 0)) (equal? z (* turn 'pi))))
         (quarters (if alone? (floor (* 2 turn)) (truncate (* 2 turn)))))
    (if (zero? quarters)
        (and alone? (first-quadrant-value name turn))
        (let step ((name name) (sign 1) (left (modulo quarters 4)))
          (match (assq name quarter-turns)
            ((_ cofunction factor)
             (if (zero? left)
                 (* sign (call name (- z (* (/ quarters 2) 'pi))))
                 (step cofunction (* sign factor) (- left 1)))))))))

;; The sine and the cosine (or their h forms) of each inverse function, on all branches.
(define inverse-ratios
  '((asin "z" "sqrt(1 - z^2)") (acos "sqrt(1 - z^2)" "z")
    (atan "z/sqrt(z^2 + 1)" "1/sqrt(z^2 + 1)")
    (asec "sqrt(1 - 1/z^2)" "1/z") (acsc "1/z" "sqrt(1 - 1/z^2)")))

(define hyperbolic-inverse-ratios
  '((asinh "z" "sqrt(z^2 + 1)") (acosh "sqrt(z - 1)*sqrt(z + 1)" "z")
    (atanh "z/sqrt(1 - z^2)" "1/sqrt(1 - z^2)") (log "(z - 1/z)/2" "(z + 1/z)/2")))

(define (ratio-of-inverse name z table)
  (match (assq (head-of z) table)
    (#f #f)
    ((_ . formulas)
     (match-let (((sine cosine)
                  (map (lambda (text) (datum->expression text `((z . ,(argument-of z)))))
                       formulas)))
       (case name
         ((sin sinh) sine) ((cos cosh) cosine) ((tan tanh) (/ sine cosine))
         ((cot coth) (/ cosine sine)) ((sec sech) (/ cosine)) (else (/ sine)))))))

(define (circular-rule name)
  (lambda (z)
    (or (shift-by-quarter-turns name z)
        (ratio-of-inverse name z inverse-ratios)
        (rotate-argument name z))))

(define (hyperbolic-rule name)
  (lambda (z) (or (ratio-of-inverse name z hyperbolic-inverse-ratios) (rotate-argument name z))))

(define (reciprocal-of procedure) (lambda (z) (/ (procedure z))))

(define (circular-signs name)
  "The signs of the function, from the bounds that the assumptions put on a real argument."
  (define (sine-signs z)
    (define (between? low high) (and (known-positive? (- z low)) (known-positive? (- high z))))
    (cond ((between? 0 'pi) '(1))
          ((or (between? (- 'pi) 0) (between? 'pi (* 2 'pi))) '(-1))
          (else all-signs)))
  (define (cosine-signs z) (sine-signs (+ z (/ 'pi 2))))
  (lambda (z)
    (cond ((not (known-real? z)) #f)
          ((not (any (lambda (fact) (sum? (car fact))) (assumptions))) all-signs)
          ((memq name '(sin csc)) (sine-signs z))
          ((memq name '(cos sec)) (cosine-signs z))
          (else (multiply-signs (sine-signs z) (cosine-signs z))))))

(define (tex-command name) (string-append "\\" (symbol->string name)))

(define (define-circular name parity at-zero slope definition procedure inverse)
  (define-function name '(z)
    'derivative slope 'values `((0 ,at-zero)) 'parity parity 'rule (circular-rule name)
    'signs (circular-signs name) 'numeric procedure 'definition definition 'inverse inverse
    'tex (tex-command name)))

(define-circular 'sin 'odd 0 "cos(z)" "(exp(i*z) - exp(-i*z))/(2*i)" float:sin 'asin)
(define-circular 'cos 'even 1 "-sin(z)" "(exp(i*z) + exp(-i*z))/2" float:cos 'acos)
(define-circular 'tan 'odd 0 "sec(z)^2" "sin(z)/cos(z)" float:tan 'atan)
(define-circular 'cot 'odd 'pole "-csc(z)^2" "cos(z)/sin(z)" (reciprocal-of float:tan) 'acot)
(define-circular 'sec 'even 1 "sec(z)*tan(z)" "1/cos(z)" (reciprocal-of float:cos) 'asec)
(define-circular 'csc 'odd 'pole "-cot(z)*csc(z)" "1/sin(z)" (reciprocal-of float:sin) 'acsc)

(define (define-hyperbolic name parity at-zero at-infinity slope definition procedure inverse)
  (define-function name '(z)
    'derivative slope 'values `((0 ,at-zero) (inf ,at-infinity)) 'parity parity
    'rule (hyperbolic-rule name) 'signs (if (eq? parity 'odd) 'like-argument 'positive)
    'numeric procedure 'definition definition 'inverse inverse
    'tex (and (not (memq name '(sech csch))) (tex-command name))))

(define-hyperbolic 'sinh 'odd 0 'inf "cosh(z)" "(exp(z) - exp(-z))/2" float:sinh 'asinh)
(define-hyperbolic 'cosh 'even 1 'inf "sinh(z)" "(exp(z) + exp(-z))/2" float:cosh 'acosh)
(define-hyperbolic 'tanh 'odd 0 1 "sech(z)^2" "sinh(z)/cosh(z)" float:tanh 'atanh)
(define-hyperbolic 'coth 'odd 'pole 1 "-csch(z)^2" "cosh(z)/sinh(z)" (reciprocal-of float:tanh)
  'acoth)
(define-hyperbolic 'sech 'even 1 0 "-sech(z)*tanh(z)" "1/cosh(z)" (reciprocal-of float:cosh) 'asech)
(define-hyperbolic 'csch 'odd 'pole 0 "-coth(z)*csch(z)" "1/sinh(z)" (reciprocal-of float:sinh)
  'acsch)
