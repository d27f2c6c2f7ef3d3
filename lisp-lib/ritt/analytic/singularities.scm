;;; The singular points and the cuts of powers and of the functions in the table.

(define (reciprocal-gamma z)
  "1/gamma(z), which is 0 at the poles."
  (if (nonpositive-integer? z) 0 (/ (call 'gamma z))))

(define (hypergeometric-coefficient upper lower k)
  "The coefficient of z^k in the hypergeometric series with these lists of parameters."
  (define (rising parameters) (product (map (lambda (a) (rising-factorial a k)) parameters)))
  (/ (rising upper) (rising lower) (factorial k)))

(define (entire? e)
  "Whether the outermost operation of e is analytic at all finite values of its operands."
  (case (head-of e)
    ((#f + * list sin cos sinh cosh erf erfc erfi Si Shi fresnels fresnelc
         airyai airybi airyaiprime airybiprime)
     #t)
    ((^) (or (exponential? e)
             (and (exact-integer? (exponent-of e)) (positive? (exponent-of e)))
             (and (constant? (base-of e)) (not (number? (exponent-of e)))
                  (known-nonzero? (base-of e)))))
    (else #f)))

(define (gauss-like? e)
  "Whether the series of a call of hyper has a finite radius of convergence."
  (match-let (((upper lower _) (operands-of e)))
    (> (length (operands-of upper)) (length (operands-of lower)))))

(define (from-derivative conditions-of e)
  "For a user's function, the conditions of the parts of its definition or its derivatives."
  (define (own? part) (eq? (head-of part) (head-of e)))
  (let* ((names (map (lambda (k) (primed '%argument k)) (iota (length (operands-of e)))))
         (model (build (head-of e) names))
         (formulas (cond ((unfold-definition model) => list)
                         (else (filter-map (lambda (z) (attempt (lambda () (derivative model z))))
                                           names)))))
    (define (given? part) (or (power? part) (function-property part 'numeric)))
    (map (lambda (w) (substitute w (map cons names (operands-of e))))
         (append-map conditions-of
                     (remove own? (collect-parts given? (build 'list formulas)))))))

(define (elliptic-conditions m phi)
  "1 - m*sin(t)^2 at the end of the path from 0 to phi, and at pi/2 if the path may pass that."
  (cons (- 1 (* m (square (call 'sin phi))))
        (if (known-positive? (- (square 'pi) (* 4 (square phi)))) '() (list (- 1 m)))))

(define (cuts-of e)
  "Expressions w such that the outermost operation of e has its cuts where a w is negative, and
its branch points where a w is zero or infinite."
  (let ((z (and (compound? e) (pair? (operands-of e)) (argument-of e))))
    (case (if (entire? e) 'entire (head-of e))
      ((^) (if (exact-integer? (exponent-of e)) '() (list (base-of e))))
      ((log Ei Ci Chi expint bessely besselk kummeru whittakerm whittakerw) (list z))
      ((besselj besseli) (if (exact-integer? (car (operands-of e))) '() (list z)))
      ((gamma) (if (pair? (cdr (operands-of e))) (list z) '()))
      ((li) (list z (- z 1)))
      ((asin acos atanh legendrep legendreq) (list (- 1 z) (+ 1 z)))
      ((acosh) (list (- z 1) (+ z 1)))
      ((atan asinh) (list (+ 1 (square z))))
      ((asec acsc acoth) (list (- 1 (/ z)) (+ 1 (/ z))))
      ((asech) (list (- (/ z) 1) (+ (/ z) 1)))
      ((acot acsch) (list (+ 1 (/ (square z)))))
      ((polylog hyp2f1) (list (- 1 z)))
      ((hyper) (if (gauss-like? e) (list (- 1 z)) '()))
      ((lambertw) (list (+ z (exponential -1))))
      ((ellipticf elliptice) (elliptic-conditions z (first (operands-of e))))
      ((ellipticpi) (match-let (((n phi m) (operands-of e)))
                      (append (elliptic-conditions m phi) (elliptic-conditions n phi))))
      ((entire tan cot sec csc tanh coth sech csch abs sign floor polygamma zeta kummerm
               integral rootof rootsum %tail %stirling %omega %zeta)
       '())
      (else (from-derivative cuts-of e)))))

(define (gamma-poles z)
  (if (known-positive? z) '() (list (call 'sin (* 'pi z)))))

(define (poles-of e)
  "Expressions among whose zeros are the poles, jumps and corners of the outermost operation of e."
  (let ((z (and (compound? e) (pair? (operands-of e)) (argument-of e))))
    (case (if (entire? e) 'entire (head-of e))
      ((^) (if (exact-integer? (exponent-of e)) (list (base-of e)) '()))
      ((tan sec) (list (call 'cos z)))
      ((cot csc) (list (call 'sin z)))
      ((tanh sech) (list (call 'cosh z)))
      ((coth csch) (list (call 'sinh z)))
      ((abs sign) (list z))
      ((floor) (list (call 'sin (* 'pi z))))
      ((gamma) (if (pair? (cdr (operands-of e))) '() (gamma-poles z)))
      ((polygamma) (gamma-poles z))
      ((zeta) (list (- z 1)))
      ((entire log Ei Ci Chi li expint besselj bessely besseli besselk kummerm kummeru whittakerm
               whittakerw asin acos atan acot asec acsc asinh acosh atanh acoth asech acsch polylog
               hyp2f1 hyper lambertw legendrep legendreq ellipticf elliptice ellipticpi
               integral rootof rootsum %tail %stirling %omega %zeta)
       '())
      (else (from-derivative poles-of e)))))

(define (parameter-poles e)
  "Expressions such that a call has its poles in the parameters where one is 0, -1, -2 and so on."
  (match (cons (head-of e) (operands-of e))
    ((or ('kummerm _ c _) ('hyp2f1 _ _ c _)) (list c))
    (('hyper _ lower _) (operands-of lower))
    (('whittakerm _ m _) (list (+ (* 2 m) 1)))
    (('legendreq n m _) (list (+ n m 1)))
    (_ '())))
