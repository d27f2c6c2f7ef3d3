;;; Canonical sums and products.
;;;
;;; A sum has two or more terms in order, no two alike. None is a sum or a rational multiple of
;;; one. A product has its rational coefficient first, unless that is 1, and then
;;; factors in order that are no products and have distinct bases, radicals of numbers aside.

(define (check-scalar e)
  (unless (scalar? e)
    (raise-error 'type "a list or a relation cannot be an operand of this arithmetic" e)))

(define (scale-terms number terms)
  (map (lambda (term) (make-term (* number (numeric-factor term)) (symbolic-factors term))) terms))

(define (multiple-of-sum? e)
  (and (product? e)
       (let ((factors (symbolic-factors e)))
         (and (sum? (car factors)) (null? (cdr factors))))))

(define (flat-terms e)
  "The terms of e, where those of 2*(a + b) are 2*a and 2*b."
  (if (multiple-of-sum? e)
      (scale-terms (numeric-factor e) (terms-of (argument-of e)))
      (terms-of e)))

(define (terms->sum terms)
  (cond ((null? terms) 0)
        ((null? (cdr terms)) (car terms))
        (else (make-compound '+ terms))))

(define (combine-like-terms terms)
  (cond ((or (null? terms) (null? (cdr terms))) terms)
        ((eq? (compare-terms (car terms) (cadr terms)) 0)
         (let ((total (+ (numeric-factor (car terms)) (numeric-factor (cadr terms)))))
           (combine-like-terms
            (if (eq? total 0)
                (cddr terms)
                (cons (make-term total (symbolic-factors (car terms))) (cddr terms))))))
        (else (cons (car terms) (combine-like-terms (cdr terms))))))

(define (sum addends)
  "The sum of a list of expressions. Equations add side by side."
  (let collect ((rest addends) (runs '()) (only 0))
    (cond ((null? rest)
           (if (or (null? runs) (null? (cdr runs)))
               only
               (let ((terms (merge-runs runs compare-terms)))
                 (spend-work! (length terms))
                 (terms->sum (combine-like-terms terms)))))
          ((eq? (car rest) 0) (collect (cdr rest) runs only))
          ((infinity? (car rest)) (infinite-sum addends))
          ((not (scalar? (car rest))) (side-by-side sum addends))
          (else (collect (cdr rest) (cons (flat-terms (car rest)) runs) (car rest))))))

(define (side-by-side combine operands)
  "Combine the left sides of the equations among the operands, and their right sides."
  (define (sides choose)
    (map (lambda (e)
           (cond ((equation? e) (choose e))
                 (else (check-scalar e) e)))
         operands))
  (equation (combine (sides left-side)) (combine (sides right-side))))

(define (numeric-radical? e) (and (radical? e) (number? (base-of e))))

(define (finish-product coefficient factors)
  (if (and (eq? coefficient -1) (pair? factors) (sum? (car factors)) (null? (cdr factors)))
      (make-compound '+ (scale-terms -1 (terms-of (car factors))))
      (make-term coefficient factors)))

(define (combine-like-factors coefficient factors)
  "Multiply sorted factors. A combined power that changes its shape is multiplied in afresh."
  (let loop ((rest factors) (done '()) (changed '()))
    (cond ((null? rest)
           (if (null? changed)
               (finish-product coefficient (reverse done))
               (product (cons (make-term coefficient (reverse done)) changed))))
          ((and (pair? (cdr rest)) (like-factors? (car rest) (cadr rest)))
           (let*-values (((like others) (span (lambda (f) (like-factors? f (car rest))) rest))
                         ((base) (base-of (car rest)))
                         ((merged) (power base (sum (map exponent-of like)))))
             (if (and (eq? (base-of merged) base) (not (number? base)) (not (product? merged)))
                 (loop others (cons merged done) changed)
                 (loop others done (cons merged changed)))))
          (else (loop (cdr rest) (cons (car rest) done) changed)))))

(define (like-factors? a b)
  (and (equal? (base-of a) (base-of b)) (not (numeric-radical? a)) (not (numeric-radical? b))))

(define (starts-with-radical? factors)
  (and (pair? factors)
       (number? (base-of (car factors)))
       (or (numeric-radical? (car factors)) (starts-with-radical? (cdr factors)))))

(define (multiply-runs coefficient runs)
  (let ((factors (merge-runs runs compare-factors)))
    (spend-work! (length factors))
    (if (and (starts-with-radical? factors) (> (count starts-with-radical? runs) 1))
        (let*-values (((radicals others) (partition numeric-radical? factors))
                      ((merged) (multiply-radicals (map operands-of radicals))))
          (combine-like-factors (* coefficient (numeric-factor merged))
                                (merge-two-runs (symbolic-factors merged) others compare-factors)))
        (combine-like-factors coefficient factors))))

(define (product multipliers)
  "The product of a list of expressions. Equations multiply side by side."
  (let collect ((rest multipliers) (coefficient 1) (runs '()))
    (cond ((null? rest)
           (cond ((or (eq? coefficient 0) (null? runs)) coefficient)
                 ((null? (cdr runs)) (finish-product coefficient (car runs)))
                 (else (multiply-runs coefficient runs))))
          ((number? (car rest)) (collect (cdr rest) (* coefficient (car rest)) runs))
          ((infinity? (car rest)) (infinite-product multipliers))
          ((not (scalar? (car rest))) (side-by-side product multipliers))
          (else (collect (cdr rest)
                         (* coefficient (numeric-factor (car rest)))
                         (cons (symbolic-factors (car rest)) runs))))))

(define (distribute multiplier e)
  "The sum of the multiplier times each term of e."
  (sum (map (lambda (term) (product (list multiplier term))) (flat-terms e))))

(define (symbolic-arithmetic operator a b)
  "What + - * / do when an operand is a symbol or a compound; #f if the other is no expression."
  (define (operand object)
    (cond ((compound? object) object)
          ((symbol? object) (symbol->expression object))
          ((number? object) (number->expression object))
          (else #f)))
  (let ((a (operand a)) (b (operand b)))
    (and a b
         (case operator
           ((+) (sum (list a b)))
           ((-) (sum (list a (product (list -1 b)))))
           ((*) (product (list a b)))
           (else (product (list a (power b -1))))))))

(set-arithmetic-fallback! symbolic-arithmetic)

(define (equation left right)
  "The equation left = right."
  (build '= (list left right)))

(define (equation? e) "Whether e is an equation." (eq? (head-of e) '=))
(define (left-side e) "The left side of a relation." (car (compound-operands e)))
(define (right-side e) "The right side of a relation." (cadr (compound-operands e)))

(define (residual e)
  "The left side of an equation less its right side. Any other expression is its own residual."
  (cond ((equation? e) (- (left-side e) (right-side e)))
        ((scalar? e) e)
        (else (raise-error 'type "expected an equation or a formula" e))))
